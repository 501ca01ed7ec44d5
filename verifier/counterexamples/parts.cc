#include "verifier/counterexamples/parts.h"

#include <algorithm>
#include <tuple>

namespace torc {

void BlockResult::Absorb(const BlockResult& other) {
  const auto keep_least = [](std::optional<std::uint64_t>& place,
                             std::optional<std::uint64_t> another) {
    if (another && (!place || *another < *place)) place = another;
  };
  if (blocks == 0) {
    *this = other;
    return;
  }
  blocks += other.blocks;
  tally.words += other.tally.words;
  tally.failures += other.tally.failures;
  tally.sampled += other.tally.sampled;
  tally.work += other.tally.work;
  tally.complete &= other.tally.complete;
  keep_least(first_fork, other.first_fork);
  keep_least(first_loop, other.first_loop);
  pairings.insert(pairings.end(), other.pairings.begin(), other.pairings.end());
  if (pairings.size() > 2 * settled) Settle();
}

void BlockResult::Settle() {
  if (settled == pairings.size()) return;
  std::ranges::sort(pairings, {}, [](const Pairing& pairing) {
    return std::tie(pairing.group, pairing.outcome, pairing.first);
  });
  settled = 0;
  for (const Pairing& pairing : pairings) {
    if (settled > 0 && pairings[settled - 1].group == pairing.group &&
        pairings[settled - 1].outcome == pairing.outcome) {
      pairings[settled - 1].words += pairing.words;
    } else {
      pairings[settled++] = pairing;
    }
  }
  pairings.resize(settled);
  std::ranges::sort(pairings, {}, &Pairing::first);
}

}  // namespace torc
