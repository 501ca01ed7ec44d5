#include "rewrite/order/compare.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>

namespace torc {
namespace {

using LetterValues = std::span<const std::int64_t>;

std::strong_ordering CompareWeighted(LetterValues weights, WordView a,
                                     WordView b) {
  __int128 excess = 0;
  for (const Letter letter : a) excess += weights[letter];
  for (const Letter letter : b) excess -= weights[letter];
  return excess != 0 ? excess <=> 0 : a <=> b;
}

// Reads both words from one end. A lesser letter is passed over, and the word
// that passed one last is the greater if the two then run out together.
template <typename Iterator>
std::strong_ordering CompareRecursive(Iterator a, const Iterator& a_end,
                                      Iterator b, const Iterator& b_end) {
  std::strong_ordering tie = std::strong_ordering::equal;
  while (a != a_end && b != b_end) {
    if (*a == *b) {
      ++a;
      ++b;
    } else if (*a < *b) {
      ++a;
      tie = std::strong_ordering::greater;
    } else {
      ++b;
      tie = std::strong_ordering::less;
    }
  }
  if (a != a_end) return std::strong_ordering::greater;
  return b != b_end ? std::strong_ordering::less : tie;
}

// Shortlex on the letters of one level, ignoring all others.
std::strong_ordering CompareAtLevel(LetterValues levels, std::int64_t level,
                                    WordView a, WordView b) {
  const auto at_level = [&](Letter letter) { return levels[letter] == level; };
  std::strong_ordering first = std::strong_ordering::equal;
  auto i = std::find_if(a.begin(), a.end(), at_level);
  auto j = std::find_if(b.begin(), b.end(), at_level);
  while (i != a.end() && j != b.end()) {
    if (std::is_eq(first)) first = *i <=> *j;
    i = std::find_if(i + 1, a.end(), at_level);
    j = std::find_if(j + 1, b.end(), at_level);
  }
  if (i != a.end()) return std::strong_ordering::greater;
  return j != b.end() ? std::strong_ordering::less : first;
}

std::strong_ordering CompareWreath(LetterValues levels, WordView a,
                                   WordView b) {
  while (true) {
    // Without a common prefix, the first stretch is the one that differs.
    const std::size_t common =
        std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
    a.remove_prefix(common);
    b.remove_prefix(common);
    if (a.empty() || b.empty()) return a.size() <=> b.size();

    std::int64_t top = std::numeric_limits<std::int64_t>::min();
    for (const Letter letter : a) top = std::max(top, levels[letter]);
    for (const Letter letter : b) top = std::max(top, levels[letter]);
    const std::strong_ordering result = CompareAtLevel(levels, top, a, b);
    if (std::is_neq(result)) return result;

    const auto at_top = [&](Letter letter) { return levels[letter] == top; };
    a = WordView(a.begin(), std::find_if(a.begin(), a.end(), at_top));
    b = WordView(b.begin(), std::find_if(b.begin(), b.end(), at_top));
  }
}

}  // namespace

std::strong_ordering Compare(const Order& order, WordView a, WordView b) {
  switch (order.kind) {
    case Order::Kind::kShortlex:
      break;
    case Order::Kind::kWeighted:
      return CompareWeighted(order.values, a, b);
    case Order::Kind::kRecursive:
      return CompareRecursive(a.rbegin(), a.rend(), b.rbegin(), b.rend());
    case Order::Kind::kRightRecursive:
      return CompareRecursive(a.begin(), a.end(), b.begin(), b.end());
    case Order::Kind::kWreath:
      return CompareWreath(order.values, a, b);
  }
  return CompareShortlex(a, b);
}

}  // namespace torc
