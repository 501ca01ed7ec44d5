#include "rewrite/limits/deadline.h"

#include <algorithm>
#include <limits>
#include <utility>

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

Deadline Deadline::OrWhen(std::function<bool()> interrupted) const {
  if (interrupted_) {
    interrupted = [old = interrupted_, added = std::move(interrupted)] {
      return (*old)() || added();
    };
  }
  Deadline either = *this;
  either.interrupted_ =
      std::make_shared<std::function<bool()>>(std::move(interrupted));
  return either;
}

Stop Deadline::Why() const {
  if (end_ != Clock::time_point::max() && Clock::now() >= end_)
    return Stop::kTime;
  return interrupted_ && (*interrupted_)() ? Stop::kInterrupt : Stop::kNone;
}

double Deadline::SecondsLeft() const {
  if (end_ == Clock::time_point::max()) {
    return std::numeric_limits<double>::infinity();
  }
  return std::max(0.0,
                  std::chrono::duration<double>(end_ - Clock::now()).count());
}

}  // namespace torc
