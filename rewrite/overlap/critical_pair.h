// What the two redexes of an overlap turn it into.

#ifndef TORC_REWRITE_OVERLAP_CRITICAL_PAIR_H_
#define TORC_REWRITE_OVERLAP_CRITICAL_PAIR_H_

#include <vector>

#include "rewrite/overlap/goal.h"
#include "rewrite/overlap/overlap.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// The two reducts of the peak, for each choice of the rules' branches that
// their guards do not rule out. The symbols extend those of `overlap`.
std::vector<Goal> CriticalPairs(const System& system, const Overlap& overlap);

// What may stand round a peak in a word of the system's shape: a variable over
// all letters, or nothing.
struct Context {
  Word before;
  Word after;
};

// Turns `pair` into the goal that it joins wherever its peak stands: the rest
// of a cycle, or both ends of a string, become variables. A peak that is an
// entire word gets none. Nor does a string if `system_has_global` is false, for
// then the empty context is the hardest.
Context PutInContext(const System& system, bool system_has_global,
                     const Overlap& overlap, Shape shape, Goal& pair);

bool HasGlobalRule(const System& system);

}  // namespace torc

#endif  // TORC_REWRITE_OVERLAP_CRITICAL_PAIR_H_
