#include "verifier/queries/equal.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "verifier/provers/confluence/decide.h"

namespace torc {
namespace {

// What completing, and then proving confluence, may each take when there is no
// time limit; with one, a share of what is left.
Deadline ForPreparation(const Deadline& deadline) {
  constexpr double kDefaultSeconds = 60;
  const double left = deadline.SecondsLeft();
  return deadline.Within(std::isinf(left) ? kDefaultSeconds : 0.8 * left);
}

}  // namespace

Equality::Equality(const System& system, Strategy strategy,
                   const RunOptions& options, const Deadline& deadline,
                   const ProgressLine& progress)
    : system_(RulesMeant(system, strategy)),
      shape_(strategy.shape),
      splits_(strategy.tactic.Contains(Tactic::Kind::kSplit)) {
  if (!JoinsEquations(strategy, options, deadline)) {
    doubt_ = Doubt{"the rules do not join all equations and inverse laws"};
    auto completion =
        CompleteMonoid(system_, {}, ForPreparation(deadline), progress);
    if (completion.ok()) {
      system_ = std::move(completion->system);
      strategy = system_.DefaultStrategy(shape_);
      splits_ = false;
      doubt_.reset();
      if (!completion->complete()) {
        doubt_ = Doubt{
            "completion met a limit; run `torc complete`, or raise "
            "--time-limit",
            completion->stop};
      } else if (shape_ == Shape::kString) {
        doubt_ = Doubt{""};
      }
    }
  }
  reducer_.emplace(system_, strategy);
}

Equality::Result Equality::Compare(const Word& u, const Word& v,
                                   const RunOptions& options,
                                   const Deadline& deadline) {
  std::vector<Outcome> outcomes;
  for (const Word* word : {&u, &v}) {
    Reduction reduction =
        reducer_->Reduce(*word, options.Limits(word->size(), false, deadline));
    if (!reduction.finished()) {
      if (Canonical(u, shape_) == Canonical(v, shape_)) return {Answer::kYes};
      return {.reason = WhyStopped(reduction), .stop = reduction.stop};
    }
    outcomes.push_back(std::move(reduction.outcome));
  }
  if (outcomes[0] == outcomes[1]) return {Answer::kYes};
  const auto [why, stop] = DoubtAbout(outcomes, deadline);
  if (why.empty()) return {Answer::kNo, std::move(outcomes)};
  return {.reason = "the results differ, but " + why, .stop = stop};
}

// On strings and by local rules, so that they join inside any word too.
bool Equality::JoinsEquations(const Strategy& strategy,
                              const RunOptions& options,
                              const Deadline& deadline) {
  const std::vector<Equation> equations = Laws(system_);
  if (equations.empty()) return true;
  const System local = LocalPart(system_);
  const bool is_fit = strategy.shape == Shape::kString && !splits_;
  Reducer reducer(local, is_fit ? strategy : AnyOrder(Shape::kString));
  const auto result = [&](const Word& word) {
    Reduction run =
        reducer.Reduce(word, options.Limits(word.size(), false, deadline));
    met_limit_ |= run.stop != Stop::kNone;
    return std::move(run.outcome);
  };
  return std::ranges::all_of(equations, [&](const Equation& equation) {
    return result(equation.left) == result(equation.right);
  });
}

Equality::Doubt Equality::DoubtAbout(const std::vector<Outcome>& outcomes,
                                     const Deadline& deadline) {
  if (splits_) return {"a strategy with split is not known to be confluent"};
  if (!matcher_) matcher_.emplace(system_);
  for (const Outcome& outcome : outcomes) {
    if (matcher_->IsReducible(outcome.pieces[0], shape_)) {
      return {"the strategy stops where a rule still applies"};
    }
  }
  if (doubt_) return *doubt_;
  const Deadline share = ForPreparation(deadline);
  const std::optional<Theorem> theorem =
      DecideConfluence(system_, shape_, Effort::kFull, share).theorem;
  if (theorem) {
    doubt_ = Doubt{theorem->holds() ? "" : "the rules are not confluent"};
  } else {
    doubt_ = Doubt{"the rules are not known to be confluent", share.Why()};
  }
  return *doubt_;
}

}  // namespace torc
