#include "rulesets/braid/garside/partition.h"

namespace torc::braid {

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
