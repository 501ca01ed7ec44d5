#include "rewrite/system/word.h"

#include <algorithm>

namespace torc {

void Add(const Counters& change, Counters& total) {
  if (total.size() < change.size()) total.resize(change.size());
  for (std::size_t i = 0; i < change.size(); ++i) total[i] += change[i];
}

std::strong_ordering CompareShortlex(WordView a, WordView b) {
  if (a.size() != b.size()) return a.size() <=> b.size();
  return a.compare(b) <=> 0;
}

Word Rotate(WordView word, std::size_t start) {
  Word rotated(word.substr(start));
  rotated += word.substr(0, start);
  return rotated;
}

// Two candidates are compared. If they first differ after k letters, neither
// the loser nor the k starts after it can be least (Shiloach, 1981).
std::size_t LeastRotation(WordView word) {
  const std::size_t n = word.size();
  const auto at = [&](std::size_t i) { return word[i < n ? i : i - n]; };
  std::size_t i = 0;
  std::size_t j = 1;
  std::size_t k = 0;
  while (i < n && j < n && k < n) {
    if (at(i + k) == at(j + k)) {
      ++k;
      continue;
    }
    (at(i + k) > at(j + k) ? i : j) += k + 1;
    if (i == j) ++j;
    k = 0;
  }
  return std::min(i, j);
}

Word Canonical(WordView word, Shape shape) {
  return Rotate(word, shape == Shape::kCycle ? LeastRotation(word) : 0);
}

}  // namespace torc
