#include "rewrite/complete/inverses.h"

#include <algorithm>

#include "rewrite/order/compare.h"

namespace torc {
namespace {

// The greatest n up to `most` for which `holds`, given that it holds up to some
// n and not beyond. Tries 1 first, since the answer is mostly 0.
template <typename Predicate>
std::size_t GreatestThatHolds(std::size_t most, Predicate holds) {
  std::size_t least = 0;
  while (least < most) {
    const std::size_t tried = std::min(2 * least + 1, (least + most + 1) / 2);
    if (holds(tried)) {
      least = tried;
    } else {
      most = tried - 1;
    }
  }
  return least;
}

}  // namespace

void Inverses::Learn(Letter x, Letter y) {
  after_[x] = std::min(after_[x], y);
  before_[y] = std::min(before_[y], x);
}

void Inverses::Cancel(Equation& equation) const {
  auto& [u, v] = equation;
  while (!u.empty() && !v.empty() && u.back() == v.back() &&
         after_[u.back()] != kUnknown) {
    u.pop_back();
    v.pop_back();
  }
  std::size_t shared = 0;
  while (shared < std::min(u.size(), v.size()) && u[shared] == v[shared] &&
         before_[u[shared]] != kUnknown) {
    ++shared;
  }
  u.erase(0, shared);
  v.erase(0, shared);
}

bool Inverses::Balance(const Order& order, const Equation& equation,
                       Equation& balanced) const {
  const WordView left = equation.left;
  Word& right = balanced.right;
  // Sets `right` for a move of `front` and `back` letters.
  const auto move = [&](std::size_t front, std::size_t back) {
    right.clear();
    for (std::size_t i = front; i-- > 0;) right += before_[left[i]];
    right += equation.right;
    for (std::size_t i = 1; i <= back; ++i) {
      right += after_[left[left.size() - i]];
    }
    return left.substr(front, left.size() - front - back);
  };
  const auto stays_greater = [&](std::size_t front, std::size_t back) {
    const WordView rest = move(front, back);
    return right.find(kUnknown) == Word::npos &&
           std::is_gt(Compare(order, rest, right));
  };
  const std::size_t back = GreatestThatHolds(
      left.size() - 1, [&](std::size_t n) { return stays_greater(0, n); });
  const std::size_t front =
      GreatestThatHolds(left.size() - 1 - back,
                        [&](std::size_t n) { return stays_greater(n, back); });
  if (front + back == 0) return false;
  balanced.left = move(front, back);
  return true;
}

}  // namespace torc
