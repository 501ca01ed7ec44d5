#include "rulesets/braid/garside/braid.h"

#include <algorithm>
#include <bit>
#include <cstring>

namespace torc::braid {

Braid& Braid::operator=(const Braid& other) {
  if (this == &other) return *this;
  structure_ = other.structure_;
  inf_ = other.inf_;
  first_ = 0;
  length_ = other.length_;
  const std::size_t size = length_ * structure_->width();
  if (bytes_.size() < size) bytes_.resize(size);
  std::copy_n(other.Leading(0).bytes, size, bytes_.data());
  return *this;
}

void Braid::Reset(const Structure& structure) {
  structure_ = &structure;
  inf_ = 0;
  first_ = length_ = 0;
}

void Braid::Reserve(std::size_t factors) {
  bytes_.resize(std::max(bytes_.size(),
                         (first_ + length_ + factors) * structure_->width()));
}

void Braid::Spread() {
  const std::size_t width = structure_->width();
  const std::size_t margin = length_ / 4 + (width == 1 ? 8 : 2);
  bytes_.resize(std::max(bytes_.size(), (length_ + 3 * margin) * width));
  std::memmove(bytes_.data() + margin * width, At(0), length_ * width);
  first_ = margin;
}

void Braid::Multiply(FactorView factor) {
  const Structure& structure = *structure_;
  if (factor == structure.identity()) return;
  if (factor == structure.delta()) {
    ++inf_;
    return;
  }
  const std::size_t width = factor.width;
  if ((first_ + length_ + 1) * width > bytes_.size()) {
    const Factor kept(factor);  // It may be one of ours.
    Spread();
    CopyFactor(kept, At(length_));
  } else {
    CopyFactor(factor, At(length_));
  }
  const Kernel& kernel = structure.kernel();
  Byte* const begin = At(0);
  Byte* second = At(length_++);
  structure.Twist(second, 1, -inf_);
  for (; second != begin; second -= width) {
    const Weighing weighing = kernel.Weigh(second - width, second);
    if (!weighing.moved) return;
    // Only the new factor can be used up.
    if (weighing.second_is_identity) --length_;
    if (weighing.first_is_delta) {
      const auto behind = static_cast<std::size_t>(At(length_--) - second);
      std::memmove(second - width, second, behind);
      structure.Twist(second - width, behind / width, -1);
      ++inf_;
      return;
    }
  }
}

void Braid::Divide(FactorView factor) {
  Multiply(structure_->Complement(factor));
  MultiplyByDelta(-1);
}

void Braid::Multiply(const Braid& other) {
  Meter unlimited;
  Multiply(other, unlimited);
}

bool Braid::Multiply(const Braid& other, Meter& meter) {
  if (this == &other) return Multiply(Braid(other), meter);
  std::size_t done = 0;
  while (done < other.length_) {
    // A pass may run the whole length of the form, but seldom does.
    if (!meter.Spend(structure_->strands() * (1 + length_ / 16))) return false;
    const FactorView next = other.Leading(done++);
    Multiply(next);
    if (length_ > 0 && FactorAt(length_ - 1) == next) break;
  }
  // Once a factor stays as it was, so do all that follow it.
  if (const std::size_t rest = other.length_ - done; rest > 0) {
    Reserve(rest);
    std::memcpy(At(length_), other.Leading(done).bytes,
                rest * structure_->width());
    structure_->Twist(At(length_), rest, -inf_);
    length_ += rest;
  }
  inf_ += other.inf_;
  return true;
}

void Braid::SweepForward() {
  const std::size_t width = structure_->width();
  bool starts_with_delta = false;
  for (std::size_t i = 0; i + 1 < length_; ++i) {
    const Weighing weighing = structure_->kernel().Weigh(At(i), At(i + 1));
    if (!weighing.moved) break;
    starts_with_delta |= weighing.first_is_delta;
    if (weighing.second_is_identity) {
      std::memmove(At(1), At(0), (i + 1) * width);
      ++first_;
      --length_;
      break;
    }
  }
  if (starts_with_delta) {
    ++first_;
    --length_;
    ++inf_;
    Twist(-1);
  }
}

void Braid::LeftMultiply(FactorView factor) {
  if (factor == structure_->identity()) return;
  if (factor == structure_->delta()) {
    Twist(-1);
    ++inf_;
    return;
  }
  const Factor kept(factor);  // It may be one of ours.
  if (first_ == 0) Spread();
  --first_;
  ++length_;
  CopyFactor(kept, At(0));
  SweepForward();
}

void Braid::LeftDivide(FactorView factor) {
  if (length_ > 0 && structure_->IsPrefix(factor, Leading(0))) {
    return DropPrefix(factor);
  }
  LeftMultiply(structure_->LeftComplement(factor));
  Twist(1);
  MultiplyByDelta(-1);
}

void Braid::DropPrefix(FactorView prefix) {
  if (prefix == Leading(0)) {
    ++first_;
    --length_;
    return;
  }
  CopyFactor(structure_->LeftQuotient(prefix, Leading(0)), At(0));
  SweepForward();
}

void Braid::Conjugate(FactorView factor) {
  const Factor kept(factor);  // It may be one of ours.
  Multiply(kept);
  LeftDivide(kept);
}

Braid Braid::Inverse() const {
  Braid inverse(*structure_, -sup());
  inverse.length_ = length_;
  inverse.bytes_.resize(length_ * structure_->width());
  for (std::size_t i = 0; i < length_; ++i) {
    structure_->kernel().LeftQuotient(Leading(length_ - 1 - i).bytes,
                                      structure_->delta().bytes(),
                                      inverse.At(i));
    structure_->Twist(inverse.At(i), 1, inf_ + static_cast<std::int64_t>(i));
  }
  return inverse;
}

std::string Braid::Key() const {
  std::string key;
  // The infimum, sign last, seven bits to a byte.
  auto rest = static_cast<std::uint64_t>(inf_ < 0 ? ~inf_ : inf_) << 1 |
              (inf_ < 0 ? 1 : 0);
  for (; rest >= 128; rest >>= 7) key.push_back(static_cast<char>(rest | 128));
  key.push_back(static_cast<char>(rest));
  if (structure_->width() == 1) {
    if (length_ > 0) {
      key.append(reinterpret_cast<const char*>(Leading(0).bytes), length_);
    }
    return key;
  }
  // Each table, less its last entry, in as few bits as hold a strand.
  const int last = structure_->strands() - 1;
  const auto bits = static_cast<int>(std::bit_width<unsigned>(last));
  key.reserve(key.size() + length_ * ((last * bits + 7) / 8));
  Strand table[kMaxStrands];
  for (std::size_t i = 0; i < length_; ++i) {
    structure_->kernel().Decode(Leading(i).bytes, table);
    std::uint32_t pending = 0;
    int count = 0;
    for (int j = 0; j < last; ++j) {
      pending |= static_cast<std::uint32_t>(table[j]) << count;
      for (count += bits; count >= 8; count -= 8, pending >>= 8) {
        key.push_back(static_cast<char>(pending));
      }
    }
    if (count > 0) key.push_back(static_cast<char>(pending));
  }
  return key;
}

std::strong_ordering operator<=>(const Braid& a, const Braid& b) {
  if (a.inf_ != b.inf_) return a.inf_ <=> b.inf_;
  if (a.length_ != b.length_ || a.length_ == 0) return a.length_ <=> b.length_;
  return std::memcmp(a.Leading(0).bytes, b.Leading(0).bytes,
                     a.length_ * a.structure_->width()) <=> 0;
}

Braid operator*(Braid a, const Braid& b) {
  a.Multiply(b);
  return a;
}

Braid Power(const Braid& x, std::int64_t exponent) {
  if (exponent < 0) return Power(x, -exponent).Inverse();
  Braid power(x.structure());
  for (Braid square = x; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) power.Multiply(square);
    if (exponent > 1) square.Multiply(square);
  }
  return power;
}

