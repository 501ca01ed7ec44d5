// Finding proofs of claims. This only chooses which arguments to try: the
// kernel checks each premise and makes the theorem.
//
// Every budget but the deadline is counted in steps, so a proof that was found
// once is found again on replay, and none needs stored evidence.

#ifndef TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_
#define TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "rewrite/limits/deadline.h"
#include "rewrite/system/claim.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

struct Attempt {
  std::optional<Theorem> theorem;  // Only ever one that holds.
  // Words on which the claim probably fails: an unsound instance, the peak of a
  // fork, a word that loops, two irreducible words for one element.
  std::vector<Word> suspects;
  std::string obstacle;  // Why there is no proof.
};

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

// That all the rules of `system` are confluent on strings, counters included,
// by comparing growth series. Gives up at once if `system` has no model.
Attempt ProveConfluentByGrowth(const System& system, const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_
