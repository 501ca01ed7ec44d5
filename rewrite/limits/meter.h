// What one piece of work may spend: steps, memory and time.
//
// Each algorithm says what a step is. Steps and bytes are counted the same on
// every run, so only the deadline can make two runs differ.

#ifndef TORC_REWRITE_LIMITS_METER_H_
#define TORC_REWRITE_LIMITS_METER_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "rewrite/limits/deadline.h"

namespace torc {

// Belongs to one thread. Once spent, it stays so.
class Meter {
 public:
  static constexpr std::uint64_t kNoLimit = INT64_MAX;

  // Never runs out.
  Meter() = default;
  explicit Meter(Deadline deadline, std::uint64_t steps = kNoLimit,
                 std::size_t bytes = SIZE_MAX)
      : deadline_(std::move(deadline)),
        steps_(steps),
        bytes_(bytes),
        stop_(steps == 0 ? Stop::kSteps : Stop::kNone) {}

  // Whether these steps may be taken. They may if any were left, unless the
  // clock, which is read now and then, shows that the deadline has passed.
  bool Spend(std::uint64_t steps = 1) {
    if (spent()) return false;
    work_ += steps;
    if (work_ < next_look_) return true;
    next_look_ = NextLook();
    if (work_ < steps_) return InTime();
    stop_ = Stop::kSteps;
    return true;
  }
  // Counts memory. False once spent.
  bool Keep(std::size_t bytes) {
    kept_ += bytes;
    if (kept_ > bytes_ && !spent()) stop_ = Stop::kMemory;
    return !spent();
  }
  void Release(std::size_t bytes) { kept_ -= bytes; }
  // Reads the clock now. False once spent.
  bool InTime() {
    if (!spent()) stop_ = deadline_.Why();
    return !spent();
  }

  bool spent() const { return stop_ != Stop::kNone; }
  Stop stop() const { return stop_; }
  std::uint64_t work() const { return work_; }
  std::uint64_t left() const { return spent() ? 0 : steps_ - work_; }
  const Deadline& deadline() const { return deadline_; }

 private:
  // Where few steps are allowed, each is likely to be slow.
  std::uint64_t NextLook() const {
    return std::min(
        steps_, work_ + std::clamp<std::uint64_t>(steps_ / 64, 256, 1 << 16));
  }

  Deadline deadline_;
  std::uint64_t steps_ = kNoLimit;
  std::size_t bytes_ = SIZE_MAX;
  Stop stop_ = Stop::kNone;
  std::uint64_t work_ = 0;
  std::size_t kept_ = 0;
  std::uint64_t next_look_ = NextLook();
};

}  // namespace torc

#endif  // TORC_REWRITE_LIMITS_METER_H_
