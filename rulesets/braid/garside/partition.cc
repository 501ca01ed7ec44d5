#include "rulesets/braid/garside/partition.h"

namespace torc::braid {

bool IsNonCrossing(const Permutation& table) {
  struct Cycle {
    std::size_t least;
    std::size_t next;
  };
  std::vector<Cycle> open;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (open.empty() || open.back().next != i) open.push_back({i, i});
    open.back().next = table[i];
    if (table[i] > i) continue;
    if (table[i] != open.back().least) return false;
    open.pop_back();
  }
  return open.empty();
}

void ToCycleTable(int strands, const Strand* permutation, Strand* cycles) {
  for (int i = strands; i-- > 0;) {
    cycles[i] = i;
    cycles[i] = cycles[permutation[i] > i ? permutation[i] : i];
  }
}

void FromCycleTable(int strands, const Strand* cycles, Strand* permutation) {
  // The highest strand of a block points to the lowest seen so far.
  for (int i = strands; i-- > 0;) {
    permutation[i] = i;
    permutation[i] = permutation[cycles[i]];
    permutation[cycles[i]] = i;
  }
}

void PartitionMeet(int strands, const Strand* a, const Strand* b, Strand* out) {
  Strand block_in_a[kMaxStrands];
  Strand highest[kMaxStrands];
  Strand cycles[kMaxStrands];
  ToCycleTable(strands, a, block_in_a);
  for (int top = 0; top < strands; ++top) {
    if (b[top] > top) continue;
    for (int i = b[top]; i != top; i = b[i]) highest[block_in_a[i]] = i;
    highest[block_in_a[top]] = cycles[top] = top;
    for (int i = b[top]; i != top; i = b[i]) cycles[i] = highest[block_in_a[i]];
  }
  FromCycleTable(strands, cycles, out);
}

}  // namespace torc::braid
