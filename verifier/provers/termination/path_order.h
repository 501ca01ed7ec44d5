// Recursive path orders and wreath products, with the precedence searched for.
//
// The search picks the greatest letter, which no rule may make more of. A rule
// that keeps its number is decided by the first stretch between two of them
// that differs, and those stretches are the same problem without that letter.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_PATH_ORDER_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_PATH_ORDER_H_

#include <optional>

#include "rewrite/limits/meter.h"
#include "verifier/evidence/termination.h"
#include "verifier/kernel/termination/problem.h"

namespace torc::termination {

// An order that the kernel accepts for `problem`.
std::optional<Stage> FindPathOrder(const Problem& problem, Meter& meter);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_PATH_ORDER_H_
