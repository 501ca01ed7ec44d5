#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "doctest/doctest.h"
#include "rewrite/order/compare.h"
#include "tests/support/small_words.h"

namespace torc {
namespace {

using testing::AllWords;
using testing::W;
using Numbers = std::vector<std::int64_t>;

bool LiteralShortlexLess(const Word& u, const Word& v) {
  return u.size() != v.size() ? u.size() < v.size() : u < v;
}

bool LiteralWeightedLess(const Numbers& weights, const Word& u, const Word& v) {
  std::int64_t u_weight = 0;
  std::int64_t v_weight = 0;
  for (const Letter letter : u) u_weight += weights[letter];
  for (const Letter letter : v) v_weight += weights[letter];
  return u_weight != v_weight ? u_weight < v_weight : u < v;
}

// The recursive path order, taking letters off the right or the left end.
bool LiteralRecursiveLess(bool from_right, const Word& u, const Word& v) {
  if (v.empty()) return false;
  if (u.empty()) return true;
  const Letter a = from_right ? u.back() : u.front();
  const Letter b = from_right ? v.back() : v.front();
  const Word u_rest = u.substr(from_right ? 0 : 1, u.size() - 1);
  const Word v_rest = v.substr(from_right ? 0 : 1, v.size() - 1);
  if (a == b) return LiteralRecursiveLess(from_right, u_rest, v_rest);
  if (a < b) return LiteralRecursiveLess(from_right, u_rest, v);
  return u == v_rest || LiteralRecursiveLess(from_right, u, v_rest);
}

// Writes each word as w0 x1 w1 ... xn wn, with the x of level `level`.
bool LiteralWreathLess(const Numbers& levels, std::int64_t level, const Word& u,
                       const Word& v) {
  if (u == v) return false;
  const auto cut = [&](const Word& word, Word& tops) {
    std::vector<Word> stretches(1);
    for (const Letter letter : word) {
      if (levels[letter] == level) {
        tops += letter;
        stretches.emplace_back();
      } else {
        stretches.back() += letter;
      }
    }
    return stretches;
  };
  Word u_tops;
  Word v_tops;
  const std::vector<Word> us = cut(u, u_tops);
  const std::vector<Word> vs = cut(v, v_tops);
  if (u_tops != v_tops) return LiteralShortlexLess(u_tops, v_tops);
  const auto [i, j] = std::mismatch(us.begin(), us.end(), vs.begin());
  return LiteralWreathLess(levels, level - 1, *i, *j);
}

// On how many pairs of small words `order` is not the relation `less`.
template <typename Less>
int Disagreements(const Order& order, std::size_t letters, std::size_t length,
                  const Less& less) {
  const std::vector<Word> words = AllWords(letters, length);
  int count = 0;
  for (const Word& u : words) {
    for (const Word& v : words) {
      const std::strong_ordering result = Compare(order, u, v);
      count += std::is_lt(result) != less(u, v);
      count += std::is_eq(result) != (u == v);
    }
  }
  return count;
}

TEST_CASE("shortlex is length and then the first difference") {
  CHECK(Disagreements({}, 3, 4, LiteralShortlexLess) == 0);
}

TEST_CASE("the weighted order is weight and then the first difference") {
  for (const Numbers& weights : {Numbers{1, 1, 1}, {1, 2, 3}, {4, 1, 2}}) {
    CHECK(Disagreements({Order::Kind::kWeighted, weights}, 3, 5,
                        [&](const Word& u, const Word& v) {
                          return LiteralWeightedLess(weights, u, v);
                        }) == 0);
  }
}

TEST_CASE("length does not break a tie in weight") {
  CHECK(std::is_lt(Compare({Order::Kind::kWeighted, {1, 2}}, W("aa"), W("b"))));
}

TEST_CASE("huge weights do not overflow") {
  const Order order = {Order::Kind::kWeighted,
                       {std::numeric_limits<std::int64_t>::max(), 1}};
  CHECK(std::is_gt(Compare(order, W("aa"), W("b"))));
}

TEST_CASE("both recursive orders follow the recursive definition") {
  for (const bool from_right : {true, false}) {
    const Order order = {
        from_right ? Order::Kind::kRecursive : Order::Kind::kRightRecursive,
        {}};
    CHECK(Disagreements(order, 3, 5, [&](const Word& u, const Word& v) {
            return LiteralRecursiveLess(from_right, u, v);
          }) == 0);
  }
  CHECK(std::is_gt(Compare({Order::Kind::kRecursive, {}}, W("ab"), W("baa"))));
  CHECK(std::is_gt(
      Compare({Order::Kind::kRightRecursive, {}}, W("ba"), W("aab"))));
}

TEST_CASE("the wreath product follows its definition by levels") {
  for (const Numbers& levels :
       {Numbers{1, 1, 2, 2}, {2, 1, 2, 1}, {4, 3, 1, 3}, {1, 1, 1, 1}}) {
    CHECK(Disagreements({Order::Kind::kWreath, levels}, 4, 4,
                        [&](const Word& u, const Word& v) {
                          return LiteralWreathLess(levels, 4, u, v);
                        }) == 0);
  }
}

TEST_CASE("the recursive order is the wreath product of single letters") {
  CHECK(Disagreements({Order::Kind::kWreath, {1, 2, 3}}, 3, 5,
                      [](const Word& u, const Word& v) {
                        return LiteralRecursiveLess(true, u, v);
                      }) == 0);
}

}  // namespace
}  // namespace torc
