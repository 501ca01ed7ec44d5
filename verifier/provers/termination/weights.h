// Weights of letters and of tiles, by linear programming.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_WEIGHTS_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_WEIGHTS_H_

#include <memory>
#include <optional>

#include "verifier/evidence/termination.h"
#include "verifier/kernel/termination/problem.h"
#include "verifier/provers/termination/search.h"

namespace torc::termination {

// Weights by which no rule goes up, and as many as possible go down.
std::optional<Weights> FindWeights(const Problem& problem, Meter& meter);

// Weights by which no rule goes up, as many of them positive as possible.
std::optional<Weights> FindPositiveWeights(const Problem& problem,
                                           Meter& meter);

// `deadline` bounds the work of tiling, which is done at once.
std::unique_ptr<Search> SearchTileWeights(const Problem& problem, Tiling tiling,
                                          const Deadline& deadline);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_WEIGHTS_H_
