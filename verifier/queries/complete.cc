#include "verifier/queries/complete.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_format.h"

namespace torc {

absl::StatusOr<CompletedRules> CompletionQuery::Run(
    const System& system, const Deadline& deadline,
    const ProgressLine& progress, std::size_t most_bytes) const {
  CyclicLimits limits;
  limits.strings.rules = max_rules;
  limits.strings.memory = std::min<std::size_t>(max_memory << 20, most_bytes);
  limits.global_rules = max_global_rules;
  limits.new_letters = max_new_letters;
  if (cyclic) {
    auto done = CompleteCyclic(system, limits, deadline);
    if (!done.ok()) return done.status();
    return CompletedRules{std::move(done->system), done->complete(),
                          done->complete() ? Stop::kNone : done->stop,
                          std::move(done->notes)};
  }
  auto done = Complete(
      system, limits.strings, deadline, [&](const CompletionProgress& now) {
        if (!progress) return;
        progress(absl::StrFormat(
            "%d rules, %d equations waiting, %d overlaps, %d MB", now.rules,
            now.waiting, now.overlaps, now.memory >> 20));
      });
  if (!done.ok()) return done.status();
  return CompletedRules{std::move(done->system), done->complete(), done->stop};
}

}  // namespace torc
