// Small instances of rules with variables. An order must orient them, and a
// loop may start from one.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_INSTANCES_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_INSTANCES_H_

#include <vector>

#include "rewrite/system/system.h"
#include "verifier/kernel/termination/problem.h"

namespace torc::termination {

// The sides of each rule with all variables empty; then, as far as a fixed
// limit allows, with one or two of them set to a letter. Guards are honoured.
std::vector<Equation> SmallInstances(const Problem& problem);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_INSTANCES_H_
