#include "rewrite/limits/deadline.h"

#include <algorithm>
#include <limits>

namespace torc {

Deadline Deadline::Within(double seconds) const {
  constexpr double kForEver = 1e9;  // Longer would overflow the clock.
  Deadline sooner = *this;
  if (seconds < kForEver) {
    const auto span = std::chrono::duration_cast<Clock::duration>(
        std::chrono::duration<double>(seconds));
    sooner.end_ = std::min(end_, Clock::now() + span);
  }
  return sooner;
}

Deadline Deadline::OrWhen(const std::atomic<bool>& flag) const {
  Deadline either = *this;
  either.flags_.push_back(&flag);
  return either;
}

bool Deadline::Passed() const {
  for (const std::atomic<bool>* flag : flags_) {
    if (flag->load(std::memory_order_relaxed)) return true;
  }
  return end_ != Clock::time_point::max() && Clock::now() >= end_;
}

double Deadline::SecondsLeft() const {
  if (end_ == Clock::time_point::max()) {
    return std::numeric_limits<double>::infinity();
  }
  return std::max(0.0,
                  std::chrono::duration<double>(end_ - Clock::now()).count());
}

}  // namespace torc
