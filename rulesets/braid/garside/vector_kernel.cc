// The kernels that keep tables in vector registers, one byte to a strand.
//
// A product is then a byte shuffle. The meet in Artin's generators is an
// odd-even sort that swaps all neighbours at once which cross in both factors;
// see weak_order.h. Positions past the last strand are fixed points.
//
// Highway compiles this file once for each instruction set.

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <memory>
#include <numeric>
#include <vector>

#include "rulesets/braid/garside/kernel.h"

// Wider registers do not shuffle bytes across their whole width.
#define HWY_DISABLED_TARGETS (HWY_AVX3 | HWY_AVX3_DL | HWY_SSE4)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "rulesets/braid/garside/vector_kernel.cc"
#include "hwy/foreach_target.h"
// After foreach_target.h.
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace torc::braid::HWY_NAMESPACE {
#if HWY_TARGET == HWY_SCALAR || HWY_HAVE_SCALABLE

std::unique_ptr<Kernel> MakeKernel(Generators /*generators*/, int /*strands*/) {
  return nullptr;
}

#else
namespace hn = hwy::HWY_NAMESPACE;

using Lanes = hn::Full128<std::int8_t>;
using Vector = hn::Vec<Lanes>;
using Mask = hn::Mask<Lanes>;
constexpr Lanes kLanes;

HWY_INLINE Vector Load(const Byte* bytes) {
  return hn::LoadU(kLanes, reinterpret_cast<const std::int8_t*>(bytes));
}
HWY_INLINE void Store(Vector vector, Byte* bytes) {
  hn::StoreU(vector, kLanes, reinterpret_cast<std::int8_t*>(bytes));
}
HWY_INLINE bool Same(Vector a, Vector b) { return hn::AllTrue(kLanes, a == b); }
HWY_INLINE Vector Positions() { return hn::Iota(kLanes, 0); }
// The permutation a, then b.
HWY_INLINE Vector Then(Vector a, Vector b) {
  return hn::TableLookupBytes(b, a);
}

// A permutation of up to 16 strands. Inverting a table would cost as much as a
// meet, so the inverse is carried along.
struct Tables {
  Vector forward;
  Vector inverse;
};

HWY_INLINE Tables LoadTables(const Byte* a) { return {Load(a), Load(a + 16)}; }
HWY_INLINE void StoreTables(Tables a, Byte* out) {
  Store(a.forward, out);
  Store(a.inverse, out + 16);
}
HWY_INLINE Tables Inverted(Tables a) { return {a.inverse, a.forward}; }
HWY_INLINE Tables Then(Tables a, Tables b) {
  return {Then(a.forward, b.forward), Then(b.inverse, a.inverse)};
}

// Both divide a and b on the left by their meet.

HWY_INLINE void DivideByArtinMeet(Tables& a, Tables& b) {
  static constexpr Byte kPartners[2][16] = {
      {1, 0, 3, 2, 5, 4, 7, 6, 9, 8, 11, 10, 13, 12, 15, 14},
      {0, 2, 1, 4, 3, 6, 5, 8, 7, 10, 9, 12, 11, 14, 13, 15}};
  for (bool swapped = true; swapped;) {
    HWY_UNROLL(2)
    for (const auto& bytes : kPartners) {
      const Vector partner = Load(bytes);
      const Mask upper = Positions() > partner;
      const Vector next_a = Then(partner, a.forward);
      const Vector next_b = Then(partner, b.forward);
      const Mask swap = hn::And(hn::Xor(a.forward > next_a, upper),
                                hn::Xor(b.forward > next_b, upper));
      const Vector swaps = hn::IfThenElse(swap, partner, Positions());
      a = {hn::IfThenElse(swap, next_a, a.forward), Then(a.inverse, swaps)};
      b = {hn::IfThenElse(swap, next_b, b.forward), Then(b.inverse, swaps)};
      swapped = !hn::AllFalse(kLanes, swap);
    }
  }
}

// The highest strand of each cycle, by pointer doubling.
HWY_INLINE Vector CycleTops(Vector table) {
  Vector top = hn::Max(Positions(), table);
  HWY_UNROLL(3)
  for (int i = 0; i < 3; ++i) {
    table = Then(table, table);
    top = hn::Max(top, Then(table, top));
  }
  return top;
}

HWY_INLINE void DivideByBandMeet(Tables& a, Tables& b) {
  // Strands of one block of the meet get one name. Each then looks around the
  // circle for the nearest and the farthest of that name.
  const Vector names =
      hn::Or(hn::ShiftLeft<4>(CycleTops(a.forward)), CycleTops(b.forward));
  const Vector fifteen = hn::Set(kLanes, 15);
  Vector ahead = hn::Zero(kLanes);
  Vector behind = hn::Zero(kLanes);
  HWY_UNROLL(15)
  for (std::int8_t turn = 1; turn < 16; ++turn) {
    const Vector step = hn::Set(kLanes, turn);
    const Mask same =
        Then(hn::And(Positions() + step, fifteen), names) == names;
    ahead =
        hn::Max(ahead, hn::IfThenElseZero(same, hn::Set(kLanes, 16 - turn)));
    behind = hn::Max(behind, hn::IfThenElseZero(same, step));
  }
  const Tables inverse = {hn::And(Positions() + behind, fifteen),
                          hn::And(Positions() - ahead, fifteen)};
  a = Then(inverse, a);
  b = Then(inverse, b);
}

template <Generators kGenerators>
class ShuffleKernel final : public Kernel {
 public:
  explicit ShuffleKernel(int strands) : n_(strands) {
    const Permutation delta = DeltaTable(kGenerators, strands);
    Encode(IdentityPermutation(strands).data(), powers_[0]);
    Encode(delta.data(), powers_[1]);
    for (int i = 2; i < 16; ++i)
      Product(powers_[i - 1], powers_[1], powers_[i]);
  }

  std::size_t Width() const override { return 32; }
  void Encode(const Strand* table, Byte* out) const override {
    Store(Positions(), out);
    Store(Positions(), out + 16);
    for (int i = 0; i < n_; ++i) {
      out[i] = table[i];
      out[16 + table[i]] = i;
    }
  }
  void Decode(const Byte* a, Strand* table) const override {
    std::copy_n(a, n_, table);
  }
  void Product(const Byte* a, const Byte* b, Byte* out) const override {
    StoreTables(Then(LoadTables(a), LoadTables(b)), out);
  }
  void LeftQuotient(const Byte* a, const Byte* b, Byte* out) const override {
    StoreTables(Then(Inverted(LoadTables(a)), LoadTables(b)), out);
  }
  void RightQuotient(const Byte* a, const Byte* b, Byte* out) const override {
    StoreTables(Then(LoadTables(a), Inverted(LoadTables(b))), out);
  }
  void Meet(const Byte* a, const Byte* b, Byte* out) const override {
    StoreTables(MeetOf(LoadTables(a), LoadTables(b)), out);
  }
  void RightMeet(const Byte* a, const Byte* b, Byte* out) const override {
    if (kGenerators == Generators::kBand) return Meet(a, b, out);
    StoreTables(
        Inverted(MeetOf(Inverted(LoadTables(a)), Inverted(LoadTables(b)))),
        out);
  }
  void Twist(Byte* factors, std::size_t count, int power) const override {
    const Tables delta = LoadTables(powers_[power]);
    for (; count-- > 0; factors += 32) {
      StoreTables(Then(Then(Inverted(delta), LoadTables(factors)), delta),
                  factors);
    }
  }
  Weighing Weigh(Byte* a, Byte* b) const override {
    const Tables delta = LoadTables(powers_[1]);
    Tables room = Then(Inverted(LoadTables(a)), delta);
    Tables second = LoadTables(b);
    DivideByMeet(room, second);
    if (Same(second.forward, Load(b))) return {};
    StoreTables(Then(delta, Inverted(room)), a);
    StoreTables(second, b);
    return {true, Same(room.forward, Positions()),
            Same(second.forward, Positions())};
  }

 private:
  static HWY_INLINE void DivideByMeet(Tables& a, Tables& b) {
    if (kGenerators == Generators::kArtin) return DivideByArtinMeet(a, b);
    DivideByBandMeet(a, b);
  }
  static HWY_INLINE Tables MeetOf(Tables a, Tables b) {
    Tables rest = a;
    DivideByMeet(rest, b);
    return Then(a, Inverted(rest));
  }

  int n_;
  Byte powers_[16][32];  // Of Delta.
};

// A table of 32 kParts strands, with the even and the odd positions apart, so
// that neighbours lie in the same lane. Entries are offset to compare as
// signed.
template <int kParts>
struct Row {
  explicit HWY_INLINE Row(const Byte* table) {
    for (int k = 0; k < kParts; ++k) {
      const Vector low = hn::Xor(Load(table + 32 * k), hn::SignBit(kLanes));
      const Vector high =
          hn::Xor(Load(table + 32 * k + 16), hn::SignBit(kLanes));
      even[k] = hn::ConcatEven(kLanes, high, low);
      odd[k] = hn::ConcatOdd(kLanes, high, low);
    }
    even[kParts] = hn::Set(kLanes, 127);
  }
  HWY_INLINE void Write(Byte* table) const {
    for (int k = 0; k < kParts; ++k) {
      Store(hn::Xor(hn::InterleaveLower(kLanes, even[k], odd[k]),
                    hn::SignBit(kLanes)),
            table + 32 * k);
      Store(hn::Xor(hn::InterleaveUpper(kLanes, even[k], odd[k]),
                    hn::SignBit(kLanes)),
            table + 32 * k + 16);
    }
  }

  Vector even[kParts + 1];
  Vector odd[kParts];
};

// Where both tables descend from low to high, swaps them, and says where.
HWY_INLINE Vector SwapCrossing(Vector& low_a, Vector& high_a, Vector& low_b,
                               Vector& high_b) {
  const Mask swap = hn::And(low_a > high_a, low_b > high_b);
  const Vector a = hn::IfThenElseZero(swap, hn::Xor(low_a, high_a));
  const Vector b = hn::IfThenElseZero(swap, hn::Xor(low_b, high_b));
  low_a = hn::Xor(low_a, a);
  high_a = hn::Xor(high_a, a);
  low_b = hn::Xor(low_b, b);
  high_b = hn::Xor(high_b, b);
  return a;
}

// Divides two tables on the left by their meet, in place.
template <int kParts>
void DivideRowsByMeet(Byte* first, Byte* second) {
  Row<kParts> a(first);
  Row<kParts> b(second);
  for (bool swapped = true; swapped;) {
    HWY_UNROLL(8)
    for (int k = 0; k < kParts; ++k) {
      SwapCrossing(a.even[k], a.odd[k], b.even[k], b.odd[k]);
    }
    // Now each odd position meets the even one of the next lane.
    Vector any = hn::Zero(kLanes);
    Vector last_a = hn::ShiftLeftBytes<15>(kLanes, a.even[0]);
    Vector last_b = hn::ShiftLeftBytes<15>(kLanes, b.even[0]);
    HWY_UNROLL(8)
    for (int k = 0; k < kParts; ++k) {
      Vector next_a =
          hn::CombineShiftRightBytes<1>(kLanes, a.even[k + 1], a.even[k]);
      Vector next_b =
          hn::CombineShiftRightBytes<1>(kLanes, b.even[k + 1], b.even[k]);
      any = hn::Or(any, SwapCrossing(a.odd[k], next_a, b.odd[k], next_b));
      a.even[k] = hn::CombineShiftRightBytes<15>(kLanes, next_a, last_a);
      b.even[k] = hn::CombineShiftRightBytes<15>(kLanes, next_b, last_b);
      last_a = next_a;
      last_b = next_b;
    }
    swapped = !Same(any, hn::Zero(kLanes));
  }
  a.Write(first);
  b.Write(second);
}

// Artin's generators on up to 32 kParts strands. Only the meet is in vectors.
template <int kParts>
class RowKernel final : public Kernel {
 public:
  explicit RowKernel(int strands) : n_(strands) {
    std::iota(identity_, identity_ + kWidth, Byte{0});
  }

  std::size_t Width() const override { return kWidth; }
  void Encode(const Strand* table, Byte* out) const override {
    std::copy_n(table, n_, Blank(out));
  }
  void Decode(const Byte* a, Strand* table) const override {
    std::copy_n(a, n_, table);
  }
  void Product(const Byte* a, const Byte* b, Byte* out) const override {
    Blank(out);
    for (int i = 0, n = n_; i < n; ++i) out[i] = b[a[i]];
  }
  void LeftQuotient(const Byte* a, const Byte* b, Byte* out) const override {
    Blank(out);
    HWY_UNROLL(4)
    for (int i = 0, n = n_; i < n; ++i) out[a[i]] = b[i];
  }
  void RightQuotient(const Byte* a, const Byte* b, Byte* out) const override {
    Byte inverse[kWidth];
    LeftQuotient(b, identity_, inverse);
    Product(a, inverse, out);
  }
  void Meet(const Byte* a, const Byte* b, Byte* out) const override {
    Byte first[kWidth];
    Byte second[kWidth];
    std::memcpy(first, a, kWidth);
    std::memcpy(second, b, kWidth);
    DivideRowsByMeet<kParts>(first, second);
    RightQuotient(a, first, out);
  }
  void RightMeet(const Byte* a, const Byte* b, Byte* out) const override {
    Byte first[kWidth];
    Byte second[kWidth];
    LeftQuotient(a, identity_, first);
    LeftQuotient(b, identity_, second);
    DivideRowsByMeet<kParts>(first, second);
    Product(first, a, out);
  }
  void Twist(Byte* factors, std::size_t count, int /*power*/) const override {
    static constexpr Byte kReversal[16] = {15, 14, 13, 12, 11, 10, 9, 8,
                                           7,  6,  5,  4,  3,  2,  1, 0};
    const int n = n_;
    const Vector last = hn::Set(kLanes, static_cast<std::int8_t>(n - 1));
    for (Byte old[kWidth]; count-- > 0; factors += kWidth) {
      std::memcpy(old, factors, kWidth);
      for (int i = 0; i < n; i += 16) {
        const int to = std::min(i, n - 16);
        Store(last - Then(Load(kReversal), Load(old + n - 16 - to)),
              factors + to);
      }
    }
  }
  Weighing Weigh(Byte* a, Byte* b) const override {
    const int last = n_ - 1;
    Byte room[kWidth];  // a^-1 Delta.
    Byte second[kWidth];
    Blank(room);
    HWY_UNROLL(4)
    for (int i = 0; i <= last; ++i) room[a[i]] = last - i;
    std::memcpy(second, b, kWidth);
    DivideRowsByMeet<kParts>(room, second);
    if (Equal(second, b)) return {};
    HWY_UNROLL(4)
    for (int i = 0; i <= last; ++i) a[last - room[i]] = i;
    std::memcpy(b, second, kWidth);
    return {true, Equal(room, identity_), Equal(second, identity_)};
  }

 private:
  static constexpr int kWidth = 32 * kParts;

  Byte* Blank(Byte* table) const {
    std::memcpy(table, identity_, kWidth);
    return table;
  }
  static bool Equal(const Byte* a, const Byte* b) {
    Vector differences = hn::Zero(kLanes);
    for (int i = 0; i < kWidth; i += 16) {
      differences = hn::Or(differences, hn::Xor(Load(a + i), Load(b + i)));
    }
    return Same(differences, hn::Zero(kLanes));
  }

  int n_;
  Byte identity_[kWidth];
};

std::unique_ptr<Kernel> MakeKernel(Generators generators, int strands) {
  if (generators == Generators::kBand) {
    if (strands > 16) return nullptr;
    return std::make_unique<ShuffleKernel<Generators::kBand>>(strands);
  }
  if (strands <= 16) {
    return std::make_unique<ShuffleKernel<Generators::kArtin>>(strands);
  }
  if (strands <= 32) return std::make_unique<RowKernel<1>>(strands);
  if (strands <= 64) return std::make_unique<RowKernel<2>>(strands);
  if (strands <= 128) return std::make_unique<RowKernel<4>>(strands);
  if (strands <= 256) return std::make_unique<RowKernel<8>>(strands);
  return nullptr;
}

#endif
}  // namespace torc::braid::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace torc::braid {

// Highway's own dispatch needs its shared library, which calibrates a timer for
// 4 ms when it is loaded: longer than many commands take.
std::vector<KernelMaker> VectorKernelMakers() {
  std::vector<KernelMaker> makers;
#if HWY_TARGETS & HWY_AVX2
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
      __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma")) {
    makers.push_back(&N_AVX2::MakeKernel);
  }
#endif
#if HWY_TARGETS & HWY_SSSE3
  if (__builtin_cpu_supports("ssse3")) makers.push_back(&N_SSSE3::MakeKernel);
#endif
  makers.push_back(&HWY_STATIC_DISPATCH(MakeKernel));
  return makers;
}

}  // namespace torc::braid
#endif
