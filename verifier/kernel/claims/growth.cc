#include "verifier/kernel/claims/growth.h"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "rewrite/automata/count.h"
#include "rewrite/automata/irreducible.h"
#include "verifier/kernel/claims/finite_test.h"
#include "verifier/kernel/core/letter_flow.h"

namespace torc {
namespace {

// Premise 1. `reachable` holds the letters that a word over P can come to hold.
absl::StatusOr<Counters> FindCounterUnit(const System& system,
                                         const LetterFlags& reachable) {
  // The direction of some change that can be reached, and the greatest common
  // divisor of all. Whether that is right is checked below.
  Counters unit(system.counters.size(), 0);
  std::int64_t common = 0;
  std::int64_t scale = 1;
  for (const Rule& rule : system.rules) {
    for (const Branch& branch : rule.branches) {
      if (!IsSmallChange(branch.change)) {
        return absl::FailedPreconditionError("a counter changes by too much");
      }
      std::int64_t size = 0;
      for (const std::int64_t by : branch.change) size = std::gcd(size, by);
      common = std::gcd(common, size);
      if (size != 0 && MayApply(rule, reachable)) {
        unit = branch.change;
        scale = size;
      }
    }
  }
  for (std::int64_t& by : unit) by = by / scale * common;
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    const Rule& rule = system.rules[i];
    for (const Branch& branch : rule.branches) {
      const std::optional<std::int64_t> times = MultipleOf(unit, branch.change);
      if (!times || (*times < 0 && MayApply(rule, reachable))) {
        return absl::FailedPreconditionError(absl::StrFormat(
            "the counters do not count powers of one divisor, which only rise "
            "on words in the irreducible letters: see rule %s",
            system.FullName(static_cast<RuleId>(i))));
      }
    }
  }
  return unit;
}

}  // namespace

std::optional<std::int64_t> MultipleOf(const Counters& unit,
                                       const Counters& change) {
  if (unit.size() != change.size()) return std::nullopt;
  std::int64_t times = 0;
  for (std::size_t i = 0; i < unit.size(); ++i) {
    if (unit[i] != 0) times = change[i] / unit[i];
  }
  for (std::size_t i = 0; i < unit.size(); ++i) {
    if (change[i] != times * unit[i]) return std::nullopt;
  }
  return times;
}

absl::StatusOr<GrowthPremises> FindGrowthPremises(const System& system) {
  if (!system.model) return absl::FailedPreconditionError("there is no oracle");
  const Model& model = *system.model;
  LetterFlags kept(system.alphabet.size(), true);
  for (const Rule& rule : system.rules) {
    if (const auto letter = LetterRemovedBy(rule)) kept[*letter] = false;
  }
  absl::StatusOr<Counters> unit = FindCounterUnit(
      system,
      ReachableLetters(system, RuleFlags(system.rules.size(), true), kept));
  if (!unit.ok()) return unit.status();

  Word letters;
  std::vector<Element> meanings;
  for (Letter letter = 0; letter < kept.size(); ++letter) {
    if (!kept[letter]) continue;
    letters += letter;
    meanings.push_back(model.letters[letter]);
  }
  GrowthPremises premises{LetterSet(std::move(letters)), *std::move(unit), {}};
  std::optional<Element> divisor;
  if (premises.HasDivisor()) divisor = model.Meaning({}, premises.unit);
  std::optional<Series> series = model.oracle->Growth(meanings, divisor);
  if (!series || series->denominator.empty() || series->denominator[0] != 1) {
    return absl::FailedPreconditionError(
        "the oracle has no growth series for the irreducible letters");
  }
  premises.series = *std::move(series);
  return premises;
}

absl::StatusOr<Lemma> CheckGrowth(const System& system,
                                  const Deadline& deadline,
                                  std::optional<std::size_t>& degree) {
  const absl::StatusOr<GrowthPremises> premises = FindGrowthPremises(system);
  if (!premises.ok()) return premises.status();
  const absl::StatusOr<Dfa> automaton = IrreducibleWords(
      Restrict(system, &Rule::IsTotal), premises->letters, deadline);
  if (!automaton.ok()) return automaton.status();

  const auto& [numerator, denominator] = premises->series;
  const std::size_t enough =
      automaton->size() + std::max(numerator.size(), denominator.size());
  Expansion product(*automaton, denominator);
  std::size_t k = 0;
  for (; k < enough && !(product.Ended() && k >= numerator.size()); ++k) {
    const absl::StatusOr<Integer> coefficient = product.Next(deadline);
    if (!coefficient.ok()) return coefficient.status();
    if (*coefficient != (k < numerator.size() ? numerator[k] : 0)) {
      degree = k;
      return absl::FailedPreconditionError(absl::StrFormat(
          "the irreducible words and the oracle's elements first differ in "
          "number at length %d",
          k));
    }
  }
  return Lemma{"growth series",
               {FactOf(CheckedGrowth{system, *premises, automaton->size(),
                                     k - 1, k < enough})}};
}

}  // namespace torc
