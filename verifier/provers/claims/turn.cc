// Finding the rotation and the conjugator under which two sides with variables
// pass the finite test.

#include <cstddef>
#include <utility>
#include <vector>

#include "verifier/provers/claims/searches.h"

namespace torc {

Turn SearchTurn(const Model& model, const Pattern& left, const Branch& branch,
                const Deadline& deadline) {
  if (!IsSmallChange(branch.change)) return {};
  Turn best;
  std::size_t most_cases = 0;
  const auto passes = [&](const Turn& turn) {
    const FiniteTest test = RunFiniteTest(model, left, branch, turn, deadline);
    if (test.status.ok() || test.cases > most_cases) {
      best = turn;
      most_cases = test.cases;
    }
    return test.status.ok();
  };
  for (std::size_t i = 0; i < left.fixed.size(); ++i) {
    const WordView front = left.fixed[i];
    for (std::size_t length = 0; length <= front.size(); ++length) {
      if (passes({i, model.Meaning(front.substr(0, length))})) return best;
    }
  }
  const std::vector<WordView> empty(left.variables.size());
  Word word;
  Word right;
  Substitute(left, empty, word);
  Substitute(left, branch.right, empty, right);
  for (std::size_t i = 0; i < left.fixed.size(); ++i) {
    Conjugacy found = model.oracle->Conjugate(
        model.Meaning(word), model.Meaning(right, branch.change), deadline);
    if (found.answer != Answer::kYes) break;
    if (passes({i, std::move(found.conjugator)})) break;
    word = word.substr(left.fixed[i].size()) + left.fixed[i];
  }
  return best;
}

}  // namespace torc
