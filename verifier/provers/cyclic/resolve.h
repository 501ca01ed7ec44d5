// Adds global rules for the pairs whose peak is an entire cycle.

#ifndef TORC_VERIFIER_PROVERS_CYCLIC_RESOLVE_H_
#define TORC_VERIFIER_PROVERS_CYCLIC_RESOLVE_H_

#include <cstddef>

#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "verifier/provers/cyclic/complete.h"

namespace torc {

struct Resolution {
  Stop stop = Stop::kNone;
  std::size_t added = 0;
  // Pairs that were not joined, and for which no rule was found.
  std::size_t left_open = 0;
};

// Each rule that it adds says what two derivations from one cycle already do.
// The pairs of those rules are resolved in turn, and none may start a loop;
// unless `system` is `hopeless`, and the rules only show what its pairs ask
// for.
Resolution ResolveCyclicPairs(System& system, bool hopeless,
                              const CyclicLimits& limits,
                              const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CYCLIC_RESOLVE_H_
