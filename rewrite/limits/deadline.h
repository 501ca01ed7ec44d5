// When long work should give up, and how work that may give up answers.

#ifndef TORC_REWRITE_LIMITS_DEADLINE_H_
#define TORC_REWRITE_LIMITS_DEADLINE_H_

#include <atomic>
#include <chrono>
#include <vector>

namespace torc {

// Cheap to copy and safe to share between threads.
class Deadline {
 public:
  // Never passes.
  Deadline() = default;

  // The sooner of this deadline and `seconds` from now.
  Deadline Within(double seconds) const;
  // Also passes once `flag`, which must outlive the result, is set.
  Deadline OrWhen(const std::atomic<bool>& flag) const;

  // Reads the clock: ask every few thousand cheap steps, not at each.
  bool Passed() const;
  // Infinite if there is no time limit.
  double SecondsLeft() const;

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point end_ = Clock::time_point::max();
  std::vector<const std::atomic<bool>*> flags_;
};

enum class Answer { kYes, kNo, kMaybe };

}  // namespace torc

#endif  // TORC_REWRITE_LIMITS_DEADLINE_H_
