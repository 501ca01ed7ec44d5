#include "verifier/provers/termination/products.h"

#include "absl/container/flat_hash_map.h"

namespace torc::termination {
namespace {

using Factors = std::vector<std::size_t>;
using Neighbours = std::pair<std::size_t, std::size_t>;

// Nothing if no pair occurs twice.
std::optional<Neighbours> Commonest(const std::vector<Factors>& words) {
  absl::flat_hash_map<Neighbours, int> counts;
  std::optional<Neighbours> best;
  int most = 1;
  for (const Factors& word : words) {
    for (std::size_t i = 0; i + 1 < word.size(); ++i) {
      const Neighbours pair(word[i], word[i + 1]);
      if (const int count = ++counts[pair]; count > most) {
        most = count;
        best = pair;
      }
      // The two pairs in x x x overlap.
      if (i + 2 < word.size() && pair == Neighbours(word[i + 1], word[i + 2]))
        ++i;
    }
  }
  return best;
}

void Contract(Neighbours pair, std::size_t product, Factors& word) {
  std::size_t size = 0;
  for (std::size_t i = 0; i < word.size(); ++i) {
    const bool here =
        i + 1 < word.size() && pair == Neighbours(word[i], word[i + 1]);
    word[size++] = here ? product : word[i];
    if (here) ++i;
  }
  word.resize(size);
}

}  // namespace

Products PlanProducts(const std::vector<WordView>& words, std::size_t letters) {
  Products plan;
  const auto add = [&](Neighbours pair) {
    plan.products.push_back(pair);
    return letters + plan.products.size() - 1;
  };
  std::vector<Factors> rest;
  rest.reserve(words.size());
  for (const WordView word : words) rest.emplace_back(word.begin(), word.end());
  while (const std::optional<Neighbours> pair = Commonest(rest)) {
    const std::size_t product = add(*pair);
    for (Factors& word : rest) Contract(*pair, product, word);
  }
  for (const Factors& word : rest) {
    std::optional<std::size_t>& whole = plan.words.emplace_back();
    for (const std::size_t factor : word)
      whole = whole ? add({*whole, factor}) : factor;
  }
  return plan;
}

}  // namespace torc::termination
