// Deciding confluence, and identities, by joining symbolic words.

#ifndef TORC_VERIFIER_PROVERS_PAIRS_DECIDE_H_
#define TORC_VERIFIER_PROVERS_PAIRS_DECIDE_H_

#include "rewrite/limits/deadline.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/join.h"
#include "verifier/evidence/newman.h"
#include "verifier/provers/search/decision.h"

namespace torc {

// Whether all the rules of `system`, in any order, are confluent. It is proved
// if they terminate and every critical pair joins symbolically, and refuted by
// an instance of a peak that has two normal forms. Uses one thread, except in
// the search for a proof of termination.
Decision<NewmanEvidence> DecideByCriticalPairs(const System& system,
                                               Shape shape, Effort effort,
                                               const Deadline& deadline);

// Tries to prove that the two sides of `identity`, one of Claim::identities,
// join for all values, by the rules in any order. It never refutes.
Decision<JoinEvidence> DecideJoin(const System& system, Shape shape,
                                  const Rule& identity, Effort effort,
                                  const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_PAIRS_DECIDE_H_
