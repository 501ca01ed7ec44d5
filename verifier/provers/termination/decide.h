// Searches for a proof of termination, or for a loop.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_DECIDE_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_DECIDE_H_

#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/termination.h"
#include "verifier/provers/search/decision.h"

namespace torc {

// Whether all the rules of `system`, in any order, terminate on words of this
// shape, as verifier/kernel/termination/termination.h defines it. Effort::kFull
// starts with what kQuick does, and then uses as many threads as oneTBB allows.
Decision<TerminationEvidence> DecideTermination(const System& system,
                                                Shape shape, Effort effort,
                                                const Deadline& deadline);

// The evidence if termination was proved, or else why there is none.
absl::StatusOr<TerminationEvidence> ProofOfTermination(
    Decision<TerminationEvidence> decision);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_DECIDE_H_
