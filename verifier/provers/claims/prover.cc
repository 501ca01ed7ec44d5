#include "verifier/provers/claims/prover.h"

#include <map>
#include <utility>

#include "verifier/kernel/claims/deduction.h"
#include "verifier/kernel/claims/lemmas.h"
#include "verifier/provers/claims/searches.h"

namespace torc {

struct Prover::Cache {
  std::map<const System*, Lemmas> lemmas;
  Searches searches;
};

Prover::Prover() : cache_(std::make_unique<Cache>()) {}
Prover::~Prover() = default;

Attempt Prover::Prove(const Claim& claim, const Deadline& deadline) {
  Lemmas& lemmas = cache_->lemmas.try_emplace(claim.system.get(), claim.system)
                       .first->second;
  Searches& searches = cache_->searches;
  searches.Begin(deadline);
  auto theorem = CertifyClaim(claim, lemmas, searches, deadline);
  if (theorem.ok()) return {*std::move(theorem), {}, ""};
  return {std::nullopt, searches.suspects(),
          std::string(theorem.status().message())};
}

}  // namespace torc
