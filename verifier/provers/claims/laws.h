// Finding the evidence that rules derive the laws of the oracle's group.

#ifndef TORC_VERIFIER_PROVERS_CLAIMS_LAWS_H_
#define TORC_VERIFIER_PROVERS_CLAIMS_LAWS_H_

#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/kernel/claims/presentation.h"

namespace torc {

// Spells each generator by a shortest term, and joins the sides of each law. If
// one does not join, its sides are added to `suspects`.
absl::StatusOr<PresentationEvidence> JoinGroupLaws(const System& system,
                                                   const Deadline& deadline,
                                                   std::vector<Word>& suspects);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CLAIMS_LAWS_H_
