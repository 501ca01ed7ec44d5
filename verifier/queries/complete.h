// Completion, on strings or on cycles.

#ifndef TORC_VERIFIER_QUERIES_COMPLETE_H_
#define TORC_VERIFIER_QUERIES_COMPLETE_H_

#include <cstdint>
#include <vector>

#include "verifier/provers/cyclic/complete.h"
#include "verifier/queries/meaning.h"

namespace torc {

struct CompletedRules {
  System system;
  bool complete = false;
  // With no stop, rules that are not complete have nothing more to add.
  Stop stop = Stop::kNone;
  std::vector<CyclicCompletion::Note> notes = {};
};

// Each is the flag of that name.
struct CompletionQuery {
  static constexpr std::int64_t kMostMegabytes = 1 << 30;

  // It takes no more than `most_bytes`, whatever `max_memory` says.
  absl::StatusOr<CompletedRules> Run(const System& system,
                                     const Deadline& deadline,
                                     const ProgressLine& progress = nullptr,
                                     std::size_t most_bytes = SIZE_MAX) const;

  bool cyclic = false;
  std::int64_t max_rules = CompletionLimits().rules;
  std::int64_t max_memory = CompletionLimits().memory >> 20;
  std::int64_t max_global_rules = CyclicLimits().global_rules;
  std::int64_t max_new_letters = CyclicLimits().new_letters;
};

}  // namespace torc

#endif  // TORC_VERIFIER_QUERIES_COMPLETE_H_
