// Finding proofs of claims. This only chooses which arguments to try: the
// kernel checks each premise and makes the theorem.
//
// Every budget but the deadline is counted in steps, so a proof that was found
// once is found again on replay, and none needs stored evidence.

#ifndef TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_
#define TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_

#include <memory>

#include "rewrite/limits/deadline.h"
#include "rewrite/system/claim.h"
#include "verifier/provers/confluence/growth.h"
#include "verifier/provers/search/decision.h"

namespace torc {

// Remembers what claims about one System share, and keeps that System alive.
// Each thread needs its own.
class Prover {
 public:
  Prover();
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  ~Prover();

  Attempt Prove(const Claim& claim, const Deadline& deadline);

 private:
  struct Cache;

  std::unique_ptr<Cache> cache_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_