Braid Conjugated(const Braid& x, const Braid& c) { return c.Inverse() * x * c; }

Braid Reversed(const Braid& x) {
  Braid reversed(x.structure(), x.inf());
  for (std::size_t i = x.length(); i-- > 0;) {
    reversed.Multiply(x.structure().Reversed(x.Leading(i)));
  }
  return reversed;
}

std::vector<Factor> RightFactors(const Braid& x) {
  const Braid reversed = Reversed(x);
  std::vector<Factor> factors;
  factors.reserve(reversed.length());
  for (std::size_t i = reversed.length(); i-- > 0;) {
    factors.push_back(x.structure().Reversed(reversed.FactorAt(i)));
  }
  return factors;
}

Permutation PermutationOf(const Braid& x) {
  const Structure& structure = x.structure();
  Permutation ends = IdentityPermutation(structure.strands());
  Permutation table = ends;
  const auto follow = [&](FactorView factor) {
    structure.kernel().Decode(factor.bytes, table.data());
    for (Strand& end : ends) end = table[end];
  };
  for (std::size_t i = 0; i < x.length(); ++i) follow(x.Leading(i));
  const int order = structure.full_twist();
  for (auto i = (x.inf() % order + order) % order; i > 0; --i) {
    follow(structure.delta());
  }
  return ends;
}

std::int64_t ExponentSum(const Braid& x) {
  std::int64_t sum = x.inf() * x.structure().delta_length();
  for (std::size_t i = 0; i < x.length(); ++i) {
    sum += x.structure().Length(x.Leading(i));
  }
  return sum;
}

}  // namespace torc::braid
