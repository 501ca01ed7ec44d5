// Turns evidence about confluence into a theorem.

#ifndef TORC_VERIFIER_KERNEL_CONFLUENCE_CONFLUENCE_H_
#define TORC_VERIFIER_KERNEL_CONFLUENCE_CONFLUENCE_H_

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/confluence.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

// Whether all the rules of `system`, in any order, are confluent on words of
// this shape, counters included. Any values at all may be passed in `evidence`;
// an error says what does not hold. The deadline is heeded between the parts of
// the evidence, and between the overlaps of Newman's lemma.
absl::StatusOr<Theorem> CertifyConfluence(const System& system, Shape shape,
                                          const ConfluenceEvidence& evidence,
                                          const Deadline& deadline = {});

// An error if `system` has relative rules, which only termination speaks of.
absl::Status RefuseRelativeRules(const System& system);

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CONFLUENCE_CONFLUENCE_H_
