// Non-confluence by disjoint descendants.
//
// In a confluent system any two convertible words have a common descendant
// (Church and Rosser). They have none if they lie in two disjoint sets that no
// step leaves. A conversion of words is one of words with counters, whatever
// the rules add to those, so counters need no attention.

#include <algorithm>
#include <set>
#include <variant>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"
#include "verifier/kernel/core/naive.h"

namespace torc::confluence {
namespace {

std::set<Word> CanonicalSet(const std::vector<Word>& words, Shape shape) {
  std::set<Word> set;
  for (const Word& word : words) set.insert(Canonical(word, shape));
  return set;
}

absl::Status CheckNoStepLeaves(const System& system, Shape shape,
                               const ClosedSet& set) {
  if (const auto* automaton = std::get_if<Nfa>(&set)) {
    if (shape == Shape::kString) return CheckClosed(system, *automaton);
    return absl::InvalidArgumentError("an automaton proves nothing of cycles");
  }
  const auto words = CanonicalSet(std::get<std::vector<Word>>(set), shape);
  const LetterSet letters = system.alphabet.All();
  for (const Word& word : words) {
    if (!letters.ContainsAll(word)) {
      return absl::InvalidArgumentError("a letter is not in the alphabet");
    }
    for (const Redex& redex : naive::Redexes(system, word, shape)) {
      const auto next =
          naive::Step(system, naive::Start(system, word), shape, redex);
      if (!next.ok()) return next.status();
      if (!words.contains(Canonical(next->word, shape))) {
        return absl::InvalidArgumentError(absl::StrCat(
            "a step leaves the set from ", Describe(system, word, shape)));
      }
    }
  }
  return absl::OkStatus();
}

bool HoldsAny(const ClosedSet& set, const std::vector<Word>& words,
              Shape shape) {
  if (const auto* automaton = std::get_if<Nfa>(&set)) {
    return std::ranges::any_of(
        words, [&](const Word& word) { return Accepts(*automaton, word); });
  }
  const auto members = CanonicalSet(std::get<std::vector<Word>>(set), shape);
  return std::ranges::any_of(words, [&](const Word& word) {
    return members.contains(Canonical(word, shape));
  });
}

bool SetsMeet(const ClosedSet& a, const ClosedSet& b, Shape shape) {
  if (const auto* words = std::get_if<std::vector<Word>>(&a)) {
    return HoldsAny(b, *words, shape);
  }
  if (const auto* words = std::get_if<std::vector<Word>>(&b)) {
    return HoldsAny(a, *words, shape);
  }
  return CommonWord(std::get<Nfa>(a), std::get<Nfa>(b)).has_value();
}

}  // namespace

absl::Status Check(const System& system, Shape shape,
                   const Separation& separation,
                   CheckedCriterion& /*checked*/) {
  const Conversion& fork = separation.conversion;
  if (fork.shape != shape) {
    return absl::InvalidArgumentError("the conversion is of the other shape");
  }
  if (auto valid = CheckConversion(system, fork); !valid.ok()) return valid;
  for (const ClosedSet* set : {&separation.first, &separation.second}) {
    if (auto closed = CheckNoStepLeaves(system, shape, *set); !closed.ok()) {
      return closed;
    }
  }
  if (!HoldsAny(separation.first, {fork.start}, shape) ||
      !HoldsAny(separation.second, {fork.end()}, shape)) {
    return absl::InvalidArgumentError(
        "an end of the conversion is not in its set");
  }
  if (SetsMeet(separation.first, separation.second, shape)) {
    return absl::InvalidArgumentError("the two sets have a word in common");
  }
  return absl::OkStatus();
}

}  // namespace torc::confluence
