// The portable kernel: a factor is its permutation table.

#include <algorithm>
#include <cstring>
#include <memory>

#include "rulesets/braid/garside/kernel.h"
#include "rulesets/braid/garside/partition.h"
#include "rulesets/braid/garside/weak_order.h"

namespace torc::braid {
namespace {

const Strand* TableAt(const Byte* bytes) {
  return reinterpret_cast<const Strand*>(bytes);
}
Strand* TableAt(Byte* bytes) { return reinterpret_cast<Strand*>(bytes); }

// What the presentations share: the symmetric group.
class ArrayKernel : public Kernel {
 public:
  ArrayKernel(Generators generators, int strands)
      : n_(strands),
        identity_(IdentityPermutation(strands)),
        delta_(DeltaTable(generators, strands)) {}

  std::size_t Width() const final { return n_ * sizeof(Strand); }
  void Encode(const Strand* table, Byte* out) const final {
    std::memcpy(out, table, Width());
  }
  void Decode(const Byte* a, Strand* table) const final {
    std::memcpy(table, a, Width());
  }
  void Product(const Byte* a, const Byte* b, Byte* out) const final {
    for (int i = 0; i < n_; ++i) TableAt(out)[i] = TableAt(b)[TableAt(a)[i]];
  }
  void LeftQuotient(const Byte* a, const Byte* b, Byte* out) const final {
    for (int i = 0; i < n_; ++i) TableAt(out)[TableAt(a)[i]] = TableAt(b)[i];
  }
  void RightQuotient(const Byte* a, const Byte* b, Byte* out) const final {
    Strand inverse[kMaxStrands];
    Invert(TableAt(b), inverse);
    for (int i = 0; i < n_; ++i) TableAt(out)[i] = inverse[TableAt(a)[i]];
  }

 protected:
  void Invert(const Strand* table, Strand* out) const {
    for (int i = 0; i < n_; ++i) out[table[i]] = i;
  }
  bool Same(const Strand* table, const Permutation& other) const {
    return std::equal(other.begin(), other.end(), table);
  }

  const int n_;
  const Permutation identity_;
  const Permutation delta_;
};

class ArtinArrayKernel final : public ArrayKernel {
 public:
  explicit ArtinArrayKernel(int strands)
      : ArrayKernel(Generators::kArtin, strands) {}

  void Meet(const Byte* a, const Byte* b, Byte* out) const override {
    Strand inverse[kMaxStrands];
    SortMeet(n_, TableAt(a), TableAt(b), inverse);
    Invert(inverse, TableAt(out));
  }
  void RightMeet(const Byte* a, const Byte* b, Byte* out) const override {
    Strand a_reversed[kMaxStrands];
    Strand b_reversed[kMaxStrands];
    Invert(TableAt(a), a_reversed);
    Invert(TableAt(b), b_reversed);
    SortMeet(n_, a_reversed, b_reversed, TableAt(out));
  }
  void Twist(Byte* factors, std::size_t count, int /*power*/) const override {
    for (Strand* table = TableAt(factors); count-- > 0; table += n_) {
      for (int i = 0, j = n_ - 1; i <= j; ++i, --j) {
        const Strand low = table[i];
        table[i] = n_ - 1 - table[j];
        table[j] = n_ - 1 - low;
      }
    }
  }
  Weighing Weigh(Byte* a, Byte* b) const override {
    Strand* const first = TableAt(a);
    Strand* const second = TableAt(b);
    Strand room[kMaxStrands];  // a^-1 Delta.
    Strand order[kMaxStrands];
    for (int i = 0; i < n_; ++i) room[first[i]] = n_ - 1 - i;
    if (!SortMeet(n_, room, second, order)) return {};
    for (int i = 0; i < n_; ++i) {
      first[n_ - 1 - room[order[i]]] = i;
      order[i] = second[order[i]];
    }
    std::copy_n(order, n_, second);
    return {true, Same(first, delta_), Same(second, identity_)};
  }
};

class BandArrayKernel final : public ArrayKernel {
 public:
  explicit BandArrayKernel(int strands)
      : ArrayKernel(Generators::kBand, strands) {}

  void Meet(const Byte* a, const Byte* b, Byte* out) const override {
    PartitionMeet(n_, TableAt(a), TableAt(b), TableAt(out));
  }
  void RightMeet(const Byte* a, const Byte* b, Byte* out) const override {
    Meet(a, b, out);
  }
  void Twist(Byte* factors, std::size_t count, int power) const override {
    Strand turned[kMaxStrands];
    for (Strand* table = TableAt(factors); count-- > 0; table += n_) {
      for (int i = 0; i < n_; ++i) {
        turned[i] = table[i] + power - (table[i] + power >= n_ ? n_ : 0);
      }
      std::rotate_copy(turned, turned + n_ - power, turned + n_, table);
    }
  }
  Weighing Weigh(Byte* a, Byte* b) const override {
    Strand* const first = TableAt(a);
    Strand* const second = TableAt(b);
    Strand room[kMaxStrands];  // a^-1 Delta.
    Strand meet[kMaxStrands];
    for (int i = 0; i < n_; ++i) room[first[i]] = delta_[i];
    PartitionMeet(n_, room, second, meet);
    if (Same(meet, identity_)) return {};
    for (int i = 0; i < n_; ++i) {
      first[i] = meet[first[i]];
      room[meet[i]] = second[i];
    }
    std::copy_n(room, n_, second);
    return {true, Same(first, delta_), Same(second, identity_)};
  }
};

}  // namespace

std::unique_ptr<Kernel> MakeArrayKernel(Generators generators, int strands) {
  if (generators == Generators::kArtin) {
    return std::make_unique<ArtinArrayKernel>(strands);
  }
  return std::make_unique<BandArrayKernel>(strands);
}

}  // namespace torc::braid
