// A canonical factor: a braid between 1 and Delta. Only the Structure that made
// it can read it.

#ifndef TORC_RULESETS_BRAID_GARSIDE_FACTOR_H_
#define TORC_RULESETS_BRAID_GARSIDE_FACTOR_H_

#include <cstddef>
#include <cstring>
#include <memory>

#include "rulesets/braid/garside/kernel.h"

namespace torc::braid {

// Borrowed from a Factor or a Braid, and valid until that changes.
struct FactorView {
  const Byte* bytes = nullptr;
  std::size_t width = 0;
};

inline bool operator==(FactorView a, FactorView b) {
  return a.width == 1 ? *a.bytes == *b.bytes
                      : std::memcmp(a.bytes, b.bytes, a.width) == 0;
}

inline void CopyFactor(FactorView from, Byte* to) {
  if (from.width == 1) {
    *to = *from.bytes;
  } else {
    std::memcpy(to, from.bytes, from.width);
  }
}

// Needs no allocation while it takes at most 64 bytes.
class Factor {
 public:
  Factor() = default;
  // Room for a kernel to write in.
  explicit Factor(std::size_t width)
      : width_(width), far_(width > kNear ? new Byte[width] : nullptr) {}
  explicit Factor(FactorView view) : Factor(view.width) {
    CopyFactor(view, bytes());
  }
  Factor(const Factor& other) : Factor(other.width_) {
    std::memcpy(bytes(), other.bytes(), far_ ? width_ : kNear);
  }
  Factor& operator=(const Factor& other) {
    if (this != &other) *this = Factor(other);
    return *this;
  }
  Factor(Factor&&) noexcept = default;
  Factor& operator=(Factor&&) noexcept = default;
  ~Factor() = default;

  // NOLINTNEXTLINE(google-explicit-constructor): as a string gives its view.
  operator FactorView() const { return {bytes(), width_}; }

  const Byte* bytes() const { return far_ ? far_.get() : near_; }
  Byte* bytes() { return far_ ? far_.get() : near_; }

 private:
  static constexpr std::size_t kNear = 64;

  alignas(16) Byte near_[kNear] = {};
  std::size_t width_ = 0;
  std::unique_ptr<Byte[]> far_;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_FACTOR_H_
