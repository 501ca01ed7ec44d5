// Searches for a proof of confluence, or for a refutation.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_DECIDE_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_DECIDE_H_

#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/confluence.h"
#include "verifier/provers/search/decision.h"

namespace torc {

// Whether all the rules of `system`, in any order, are confluent on words of
// this shape, counters included. A system with relative rules is left
// undecided. Effort::kFull starts with what kQuick does, and then uses as many
// threads as oneTBB allows.
Decision<ConfluenceEvidence> DecideConfluence(const System& system, Shape shape,
                                              Effort effort,
                                              const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_DECIDE_H_
