// torc count: how many words are irreducible, and which.

#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "absl/strings/str_format.h"
#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "rewrite/automata/count.h"
#include "rewrite/automata/irreducible.h"
#include "rewrite/complete/complete.h"
#include "rulesets/plugin/command.h"
#include "rulesets/plugin/progress.h"
#include "verifier/cli/commands/input.h"
#include "verifier/kernel/core/tactics.h"

namespace torc {
namespace {

class CountCommand final : public Command {
 public:
  Usage Describe() override {
    return {
        "count",
        "Count the irreducible words exactly, or list them. A file of "
        "equations is completed first.",
        "torc count braid/wn -p n=4 --by-length 7",
        {input_.FileOption(), input_.ParamsOption(),
         Option("--by-length", &longest_,
                "Count the words of each length from 0 to this one")
             .Between(0, 10'000'000),
         Option("--list", &list_,
                "Print the words in shortlex order; with --by-length, those "
                "up to that length"),
         Option("--strategy", &strategy_,
                "Use the rules that this strategy mentions (default: the "
                "strategy that reduce uses)"),
         Option("--max-memory", &megabytes_,
                "Give up rather than take more than about this many MB")
             .Between(1, 1 << 24)}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    const absl::StatusOr<System> system = RulesToCountBy(console);
    if (!system.ok()) return system.status();
    const absl::StatusOr<Dfa> automaton = IrreducibleWords(
        *system, system->alphabet.All(), console.deadline, max_bytes());
    absl::Status status = automaton.status();
    if (status.ok()) {
      status = list_ ? List(console, *automaton, system->alphabet)
                     : Count(console, *automaton);
    }
    if (!status.ok()) return WithRemedy(status);
    return Exit::kDone;
  }

 private:
  std::size_t max_bytes() const {
    return static_cast<std::size_t>(megabytes_) << 20;
  }

  absl::Status WithRemedy(const absl::Status& status) const {
    return {status.code(),
            absl::StrFormat(
                "%s: %s%s", input_.file(), status.message(),
                absl::IsResourceExhausted(status)  ? "; raise --max-memory"
                : absl::IsDeadlineExceeded(status) ? "; raise --time-limit"
                                                   : "")};
  }

  absl::StatusOr<System> RulesToCountBy(const Console& console) const {
    const auto loaded = input_.LoadSystem();
    if (!loaded.ok()) return loaded.status();
    const System& system = **loaded;
    Strategy strategy = system.DefaultStrategy(Shape::kString);
    if (!strategy_.empty()) {
      const Strategy* named = system.FindStrategy(strategy_);
      if (named == nullptr || named->shape != Shape::kString) {
        return WithRemedy(absl::InvalidArgumentError(
            "there is no strategy for strings named " + strategy_));
      }
      strategy = *named;
    } else if (!system.equations.empty() || system.rules.empty() ||
               system.incomplete) {
      return Completed(console, system);
    }
    return WithRules(system, MentionedRules(system, strategy.tactic));
  }

  absl::StatusOr<System> Completed(const Console& console,
                                   const System& system) const {
    Progress progress(console);
    absl::StatusOr<Completion> completion = Complete(
        system,
        {.rules = std::numeric_limits<std::size_t>::max(),
         .memory = max_bytes()},
        console.deadline, [&](const CompletionProgress& now) {
          progress.Show(absl::StrFormat("completing: %d rules", now.rules));
        });
    if (!completion.ok()) return WithRemedy(completion.status());
    if (completion->complete()) return std::move(completion->system);
    return WithRemedy(
        console.deadline.Passed()
            ? absl::DeadlineExceededError(
                  "time ran out while completing the equations")
            : absl::ResourceExhaustedError(absl::StrFormat(
                  "completing the equations needs more than %d MB",
                  megabytes_)));
  }

  absl::Status List(const Console& console, const Dfa& automaton,
                    const Alphabet& alphabet) const {
    if (!longest_ && AcceptsInfinitelyMany(automaton)) {
      return absl::InvalidArgumentError(
          "infinitely many words are irreducible; add --by-length N to list "
          "those of up to N letters");
    }
    const bool all = ForEachAccepted(
        automaton, 0,
        longest_.value_or(std::numeric_limits<std::int64_t>::max()),
        console.deadline, [&](WordView word) {
          if (console.json) {
            console.PrintJson({{"word", LetterNames(word, alphabet)}});
          } else {
            console.out << PrintWord(word, alphabet) << '\n';
          }
          return console.out.good();
        });
    if (all || !console.out.good()) return absl::OkStatus();
    return absl::DeadlineExceededError("time ran out while listing the words");
  }

  // In JSON the numbers are strings, since most readers would round them.
  absl::Status Count(const Console& console, const Dfa& automaton) const {
    const auto total = CountAccepted(automaton, console.deadline, max_bytes());
    if (!total.ok()) return total.status();
    const std::string count = total->has_value() ? (*total)->str() : "infinite";
    nlohmann::ordered_json json = {{"count", count}};
    Expansion by_length(automaton, {1}, max_bytes());
    for (std::int64_t length = 0;
         length <= longest_.value_or(-1) && console.out; ++length) {
      const absl::StatusOr<Integer> words = by_length.Next(console.deadline);
      if (!words.ok()) return words.status();
      if (console.json) {
        json["by_length"].push_back(words->str());
      } else {
        console.out << length << '\t' << words->str() << '\n';
      }
    }
    if (console.json) {
      console.PrintJson(json);
    } else if (!longest_) {
      console.out << count << '\n';
    }
    return absl::OkStatus();
  }

  Input input_;
  std::optional<std::int64_t> longest_;
  bool list_ = false;
  std::string strategy_;
  std::int64_t megabytes_ = kDefaultAutomatonBytes >> 20;
};

}  // namespace

std::unique_ptr<Command> MakeCountCommand() {
  return std::make_unique<CountCommand>();
}

}  // namespace torc
