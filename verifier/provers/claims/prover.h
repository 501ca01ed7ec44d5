// Finding proofs of claims. This only chooses which arguments to try: the
// kernel checks each premise and makes the theorem.
//
// Every budget but the deadline is counted in steps, so a proof that was found
// once is found again on replay, and none needs stored evidence.

#ifndef TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_
#define TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_

#include <map>

#include "verifier/kernel/claims/deduction.h"
#include "verifier/provers/claims/searches.h"

namespace torc {

// What a search for a proof of a claim comes back with.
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
  Prover() = default;
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;

  Attempt Prove(const Claim& claim, const Deadline& deadline) {
    Lemmas& lemmas =
        lemmas_.try_emplace(claim.system.get(), claim.system).first->second;
    searches_.Begin(deadline);
    auto theorem = CertifyClaim(claim, lemmas, searches_, deadline);
    if (theorem.ok()) return {*std::move(theorem), {}, ""};
    return {std::nullopt, searches_.suspects(),
            std::string(theorem.status().message())};
  }

 private:
  std::map<const System*, Lemmas> lemmas_;
  Searches searches_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CLAIMS_PROVER_H_
