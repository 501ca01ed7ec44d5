// What a search for a proof or a refutation comes back with.

#ifndef TORC_VERIFIER_PROVERS_SEARCH_DECISION_H_
#define TORC_VERIFIER_PROVERS_SEARCH_DECISION_H_

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

enum class Effort {
  // Cheap techniques on one thread, with budgets counted in steps, so that the
  // result is the same on every run. Milliseconds on small systems.
  kQuick,
  // Every technique on every core, until the deadline or until all give up.
  kFull,
};

template <typename Evidence>
struct Decision {
  // What the kernel made of `evidence`; nothing means MAYBE.
  std::optional<Theorem> theorem;
  Evidence evidence;
  // For MAYBE: each technique that was tried, and how it ended.
  std::vector<std::string> tried;
};

// The evidence of a theorem that holds, or else one of these two errors.
template <typename Evidence>
absl::StatusOr<Evidence> EvidenceIfProved(Decision<Evidence> decision,
                                          const char* if_refuted,
                                          const char* if_open) {
  if (decision.theorem && decision.theorem->holds()) {
    return std::move(decision.evidence);
  }
  return absl::FailedPreconditionError(decision.theorem ? if_refuted : if_open);
}

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_SEARCH_DECISION_H_
