// Finding the rotation and the conjugator under which two sides with variables
// pass the finite test.

#ifndef TORC_VERIFIER_PROVERS_CLAIMS_TURN_H_
#define TORC_VERIFIER_PROVERS_CLAIMS_TURN_H_

#include "rewrite/limits/deadline.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "verifier/kernel/claims/finite_test.h"

namespace torc {

// Tries each rotation of `left` that does not cut a variable, and then the
// oracle's conjugators for the case with all variables empty. If none passes,
// the result is the one that passed the most cases.
Turn SearchTurn(const Model& model, const Pattern& left, const Branch& branch,
                const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CLAIMS_TURN_H_
