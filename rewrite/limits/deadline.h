// When long work should give up, and how work that may give up answers.

#ifndef TORC_REWRITE_LIMITS_DEADLINE_H_
#define TORC_REWRITE_LIMITS_DEADLINE_H_

#include <atomic>
#include <chrono>
#include <functional>
#include <memory>

#include "rewrite/limits/stop.h"

namespace torc {

// Cheap to copy and safe to share between threads.
class Deadline {
 public:
  // Never passes.
  Deadline() = default;

  // The sooner of this deadline and `seconds` from now.
  Deadline Within(double seconds) const;
  // Also passes when `interrupted` says so, which any thread may ask.
  Deadline OrWhen(std::function<bool()> interrupted) const;
  // `flag` must outlive the result.
  Deadline OrWhen(const std::atomic<bool>& flag) const {
    return OrWhen([&flag] { return flag.load(std::memory_order_relaxed); });
  }

  // kTime, kInterrupt, or kNone if it has not passed. Reads the clock, so ask
  // every few thousand cheap steps, or let a Meter do so.
  Stop Why() const;
  bool Passed() const { return Why() != Stop::kNone; }
  // Infinite if there is no time limit.
  double SecondsLeft() const;

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point end_ = Clock::time_point::max();
  std::shared_ptr<const std::function<bool()>> interrupted_;
};

enum class Answer { kYes, kNo, kMaybe };

}  // namespace torc

#endif  // TORC_REWRITE_LIMITS_DEADLINE_H_
