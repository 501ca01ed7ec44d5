// Orders by weight. A word's weight does not depend on where it is cut open, so
// weights alone are valid on cycles. A first difference does, and is not.

#include <algorithm>
#include <vector>

#include "verifier/kernel/termination/sides.h"
#include "verifier/kernel/termination/stages.h"

namespace torc::termination {

absl::StatusOr<StageResult> Check(const Problem& problem,
                                  const Weights& order) {
  if (absl::Status s = CheckNaturals(problem, order.weights); !s.ok()) return s;
  const auto weight = [&](Letter letter) { return order.weights[letter]; };
  std::vector<Decrease> decreases;
  decreases.reserve(problem.rules.size());
  for (const ProblemRule& rule : problem.rules) {
    decreases.push_back(
        CompareWeights(LeftSide(rule), RightSide(rule), weight));
  }
  return RemoveDecreasing(problem, decreases, "weights");
}

// Well-founded, since only finitely many words of visible letters have a given
// weight.
absl::StatusOr<StageResult> Check(const Problem& problem,
                                  const WeightedLex& order) {
  if (problem.shape == Shape::kCycle) {
    return absl::InvalidArgumentError(
        "a lexicographic order proves nothing about cyclic words");
  }
  if (absl::Status s = CheckNaturals(problem, order.weights); !s.ok()) return s;
  const auto ranks = Ranks(problem, order.precedence);
  if (!ranks.ok()) return ranks.status();
  const auto weight = [&](Letter letter) { return order.weights[letter]; };
  std::vector<Decrease> decreases;
  decreases.reserve(problem.rules.size());
  for (const ProblemRule& rule : problem.rules) {
    decreases.push_back(CompareWeightedLex(LeftSide(rule), RightSide(rule),
                                           weight, *ranks, Premises(rule)));
  }
  const bool by_length = std::ranges::all_of(
      problem.UsedLetters(), [&](Letter a) { return weight(a) == 1; });
  return RemoveDecreasing(
      problem, decreases,
      by_length ? "shortlex order" : "weighted lexicographic order");
}

}  // namespace torc::termination
