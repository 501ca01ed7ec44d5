// Orders by weight and then at the first difference.
//
// Once the weights are chosen, each rule whose sides weigh the same says that
// one letter is above another. A precedence is a topological sort of that.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_LEXICOGRAPHIC_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_LEXICOGRAPHIC_H_

#include <optional>

#include "rewrite/limits/meter.h"
#include "verifier/evidence/termination.h"
#include "verifier/kernel/termination/problem.h"

namespace torc::termination {

// By length, then by the letters as they were declared.
WeightedLex Shortlex(const Problem& problem);

// An order that the kernel accepts for `problem`.
std::optional<Stage> FindLexicographicOrder(const Problem& problem,
                                            Meter& meter);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_LEXICOGRAPHIC_H_
