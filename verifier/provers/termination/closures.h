// Loops by forward closures, after Lankford and Musser.
//
// A forward closure is a derivation whose first word has no letter that the
// steps do not need. It grows by a step inside its last word, or by one that
// hangs over the right end, for which both words are extended. The search takes
// the shortest first, until the last word holds the first.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_CLOSURES_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_CLOSURES_H_

#include <memory>

#include "verifier/kernel/termination/problem.h"
#include "verifier/provers/termination/search.h"

namespace torc::termination {

// The four ways find the same loops, but at very different depths.
struct ClosureDirection {
  bool mirrored = false;   // Extends words at the left end.
  bool backwards = false;  // Grows a derivation from its last word.
};

// Uses the plain rules of the system that are still in `problem`.
std::unique_ptr<Search> SearchClosures(const Problem& problem,
                                       ClosureDirection direction);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_CLOSURES_H_
