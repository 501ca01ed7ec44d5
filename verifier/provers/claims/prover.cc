#include "verifier/provers/claims/prover.h"

#include <map>
#include <utility>

#include "verifier/kernel/claims/deduction.h"
#include "verifier/kernel/claims/lemmas.h"
#include "verifier/provers/claims/searches.h"

namespace torc {
namespace {

Attempt AttemptOf(absl::StatusOr<Theorem> theorem, const Searches& searches) {
  if (theorem.ok()) return {*std::move(theorem), {}, ""};
  return {std::nullopt, searches.suspects(),
          std::string(theorem.status().message())};
}

}  // namespace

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
  return AttemptOf(CertifyClaim(claim, lemmas, searches, deadline), searches);
}

Attempt ProveConfluentByGrowth(const System& system, const Deadline& deadline) {
  if (!system.model) return {std::nullopt, {}, "there is no oracle"};
  Lemmas lemmas(std::make_shared<const System>(system));
  Searches searches;
  searches.Begin(deadline);
  return AttemptOf(CertifyConfluentByGrowth(lemmas, searches, deadline),
                   searches);
}

}  // namespace torc
