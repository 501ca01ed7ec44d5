// A search that can be paused and resumed, so that many can share a few cores.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_SEARCH_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_SEARCH_H_

#include <cstddef>
#include <limits>
#include <utility>

#include "rewrite/limits/deadline.h"
#include "verifier/evidence/termination.h"

namespace torc::termination {

// How much a search may do before it pauses. A step is about the work of
// reading a letter.
class Allowance {
 public:
  explicit Allowance(
      Deadline deadline,
      std::size_t steps = std::numeric_limits<std::size_t>::max())
      : deadline_(std::move(deadline)), most_(steps) {}

  void Spend(std::size_t steps) { spent_ += steps; }
  bool IsSpent() {
    constexpr std::size_t kStepsPerLook = 4096;
    if (spent_ >= next_look_) {
      next_look_ = spent_ + kStepsPerLook;
      if (deadline_.Passed()) most_ = 0;
    }
    return spent_ >= most_;
  }
  const Deadline& deadline() const { return deadline_; }

 private:
  Deadline deadline_;
  std::size_t most_;
  std::size_t spent_ = 0;
  std::size_t next_look_ = 0;
};

struct Outcome {
  enum class Status { kPaused, kFound, kNothing, kTooLarge, kRejected };

  Status status = Status::kPaused;
  // If found: a loop, or stages that make progress. The kernel has yet to see
  // it.
  TerminationEvidence evidence;

  static Outcome Paused() { return {Status::kPaused, {}}; }
  static Outcome Nothing() { return {Status::kNothing, {}}; }
  static Outcome TooLarge() { return {Status::kTooLarge, {}}; }
  static Outcome Found(Stage stage) {
    return {Status::kFound, {{std::move(stage)}, std::nullopt}};
  }
  static Outcome Found(Loop loop) {
    return {Status::kFound, {{}, std::move(loop)}};
  }
};

class Search {
 public:
  virtual ~Search() = default;

  // May be called again only after it has paused.
  virtual Outcome Resume(Allowance& allowance) = 0;
};

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_SEARCH_H_
