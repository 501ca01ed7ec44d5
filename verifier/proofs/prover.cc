#include "verifier/proofs/prover.h"

namespace torc {

struct Prover::Cache {};

Prover::Prover() : cache_(std::make_unique<Cache>()) {}
Prover::~Prover() = default;

Attempt Prover::Prove(const Claim& /*claim*/, const Deadline& /*deadline*/) {
  return {std::nullopt, {}, "no method of proof applies"};
}

Attempt ProveConfluentByGrowth(const System& /*system*/,
                               const Deadline& /*deadline*/) {
  return {std::nullopt, {}, "no method of proof applies"};
}

}  // namespace torc
