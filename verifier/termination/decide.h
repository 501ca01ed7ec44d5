// Searches for a proof of termination, or for a loop.

#ifndef TORC_VERIFIER_TERMINATION_DECIDE_H_
#define TORC_VERIFIER_TERMINATION_DECIDE_H_

#include "rewrite/plugin/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/decision.h"
#include "verifier/evidence/termination.h"

namespace torc {

// Whether all the rules of `system`, in any order, terminate on words of this
// shape, as verifier/kernel/termination.h defines it. Effort::kFull starts with
// what kQuick does, and then uses as many threads as oneTBB allows.
Decision<TerminationEvidence> DecideTermination(const System& system,
                                                Shape shape, Effort effort,
                                                const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_TERMINATION_DECIDE_H_
