// From a difference between growth series to words that show it.

#include <string>

#include "absl/container/flat_hash_map.h"
#include "rewrite/automata/irreducible.h"
#include "verifier/kernel/claims/growth.h"
#include "verifier/provers/claims/searches.h"

namespace torc {

std::vector<Word> FindCollision(const System& system, std::size_t length,
                                const Deadline& deadline) {
  constexpr std::size_t kMostWords = 200000;
  const absl::StatusOr<GrowthPremises> premises = FindGrowthPremises(system);
  if (!premises.ok()) return {};
  const absl::StatusOr<Dfa> automaton = IrreducibleWords(
      Restrict(system, &Rule::IsTotal), premises->letters, deadline);
  if (!automaton.ok()) return {};
  const Model& model = *system.model;
  absl::flat_hash_map<std::string, Word> words;
  std::vector<Word> collision;
  ForEachAccepted(*automaton, length, length, deadline, [&](WordView word) {
    const auto [entry, is_new] =
        words.try_emplace(model.oracle->Key(model.Meaning(word)), word);
    if (!is_new) collision = {entry->second, Word(word)};
    return is_new && words.size() < kMostWords;
  });
  return collision;
}

}  // namespace torc
