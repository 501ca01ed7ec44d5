// Global rules from an equation between two symbolic cycles.
//
// No order on strings carries over to cycles, where any rotation may be
// matched. Length does, and so do the counts of the letters. Where neither
// settles the direction for all values of the variables, a guard does.

#ifndef TORC_VERIFIER_PROVERS_CYCLIC_ORIENT_H_
#define TORC_VERIFIER_PROVERS_CYCLIC_ORIENT_H_

#include <vector>

#include "rewrite/overlap/goal.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"

namespace torc {

// Rules, with no schema yet, by which one side of `equation` rewrites to the
// other for any values that make them differ. None if the rule language cannot
// say that: the equation has assumptions, the greater side repeats a variable
// or lacks one of the lesser's, or the sides differ only in their counters.
std::vector<Rule> OrientOnCycles(const System& system, const Goal& equation);

// `from -> to` for two terms without variables.
Rule GlobalRule(const SymbolicTerm& from, const SymbolicTerm& to);

// For words without variables: by length, then by how often each letter stands,
// the greatest letter first, then by least rotation.
bool IsLesserCycle(WordView a, WordView b);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CYCLIC_ORIENT_H_
