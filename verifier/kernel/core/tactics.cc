#include "verifier/kernel/core/tactics.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

#include "absl/strings/str_format.h"
#include "rewrite/system/control.h"

namespace torc {
namespace {

bool IsLoopTactic(const Tactic& tactic) {
  return tactic.kind == Tactic::Kind::kRepeat ||
         tactic.kind == Tactic::Kind::kSweep;
}

// Whether `tactic` is one step by any of its rules.
bool IsFreeStep(const Tactic& tactic) {
  return tactic.kind == Tactic::Kind::kSchema ||
         tactic.kind == Tactic::Kind::kAny ||
         (tactic.kind == Tactic::Kind::kEither &&
          std::ranges::all_of(tactic.parts, IsFreeStep));
}

// The letters that the word may hold, and the rules that may apply to it.
struct Prospects {
  LetterFlags letters;
  RuleFlags rules;
};

std::optional<RuleId> FirstThatMayApply(const System& system,
                                        const RuleFlags& rules,
                                        const Prospects& now) {
  for (std::size_t i = 0; i < rules.size(); ++i) {
    if (rules[i] && now.rules[i] && MayApply(system.rules[i], now.letters)) {
      return static_cast<RuleId>(i);
    }
  }
  return std::nullopt;
}

void UniteFlags(const std::vector<bool>& flags, std::vector<bool>& total) {
  for (std::size_t i = 0; i < flags.size(); ++i) {
    if (flags[i]) total[i] = true;
  }
}

// This covers the run that takes no step because `tactic` does not apply.
Prospects ProspectsAfter(const System& system, const Tactic& tactic,
                         Prospects now) {
  if (tactic.kind == Tactic::Kind::kSequence) {
    for (const Tactic& part : tactic.parts) {
      now = ProspectsAfter(system, part, std::move(now));
    }
    return now;
  }
  if (!IsLoopTactic(tactic) && !tactic.parts.empty()) {
    Prospects any{LetterFlags(now.letters.size()), RuleFlags(now.rules.size())};
    for (const Tactic& part : tactic.parts) {
      const Prospects after = ProspectsAfter(system, part, now);
      UniteFlags(after.letters, any.letters);
      UniteFlags(after.rules, any.rules);
    }
    return any;
  }
  const RuleFlags rules = MentionedRules(system, tactic);
  if (FirstThatMayApply(system, rules, now)) {
    now.letters = ReachableLetters(system, rules, std::move(now.letters));
    now.rules.assign(rules.size(), true);
  }
  for (std::size_t i = 0; i < rules.size() && IsLoopTactic(tactic); ++i) {
    if (!rules[i]) continue;
    now.rules[i] = false;
    if (const std::optional<Letter> letter = LetterRemovedBy(system.rules[i])) {
      now.letters[*letter] = false;
    }
  }
  return now;
}

}  // namespace

RuleFlags MentionedRules(const System& system, const Tactic& tactic) {
  const Control control(tactic);
  RuleFlags rules;
  for (const Rule& rule : system.rules) rules.push_back(control.Mentions(rule));
  return rules;
}

absl::Status CheckExhaustive(const System& system, const Tactic& tactic) {
  if (tactic.Contains(Tactic::Kind::kSplit)) {
    return absl::FailedPreconditionError("the strategy uses `split`");
  }
  const Prospects end =
      ProspectsAfter(system, tactic,
                     {LetterFlags(system.alphabet.size(), true),
                      RuleFlags(system.rules.size(), true)});
  if (const std::optional<RuleId> rule =
          FirstThatMayApply(system, MentionedRules(system, tactic), end)) {
    return absl::FailedPreconditionError(
        absl::StrFormat("the strategy may stop where rule %s still applies",
                        system.FullName(*rule)));
  }
  return absl::OkStatus();
}

bool LeavesEveryOrderOpen(const Tactic& tactic) {
  if (tactic.kind == Tactic::Kind::kSweep) return true;
  return tactic.kind == Tactic::Kind::kRepeat &&
         (IsFreeStep(tactic.parts[0]) || LeavesEveryOrderOpen(tactic.parts[0]));
}

std::vector<const Tactic*> OutermostLoops(const Tactic& tactic) {
  if (IsLoopTactic(tactic)) return {&tactic};
  std::vector<const Tactic*> loops;
  for (const Tactic& part : tactic.parts) {
    for (const Tactic* loop : OutermostLoops(part)) loops.push_back(loop);
  }
  return loops;
}

}  // namespace torc
