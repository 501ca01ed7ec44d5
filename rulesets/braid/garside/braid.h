// A braid in left normal form: Delta^inf f_1 ... f_k, where no factor is 1 or
// Delta and each pair of neighbours is left-weighted.
//
// It is stored as g_1 ... g_k Delta^inf, with the power on the right. A product
// with one factor is then a pass of Algorithm 5 of Cha et al. (2001) that ends
// as soon as nothing moves or a Delta forms, for that Delta leaves by twisting
// only the factors behind it. So random words take linear time.

#ifndef TORC_RULESETS_BRAID_GARSIDE_BRAID_H_
#define TORC_RULESETS_BRAID_GARSIDE_BRAID_H_

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/structure.h"

namespace torc::braid {

// A value. Braids that meet in one operation must have the same structure.
class Braid {
 public:
  // Delta^power. `structure` must outlive the braid.
  explicit Braid(const Structure& structure, std::int64_t power = 0)
      : structure_(&structure) {
    MultiplyByDelta(power);
  }
  Braid(const Structure& structure, FactorView factor) : Braid(structure) {
    Multiply(factor);
  }
  // A copy takes no spare room, and assignment reuses what there is.
  Braid(const Braid& other) { *this = other; }
  Braid& operator=(const Braid& other);
  Braid(Braid&&) noexcept = default;
  Braid& operator=(Braid&&) noexcept = default;
  ~Braid() = default;

  const Structure& structure() const { return *structure_; }
  std::int64_t inf() const { return inf_; }
  std::int64_t sup() const { return inf_ + static_cast<std::int64_t>(length_); }
  // The canonical length k.
  std::size_t length() const { return length_; }
  bool IsIdentity() const { return inf_ == 0 && length_ == 0; }

  // f_(i+1), as it stands after Delta^inf.
  Factor FactorAt(std::size_t i) const {
    return structure_->Tau(Leading(i), inf_);
  }
  // g_(i+1): the same factor as it stands before Delta^inf. It costs nothing.
  FactorView Leading(std::size_t i) const {
    return {bytes_.data() + (first_ + i) * structure_->width(),
            structure_->width()};
  }

  // Becomes 1 in `structure`, and keeps its memory.
  void Reset(const Structure& structure);
  // Makes room for so many more factors on the right.
  void Reserve(std::size_t factors);

  // x f, x f^-1, x y and x Delta^power, in place.
  void Multiply(FactorView factor);
  void Divide(FactorView factor);
  void Multiply(const Braid& other);
  // False, with x of no use, if the meter ran out. In all braid code a step of
  // a meter is one entry of a permutation table.
  bool Multiply(const Braid& other, Meter& meter);
  void MultiplyByDelta(std::int64_t power) {
    if (structure_->strands() > 1) inf_ += power;
  }
  // f x and f^-1 x, in place.
  void LeftMultiply(FactorView factor);
  void LeftDivide(FactorView factor);
  // f^-1 x for a prefix f of Leading(0), which is cheaper.
  void DropPrefix(FactorView prefix);
  // f^-1 x f, and tau^power(x), in place.
  void Conjugate(FactorView factor);
  void Twist(std::int64_t power) { structure_->Twist(At(0), length_, power); }

  Braid Inverse() const;

  // Few bytes, which differ for any two braids of one structure.
  std::string Key() const;

  // Some total order. Both stop at the first difference.
  friend bool operator==(const Braid& a, const Braid& b) {
    return std::is_eq(a <=> b);
  }
  friend std::strong_ordering operator<=>(const Braid& a, const Braid& b);

  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Braid& braid) {
    return Hash::combine_contiguous(Hash::combine(std::move(hash), braid.inf_),
                                    braid.Leading(0).bytes,
                                    braid.length_ * braid.structure_->width());
  }

 private:
  Byte* At(std::size_t i) {
    return bytes_.data() + (first_ + i) * structure_->width();
  }
  // Makes room for more factors at both ends.
  void Spread();
  // Restores the normal form after the first factor has changed.
  void SweepForward();

  const Structure* structure_ = nullptr;
  std::int64_t inf_ = 0;
  std::size_t first_ = 0;  // Factors' worth of room before g_1.
  std::size_t length_ = 0;
  std::vector<Byte> bytes_;
};

Braid operator*(Braid a, const Braid& b);
Braid Power(const Braid& x, std::int64_t exponent);
// c^-1 x c.
Braid Conjugated(const Braid& x, const Braid& c);
// See Structure::Reversed.
Braid Reversed(const Braid& x);

// The right normal form is these factors in turn, then Delta^inf.
std::vector<Factor> RightFactors(const Braid& x);

Permutation PermutationOf(const Braid& x);
std::int64_t ExponentSum(const Braid& x);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_BRAID_H_
