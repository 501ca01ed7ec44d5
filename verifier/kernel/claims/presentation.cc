#include "verifier/kernel/claims/presentation.h"

#include <cstddef>
#include <optional>
#include <utility>

#include "absl/strings/str_format.h"

namespace torc {
namespace {

// `spellings` must have each generator of `element`.
naive::Term SpellElement(const System& system, const Spellings& spellings,
                         const Element& element) {
  naive::Term term = naive::Start(system, Word());
  for (const Generator generator : element) {
    term.word += spellings.at(generator).word;
    Add(spellings.at(generator).counters, term.counters);
  }
  return term;
}

absl::StatusOr<naive::Term> FollowLocalSteps(const System& system,
                                             naive::Term term,
                                             const std::vector<Redex>& steps) {
  for (const Redex& step : steps) {
    absl::StatusOr<naive::Term> next =
        naive::Step(system, term, Shape::kString, step);
    if (!next.ok()) return next.status();
    if (system.rule(step.rule).global) {
      return absl::InvalidArgumentError("a law is joined by a global rule");
    }
    term = *std::move(next);
  }
  return term;
}

}  // namespace

absl::StatusOr<std::vector<GroupLaw>> GroupLaws(const System& system,
                                                const Spellings& spellings) {
  if (!system.model) return absl::FailedPreconditionError("there is no oracle");
  const Oracle& oracle = *system.model->oracle;
  const std::optional<Presentation> group = oracle.Present();
  if (!group) {
    return absl::FailedPreconditionError("the oracle has no presentation");
  }
  const LetterSet letters = system.alphabet.All();
  std::vector<std::pair<Element, Element>> relations = group->relations;
  for (Generator g = -group->generators; g <= group->generators; ++g) {
    if (g == 0) continue;
    const auto spelling = spellings.find(g);
    if (spelling == spellings.end() ||
        !letters.ContainsAll(spelling->second.word) ||
        spelling->second.counters.size() != system.counters.size()) {
      return absl::FailedPreconditionError("no word was found that means " +
                                           oracle.Print(Element{g}));
    }
    relations.emplace_back(Element{g, -g}, Element());
  }
  std::vector<GroupLaw> laws;
  laws.reserve(relations.size() + letters.size());
  for (const auto& [left, right] : relations) {
    laws.push_back({oracle.Print(left) + " = " + oracle.Print(right),
                    {SpellElement(system, spellings, left),
                     SpellElement(system, spellings, right)}});
  }
  for (const Letter letter : letters.letters()) {
    const Element& meaning = system.model->letters[letter];
    laws.push_back(
        {system.alphabet.name(letter) + " = " + oracle.Print(meaning),
         {naive::Start(system, Word{letter}),
          SpellElement(system, spellings, meaning)}});
  }
  return laws;
}

absl::StatusOr<Lemma> CheckPresentation(const System& system,
                                        const PresentationEvidence& evidence) {
  const auto laws = GroupLaws(system, evidence.spellings);
  if (!laws.ok()) return laws.status();
  if (evidence.joins.size() != laws->size()) {
    return absl::InvalidArgumentError("there must be one join for each law");
  }
  for (std::size_t i = 0; i < laws->size(); ++i) {
    const GroupLaw& law = (*laws)[i];
    const auto left =
        FollowLocalSteps(system, law.sides[0], evidence.joins[i][0]);
    if (!left.ok()) return left.status();
    const auto right =
        FollowLocalSteps(system, law.sides[1], evidence.joins[i][1]);
    if (!right.ok()) return right.status();
    if (*left != *right) {
      return absl::InvalidArgumentError("the sides of " + law.name +
                                        " do not join");
    }
  }
  return Lemma{
      "presentation",
      {absl::StrFormat(
          "Local steps on strings join the two sides of each relation of %s, "
          "of each inverse law and of each letter's meaning (laws: %d).",
          system.model->oracle->Name(), laws->size())}};
}

}  // namespace torc
