// What a long computation may spend. One that runs out returns nothing.

#ifndef TORC_RULESETS_BRAID_GARSIDE_BUDGET_H_
#define TORC_RULESETS_BRAID_GARSIDE_BUDGET_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>

namespace torc::braid {

// Belongs to one thread. Once spent, it stays so.
class Budget {
 public:
  enum class Limit { kNone, kTime, kMemory };

  // Never runs out.
  Budget() = default;
  // `stop` is asked now and then; `bytes` caps the sets that are kept.
  explicit Budget(std::function<bool()> stop, std::size_t bytes = SIZE_MAX)
      : stop_(std::move(stop)), bytes_(bytes) {}

  // Counts `work`, in entries of permutation tables. False once spent.
  bool Spend(std::uint64_t work) {
    work_ += work;
    if (work_ >= next_question_) {
      next_question_ = work_ + kWorkBetweenQuestions;
      if (!spent() && stop_ && stop_()) limit_ = Limit::kTime;
    }
    return !spent();
  }
  // Counts memory. False once spent.
  bool Keep(std::size_t bytes) {
    kept_ += bytes;
    if (kept_ > bytes_ && !spent()) limit_ = Limit::kMemory;
    return !spent();
  }
  void Release(std::size_t bytes) { kept_ -= bytes; }

  bool spent() const { return limit_ != Limit::kNone; }
  Limit limit() const { return limit_; }
  // The same on every run, so searches can take turns by it.
  std::uint64_t work() const { return work_; }

 private:
  static constexpr std::uint64_t kWorkBetweenQuestions = 1 << 16;

  std::function<bool()> stop_;
  std::size_t bytes_ = SIZE_MAX;
  std::size_t kept_ = 0;
  std::uint64_t work_ = 0;
  std::uint64_t next_question_ = kWorkBetweenQuestions;
  Limit limit_ = Limit::kNone;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_BUDGET_H_
