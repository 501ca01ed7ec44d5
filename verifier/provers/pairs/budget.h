// Effort counted in steps, so that runs repeat.

#ifndef TORC_VERIFIER_PROVERS_PAIRS_BUDGET_H_
#define TORC_VERIFIER_PROVERS_PAIRS_BUDGET_H_

#include <cstdint>

#include "rewrite/limits/deadline.h"

namespace torc {

class StepBudget {
 public:
  // `deadline` must outlive this. Once it passes, no steps are left.
  StepBudget(std::int64_t steps, const Deadline& deadline)
      : left_(steps), deadline_(deadline) {}

  // Whether there were any left.
  bool Spend(std::int64_t steps = 1) {
    if (left_ <= 0) return false;
    const bool look = (left_ ^ (left_ - steps)) >> 8 != 0;
    left_ = look && deadline_.Passed() ? 0 : left_ - steps;
    return true;
  }
  bool spent() const { return left_ <= 0; }
  std::int64_t left() const { return left_; }

 private:
  std::int64_t left_;
  const Deadline& deadline_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_PAIRS_BUDGET_H_
