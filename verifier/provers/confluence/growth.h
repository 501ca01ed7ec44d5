// Confluence by counting: rules that are sound and terminate are confluent if
// they leave as many irreducible words of each length as there are elements.
// verifier/kernel/claims/growth.h has the theorem.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_GROWTH_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_GROWTH_H_

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

// That all the rules of `system` are confluent on strings, counters included.
// Gives up at once if `system` has no model.
absl::StatusOr<Theorem> ProveConfluentByGrowth(const System& system,
                                               const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_GROWTH_H_
