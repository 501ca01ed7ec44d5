#include "rulesets/braid/solver/length.h"

#include <cstring>

namespace torc::braid {
namespace {

// A ruler goes this far past the denominator, since a product may lengthen it.
constexpr std::size_t kSpareMarks = 4;

// The factors that a negative infimum turns into their complements.
std::size_t DenominatorFactors(const Braid& x) {
  return std::min<std::size_t>(std::max<std::int64_t>(-x.inf(), 0), x.length());
}

}  // namespace

std::int64_t ReducedLength(const Braid& x) {
  return Ruler().Length(x, 0, ExponentSum(x));
}

std::size_t SharedHead(const Braid& a, const Braid& b) {
  const std::size_t most = std::min(a.length(), b.length());
  // A difference is likely to be near the end.
  std::size_t head = most - std::min<std::size_t>(most, 8);
  for (std::size_t back = 8;
       head > 0 && std::memcmp(a.Leading(0).bytes, b.Leading(0).bytes,
                               head * a.structure().width()) != 0;
       back *= 2) {
    head -= std::min(head, back);
  }
  while (head < most && a.Leading(head) == b.Leading(head)) ++head;
  return head;
}

std::int64_t Ruler::Length(const Braid& x, std::size_t head,
                           std::int64_t exponent_sum) const {
  if (x.inf() >= 0) return exponent_sum;
  const Structure& structure = x.structure();
  const std::size_t factors = DenominatorFactors(x);
  if (factors == x.length()) return -exponent_sum;
  const std::size_t shared = std::min({head, factors, marks()});
  std::int64_t denominator =
      -x.inf() * structure.delta_length() - sums_[shared];
  for (std::size_t i = shared; i < factors; ++i) {
    denominator -= structure.Length(x.Leading(i));
  }
  return exponent_sum + 2 * denominator;
}

void Ruler::Mark(const Braid& x, std::size_t head, const Ruler& other) {
  const std::size_t factors =
      std::min(DenominatorFactors(x) + kSpareMarks, x.length());
  const std::size_t shared = std::min({head, factors, other.marks()});
  sums_.assign(other.sums_.data(), other.sums_.data() + shared + 1);
  for (std::size_t i = shared; i < factors; ++i) {
    sums_.push_back(sums_.back() + x.structure().Length(x.Leading(i)));
  }
}

}  // namespace torc::braid
