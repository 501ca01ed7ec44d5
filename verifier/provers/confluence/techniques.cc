#include "verifier/provers/confluence/techniques.h"

#include <utility>

#include "verifier/provers/confluence/searches.h"

namespace torc::confluence {
namespace {

using Outcome = ProofSearch::Result;

auto Proving(Outcome (ProofSearch::*criterion)()) {
  return [criterion](const System& system, SearchContext& context) {
    return (ProofSearch(system, context).*criterion)();
  };
}

Outcome Refuting(std::optional<Separation> separation) {
  Outcome outcome;
  if (separation) outcome.emplace().argument = *std::move(separation);
  return outcome;
}

Outcome ByFiniteSets(const System& system, SearchContext& context) {
  return Refuting(FindForks(system, context.shape, context.level, 0).finite);
}

// Forks are cheaper to come by than automata, so their search lags behind.
Forks Suspects(const System& system, const Level& level, std::size_t most) {
  const Level lesser{(level.number + 1) / 2, level.deadline};
  Forks forks = FindForks(system, Shape::kString, lesser, 4 * most);
  if (forks.suspects.size() > most) forks.suspects.resize(most);
  return forks;
}

Outcome ByCompletedAutomata(const System& system, SearchContext& context) {
  const Level& level = context.level;
  const auto [finite, suspects] = Suspects(system, level, level.Doubling(8));
  if (finite) return Refuting(finite);
  for (const Conversion& fork : suspects) {
    if (auto found = SeparateByCompletion(system, fork, level)) {
      return Refuting(std::move(found));
    }
  }
  return std::nullopt;
}

Outcome BySynthesisedAutomata(const System& system, SearchContext& context) {
  const Level& level = context.level;
  const std::size_t most_states = 3 + level.number;
  const auto [finite, suspects] = Suspects(system, level, level.Doubling(4));
  if (finite) return Refuting(finite);
  // Each further state halves the number of forks that are tried.
  for (std::size_t states = 2; states <= most_states; ++states) {
    const std::size_t forks = std::size_t{2} << (most_states - states);
    for (std::size_t i = 0; i < std::min(forks, suspects.size()); ++i) {
      if (level.deadline.Passed()) return std::nullopt;
      auto found = SeparateBySynthesis(system, suspects[i], states, level);
      if (found) return Refuting(std::move(found));
    }
  }
  return std::nullopt;
}

}  // namespace

const std::vector<Technique>& Techniques() {
  using enum Technique::Scope;
  static const std::vector<Technique> techniques = {
      {"weak orthogonality", kPlainRules, true, 0,
       Proving(&ProofSearch::ByOrthogonality)},
      {"strongly closed critical pairs", kPlainRules, true, 4,
       Proving(&ProofSearch::ByStrongClosure)},
      {"development closed critical pairs, also reversed", kPlainRulesOnStrings,
       true, 4, Proving(&ProofSearch::ByDevelopmentClosure)},
      {"disjoint finite sets of descendants", kAnyRules, true, 6, ByFiniteSets},
      {"decreasing diagrams by rule labelling", kPlainRules, false, 5,
       Proving(&ProofSearch::ByLabelling)},
      {"disjoint regular sets of descendants, by completing automata",
       kPlainRulesOnStrings, false, 4, ByCompletedAutomata},
      {"redundant rules", kPlainRules, false, 4,
       Proving(&ProofSearch::ByRedundantRules)},
      {"relative termination of critical steps", kPlainRulesOnStrings, false, 4,
       Proving(&ProofSearch::ByCriticalSteps)},
      {"disjoint regular sets of descendants, by a SAT solver",
       kPlainRulesOnStrings, false, 6, BySynthesisedAutomata}};
  return techniques;
}

std::optional<std::string> Obstacle(const Technique& technique,
                                    const System& system, Shape shape) {
  if (technique.scope == Technique::Scope::kAnyRules) return std::nullopt;
  if (const absl::Status plain = RequirePlain(system); !plain.ok()) {
    return std::string(plain.message());
  }
  if (technique.scope == Technique::Scope::kPlainRulesOnStrings &&
      shape != Shape::kString) {
    return "it is for strings only";
  }
  return std::nullopt;
}

}  // namespace torc::confluence
