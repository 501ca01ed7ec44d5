// The arithmetic of canonical factors, on raw bytes.
//
// A kernel chooses how to store a factor: as a permutation table, as a pair of
// vector registers, or as a row number. Equal factors have equal bytes, and
// bytes sort in the same order whichever kernel a processor gets. All
// other code goes through Structure, and is the same for every kernel.

#ifndef TORC_RULESETS_BRAID_GARSIDE_KERNEL_H_
#define TORC_RULESETS_BRAID_GARSIDE_KERNEL_H_

#include <cstddef>
#include <memory>
#include <vector>

#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// The two presentations. Delta is the half twist in Artin's, and
// sigma_(n-1) ... sigma_1 in that of Birman, Ko and Lee by bands.
enum class Generators { kArtin, kBand };

// The order of tau, which is conjugation by Delta.
inline int TauOrder(Generators generators, int strands) {
  if (strands <= 2) return 1;
  return generators == Generators::kArtin ? 2 : strands;
}

inline Permutation DeltaTable(Generators generators, int strands) {
  Permutation table(strands);
  for (int i = 0; i < strands; ++i) {
    table[i] =
        generators == Generators::kArtin ? strands - 1 - i : (i + 1) % strands;
  }
  return table;
}

using Byte = unsigned char;

// What left-weighting did to a pair of factors.
struct Weighing {
  bool moved = false;
  // These two are set only if something moved.
  bool first_is_delta = false;
  bool second_is_identity = false;
};

// Immutable. No operation allocates, and `out` never overlaps an input.
class Kernel {
 public:
  virtual ~Kernel() = default;

  // The bytes in a factor.
  virtual std::size_t Width() const = 0;
  virtual void Encode(const Strand* table, Byte* out) const = 0;
  virtual void Decode(const Byte* a, Strand* table) const = 0;

  // a b, a^-1 b and a b^-1, which the caller knows to be factors.
  virtual void Product(const Byte* a, const Byte* b, Byte* out) const = 0;
  virtual void LeftQuotient(const Byte* a, const Byte* b, Byte* out) const = 0;
  virtual void RightQuotient(const Byte* a, const Byte* b, Byte* out) const = 0;
  // The greatest common prefix, and suffix.
  virtual void Meet(const Byte* a, const Byte* b, Byte* out) const = 0;
  virtual void RightMeet(const Byte* a, const Byte* b, Byte* out) const = 0;
  // Applies tau^power, 0 < power < TauOrder, to `count` factors in a row.
  virtual void Twist(Byte* factors, std::size_t count, int power) const = 0;
  // Moves as much as it can from the front of `b` to the back of `a`.
  virtual Weighing Weigh(Byte* a, Byte* b) const = 0;
};

// Permutation tables, for any number of strands and any processor.
std::unique_ptr<Kernel> MakeArrayKernel(Generators generators, int strands);

// Tables in vector registers: a maker for each instruction set of this
// processor, the best first, and at least one. A maker gives null if its
// instructions do not serve, or past 256 strands, or past 16 in bands.
using KernelMaker = std::unique_ptr<Kernel> (*)(Generators generators,
                                                int strands);
std::vector<KernelMaker> VectorKernelMakers();

// Looks up every answer, which it takes from `model`. `factors` lists them all,
// the identity first, and there are at most 256.
std::unique_ptr<Kernel> MakeTableKernel(const Kernel& model,
                                        const std::vector<Permutation>& factors,
                                        int tau_order);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_KERNEL_H_
