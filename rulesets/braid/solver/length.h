// The reduced Garside length: Definition 2.1 of Garber, Kaplan, Teicher, Tsaban
// and Vishne, "Probabilistic solutions of equations in the braid group".
//
// It counts the atoms in the fraction a^-1 b of a braid, so a braid and its
// inverse are equally long. With the infimum -r, a is what the first r factors
// leave of Delta^r, and |b| - |a| is the exponent sum. So only those r factors
// are measured, and a product on the right seldom changes any of them.

#ifndef TORC_RULESETS_BRAID_SOLVER_LENGTH_H_
#define TORC_RULESETS_BRAID_SOLVER_LENGTH_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

std::int64_t ReducedLength(const Braid& x);

// How many factors two normal forms start with alike.
std::size_t SharedHead(const Braid& a, const Braid& b);

// What is known of one braid, to measure another that starts with `head` of its
// factors.
class Ruler {
 public:
  // Knows nothing, and so serves for any braid.
  Ruler() = default;

  std::int64_t Length(const Braid& x, std::size_t head,
                      std::int64_t exponent_sum) const;
  // The same without the braid, if what follows the head does not matter.
  std::optional<std::int64_t> LengthFromHead(const Structure& structure,
                                             std::size_t head, std::int64_t inf,
                                             std::int64_t exponent_sum) const {
    if (inf >= 0) return exponent_sum;
    if (std::cmp_greater(-inf, std::min(head, marks()))) return std::nullopt;
    return exponent_sum + 2 * (-inf * structure.delta_length() - sums_[-inf]);
  }
  // Becomes the ruler of `x`, which starts with `head` factors of the other's.
  void Mark(const Braid& x, std::size_t head, const Ruler& other);

 private:
  std::size_t marks() const { return sums_.size() - 1; }

  // The atoms in the first 0, 1, 2, ... factors.
  std::vector<std::int64_t> sums_ = {0};
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_SOLVER_LENGTH_H_
