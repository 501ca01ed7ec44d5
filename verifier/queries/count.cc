#include "verifier/queries/count.h"

#include <limits>
#include <utility>

#include "absl/strings/str_format.h"
#include "rewrite/automata/count.h"
#include "rewrite/automata/irreducible.h"
#include "rulesets/plugin/command.h"

namespace torc {

absl::StatusOr<IrreducibleStrings> IrreducibleStrings::Of(
    const std::string& file, const System& loaded, const std::string& strategy,
    std::int64_t megabytes, const Deadline& deadline,
    const ProgressLine& progress) {
  IrreducibleStrings words;
  words.file_ = file;
  words.bytes_ = static_cast<std::size_t>(megabytes) << 20;
  words.deadline_ = deadline;
  const auto system = words.RulesToCountBy(loaded, strategy, progress);
  if (!system.ok()) return words.WithRemedy(system.status());
  absl::StatusOr<Dfa> automaton =
      IrreducibleWords(*system, system->alphabet.All(), deadline, words.bytes_);
  if (!automaton.ok()) return words.WithRemedy(automaton.status());
  words.automaton_ = *std::move(automaton);
  return words;
}

absl::StatusOr<System> IrreducibleStrings::RulesToCountBy(
    const System& system, const std::string& strategy,
    const ProgressLine& progress) const {
  if (!strategy.empty()) {
    const Strategy* named = system.FindStrategy(strategy);
    if (named == nullptr || named->shape != Shape::kString) {
      return absl::InvalidArgumentError(
          "there is no strategy for strings named " + strategy);
    }
    return RulesMeant(system, *named);
  }
  if (!CountsElements(system)) {
    return RulesMeant(system, system.DefaultStrategy(Shape::kString));
  }
  absl::StatusOr<Completion> completion =
      CompleteMonoid(system, {std::numeric_limits<std::size_t>::max(), bytes_},
                     deadline_, progress);
  if (!completion.ok()) return completion.status();
  if (completion->complete()) return std::move(completion->system);
  if (deadline_.Passed()) {
    return absl::DeadlineExceededError(
        "time ran out while completing the equations");
  }
  return absl::ResourceExhaustedError(absl::StrFormat(
      "completing the equations needs more than %d MB", bytes_ >> 20));
}

absl::Status IrreducibleStrings::WithRemedy(const absl::Status& status) const {
  const std::string flag = FlagOf(StopOf(status, deadline_));
  return {status.code(),
          absl::StrFormat("%s: %s%s", file_, status.message(),
                          flag.empty() ? "" : "; raise " + flag)};
}

absl::StatusOr<std::string> IrreducibleStrings::Count() const {
  const auto total = CountAccepted(*automaton_, deadline_, bytes_);
  if (!total.ok()) return WithRemedy(total.status());
  return total->has_value() ? Decimal(**total) : "infinite";
}

absl::Status IrreducibleStrings::CountByLength(
    std::int64_t longest,
    absl::FunctionRef<bool(const std::string&)> visit) const {
  Expansion by_length(*automaton_, {1}, bytes_);
  for (std::int64_t length = 0; length <= longest; ++length) {
    const absl::StatusOr<Integer> words = by_length.Next(deadline_);
    if (!words.ok()) return WithRemedy(words.status());
    if (!visit(Decimal(*words))) break;
  }
  return absl::OkStatus();
}

absl::Status IrreducibleStrings::List(
    std::optional<std::int64_t> longest,
    absl::FunctionRef<bool(WordView)> visit) const {
  if (!longest && AcceptsInfinitelyMany(*automaton_)) {
    return WithRemedy(absl::InvalidArgumentError(
        "infinitely many words are irreducible; add --by-length N to list "
        "those of up to N letters"));
  }
  bool wanted = true;
  const bool all = ForEachAccepted(
      *automaton_, 0,
      longest.value_or(std::numeric_limits<std::int64_t>::max()), deadline_,
      [&](WordView word) { return wanted = visit(word); });
  if (all || !wanted) return absl::OkStatus();
  return WithRemedy(
      absl::DeadlineExceededError("time ran out while listing the words"));
}

}  // namespace torc
