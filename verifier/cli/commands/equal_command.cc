// `torc equal`: compares the results of two words.

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "nlohmann/json.hpp"
#include "rewrite/complete/complete.h"
#include "rewrite/match/matcher.h"
#include "rewrite/run/reducer.h"
#include "rulesets/plugin/progress.h"
#include "verifier/cli/commands/input.h"
#include "verifier/cli/commands/notation.h"
#include "verifier/cli/commands/run_options.h"
#include "verifier/provers/confluence/decide.h"
#include "verifier/report/runs.h"

namespace torc {
namespace {

// What completing, and then proving confluence, may each take when there is no
// time limit; with one, a share of what is left.
Deadline ForPreparation(const Deadline& deadline) {
  constexpr double kDefaultSeconds = 60;
  const double left = deadline.SecondsLeft();
  return deadline.Within(std::isinf(left) ? kDefaultSeconds : 0.8 * left);
}

// Decides equality in what a system's rules and equations present.
class Equality {
 public:
  struct Result {
    Answer answer = Answer::kMaybe;
    std::string reason;
    std::vector<Outcome> outcomes;
  };

  Equality(System system, const Strategy& strategy, const RunOptions& options,
           const Console& console)
      : system_(std::move(system)),
        shape_(strategy.shape),
        splits_(strategy.tactic.Contains(Tactic::Kind::kSplit)),
        options_(options),
        deadline_(console.deadline) {
    const Control control(strategy.tactic);
    system_ = Restrict(std::move(system_), [&](const Rule& rule) {
      return control.Mentions(rule);
    });
    Strategy used = strategy;
    if (!JoinsEquations(strategy) && Complete(console)) {
      used = system_.DefaultStrategy(shape_);
      splits_ = false;
    }
    reducer_.emplace(system_, used);
  }

  Result Compare(const Word& u, const Word& v) {
    Result result;
    for (const Word* word : {&u, &v}) {
      Reduction reduction = Reduce(*reducer_, *word);
      if (!reduction.finished()) {
        if (Canonical(u, shape_) == Canonical(v, shape_))
          return {Answer::kYes, "", {}};
        return {Answer::kMaybe, WhyStopped(reduction), {}};
      }
      result.outcomes.push_back(std::move(reduction.outcome));
    }
    if (result.outcomes[0] == result.outcomes[1]) {
      result.answer = Answer::kYes;
      return result;
    }
    const std::string doubt = Doubt(result.outcomes);
    if (doubt.empty()) {
      result.answer = Answer::kNo;
    } else {
      result.reason = "the results differ, but " + doubt;
    }
    return result;
  }

 private:
  Reduction Reduce(Reducer& reducer, const Word& word) const {
    return reducer.Reduce(word, options_.Limits(word.size(), false, deadline_));
  }

  // On strings and by local rules, so that they join inside any word too.
  bool JoinsEquations(const Strategy& strategy) {
    std::vector<Equation> equations = InverseLaws(system_.alphabet);
    equations.insert(equations.end(), system_.equations.begin(),
                     system_.equations.end());
    if (equations.empty()) return true;
    const System local =
        Restrict(system_, [](const Rule& rule) { return !rule.global; });
    const bool is_fit = strategy.shape == Shape::kString && !splits_;
    Reducer reducer(local, is_fit ? strategy : AnyOrder(Shape::kString));
    const bool join = std::all_of(
        equations.begin(), equations.end(), [&](const Equation& equation) {
          return Reduce(reducer, equation.left).outcome ==
                 Reduce(reducer, equation.right).outcome;
        });
    if (!join) doubt_ = "the rules do not join all equations and inverse laws";
    return join;
  }

  bool Complete(const Console& console) {
    Progress progress(console);
    absl::StatusOr<Completion> completion = torc::Complete(
        system_, {}, ForPreparation(deadline_),
        [&](const CompletionProgress& now) {
          progress.Show(absl::StrFormat("completing: %d rules", now.rules));
        });
    if (!completion.ok()) return false;
    system_ = std::move(completion->system);
    doubt_.reset();
    if (!completion->complete()) {
      doubt_ =
          "completion met a limit; run `torc complete`, or raise --time-limit";
    } else if (shape_ == Shape::kString) {
      doubt_ = "";
    }
    return true;
  }

  // Why different outcomes may still be of equal words; empty if they are not.
  std::string Doubt(const std::vector<Outcome>& outcomes) {
    if (splits_) return "a strategy with split is not known to be confluent";
    if (!matcher_) matcher_.emplace(system_);
    for (const Outcome& outcome : outcomes) {
      if (matcher_->IsReducible(outcome.pieces[0], shape_)) {
        return "the strategy stops where a rule still applies";
      }
    }
    if (doubt_) return *doubt_;
    const std::optional<Theorem> theorem =
        DecideConfluence(system_, shape_, Effort::kFull,
                         ForPreparation(deadline_))
            .theorem;
    if (!theorem) return *(doubt_ = "the rules are not known to be confluent");
    return *(doubt_ = theorem->holds() ? "" : "the rules are not confluent");
  }

  System system_;
  Shape shape_;
  bool splits_;
  const RunOptions& options_;
  Deadline deadline_;
  std::optional<Reducer> reducer_;
  std::optional<Matcher> matcher_;
  std::optional<std::string> doubt_;  // About the system, once it is known.
};

class EqualCommand : public Command {
 public:
  Usage Describe() override {
    Usage usage = {"equal",
                   "Compare the normal forms of two words",
                   "torc equal general/a5 'a b a' '(b^-1 a)^3 b^-1'",
                   {input_.FileOption(),
                    Option("WORD", &words_,
                           "Two words; without any, a pair a line on standard "
                           "input, with a tab between"),
                    input_.ParamsOption(), notation_.NotationOption()}};
    run_.AddTo(usage.options);
    return usage;
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    const absl::StatusOr<Rewriting> loaded = run_.Load(input_, notation_);
    if (!loaded.ok()) return loaded.status();
    const System& system = *loaded->system;
    // Made for the first good pair, so that a bad one is reported at once.
    std::optional<Equality> equality;
    const auto answer = [&](const Word& u, const Word& v) {
      if (!equality) equality.emplace(system, loaded->strategy, run_, console);
      const Equality::Result result = equality->Compare(u, v);
      Print(console, system, result);
      return ExitFor(result.answer);
    };
    return ForEachPair(console, notation_.Syntax(system), words_, answer);
  }

 private:
  void Print(const Console& console, const System& system,
             const Equality::Result& result) const {
    if (console.json) {
      Json json = {{"equal", result.answer == Answer::kYes}};
      if (result.answer == Answer::kMaybe) {
        json = {{"equal", nullptr}, {"reason", result.reason}};
      }
      console.PrintJson(json);
    } else if (result.answer == Answer::kYes) {
      console.out << "equal\n";
    } else if (result.answer == Answer::kNo) {
      console.out << "different: the normal forms are "
                  << notation_.Print(system, result.outcomes[0]) << " and "
                  << notation_.Print(system, result.outcomes[1]) << '\n';
    } else {
      console.out << "unknown: " << result.reason << '\n';
    }
  }

  Input input_;
  NotationChoice notation_;
  RunOptions run_;
  std::vector<std::string> words_;
};

}  // namespace

std::unique_ptr<Command> MakeEqualCommand() {
  return std::make_unique<EqualCommand>();
}

}  // namespace torc
