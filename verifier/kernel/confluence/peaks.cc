#include "verifier/kernel/confluence/peaks.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_cat.h"
#include "grammar/language/print.h"
#include "rewrite/overlap/overlap.h"
#include "verifier/kernel/core/naive.h"

namespace torc::confluence {
namespace {

// The word that `redex` makes of `word`, written the one way.
absl::StatusOr<Word> Reduct(const System& system, const Word& word, Shape shape,
                            const Redex& redex) {
  const auto next =
      naive::Step(system, naive::Start(system, word), shape, redex);
  if (!next.ok()) return next.status();
  return Canonical(next->word, shape);
}

bool IsStep(const System& system, Shape shape, RuleId rule, const Word& from,
            const Word& to) {
  const Word wanted = Canonical(to, shape);
  return std::ranges::any_of(
      naive::Redexes(system, from, shape), [&](const Redex& redex) {
        if (redex.rule != rule) return false;
        const absl::StatusOr<Word> next = Reduct(system, from, shape, redex);
        return next.ok() && *next == wanted;
      });
}

}  // namespace

absl::Status RequirePlain(const System& system) {
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    const Rule& rule = system.rules[i];
    const char* obstacle = nullptr;
    if (rule.global) {
      obstacle = "is global";
    } else if (!rule.IsPlain()) {
      obstacle = "has variables or guards";
    } else if (rule.plain_left().empty()) {
      obstacle = "has an empty left side";
    } else if (rule.branches.front().ChangesCounter()) {
      obstacle = "changes a counter";
    } else {
      continue;
    }
    return absl::FailedPreconditionError(absl::StrCat(
        "rule ", system.Name(static_cast<RuleId>(i)), " ", obstacle));
  }
  return absl::OkStatus();
}

absl::StatusOr<std::vector<Peak>> Peaks(const System& system, Shape shape,
                                        const Deadline& deadline,
                                        std::size_t most) {
  if (auto plain = RequirePlain(system); !plain.ok()) return plain;
  std::vector<Peak> peaks;
  const auto add = [&](const Overlap& overlap) {
    const Shape kind =
        overlap.kind == Overlap::Kind::kCyclic ? Shape::kCycle : Shape::kString;
    const auto& [outer, inner] = overlap.redexes;
    auto left = Reduct(system, overlap.peak, kind, inner);
    auto right = Reduct(system, overlap.peak, kind, outer);
    if (!left.ok() || !right.ok() || outer.start != 0) return false;
    if (*left != *right) {
      peaks.push_back({kind, overlap.peak, inner.rule, *std::move(left),
                       outer.rule, *std::move(right), inner.start == 0});
    }
    return peaks.size() <= most;
  };
  if (!ForEachOverlap(system, shape, add, deadline)) {
    return absl::ResourceExhaustedError("too many critical peaks to list");
  }
  return peaks;
}

absl::Status CheckConversion(const System& system,
                             const Conversion& conversion) {
  const auto is_word = [&](const Word& word) {
    return std::ranges::all_of(
        word, [&](Letter letter) { return letter < system.alphabet.size(); });
  };
  if (!is_word(conversion.start) ||
      !std::ranges::all_of(conversion.moves, is_word, &Move::to)) {
    return absl::InvalidArgumentError("a letter is not in the alphabet");
  }
  const Word* here = &conversion.start;
  for (const Move& move : conversion.moves) {
    if (Index(move.rule) >= system.rules.size()) {
      return absl::InvalidArgumentError("there is no such rule");
    }
    const Word& from = move.forward ? *here : move.to;
    const Word& to = move.forward ? move.to : *here;
    if (!IsStep(system, conversion.shape, move.rule, from, to)) {
      return absl::InvalidArgumentError(
          absl::StrCat("rule ", system.FullName(move.rule), " does not turn ",
                       Describe(system, from, conversion.shape), " into ",
                       Describe(system, to, conversion.shape)));
    }
    here = &move.to;
  }
  return absl::OkStatus();
}

absl::StatusOr<Conversions> Conversions::Check(
    const System& system, const std::vector<Conversion>& conversions) {
  Conversions checked;
  for (const Conversion& conversion : conversions) {
    if (auto valid = CheckConversion(system, conversion); !valid.ok()) {
      return valid;
    }
    const Shape shape = conversion.shape;
    const Word start = Canonical(conversion.start, shape);
    const Word end = Canonical(conversion.end(), shape);
    checked.by_ends_[{shape, start, end}].push_back(conversion);
    checked.by_ends_[{shape, end, start}].push_back(Backwards(conversion));
  }
  return checked;
}

std::vector<Conversion> Conversions::Between(WordView from, WordView to,
                                             Shape shape) const {
  const Word start = Canonical(from, shape);
  const Word end = Canonical(to, shape);
  if (start == end) return {Conversion{shape, start, {}}};
  const auto found = by_ends_.find({shape, start, end});
  return found == by_ends_.end() ? std::vector<Conversion>() : found->second;
}

std::string Describe(const System& system, WordView word, Shape shape) {
  const std::string text = PrintWord(word, system.alphabet);
  return shape == Shape::kCycle ? "[" + text + "]" : text;
}

std::string Describe(const System& system, const Conversion& conversion) {
  std::string text = Describe(system, conversion.start, conversion.shape);
  for (const Move& move : conversion.moves) {
    absl::StrAppend(&text, move.forward ? " -(" : " <-(",
                    system.FullName(move.rule), move.forward ? ")-> " : ")- ",
                    Describe(system, move.to, conversion.shape));
  }
  return text;
}

std::string Describe(const System& system, const Peak& peak) {
  return Describe(system, Conversion{peak.shape,
                                     peak.left,
                                     {{peak.left_rule, false, peak.word},
                                      {peak.right_rule, true, peak.right}}});
}

std::string Describe(const System& system, RuleId rule) {
  return absl::StrCat("(", system.FullName(rule), ") ",
                      PrintRule(system.rule(rule), system));
}

}  // namespace torc::confluence
