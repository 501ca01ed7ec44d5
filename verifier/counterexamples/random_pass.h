// Tries a claim on random words, in rounds, of longer words for as long as
// those stay cheap.

#ifndef TORC_VERIFIER_COUNTEREXAMPLES_RANDOM_PASS_H_
#define TORC_VERIFIER_COUNTEREXAMPLES_RANDOM_PASS_H_

#include <cstdint>
#include <functional>
#include <string>

#include "rewrite/run/explorer.h"
#include "rewrite/run/reducer.h"
#include "rewrite/system/claim.h"
#include "verifier/counterexamples/parts.h"
#include "verifier/counterexamples/random_words.h"

namespace torc {

struct RandomPlan {
  const Claim& claim;
  const RandomCases& cases;
  SplitReading reading;
  RunLimits limits;
  std::uint64_t budget;
  double effort;
  std::function<void(const std::string&)> progress;  // May be null.
};

// Each `seed` and `number` give other words.
RandomPass RunRandomPass(const RandomPlan& plan, std::uint64_t seed,
                         std::uint64_t number);

}  // namespace torc

#endif  // TORC_VERIFIER_COUNTEREXAMPLES_RANDOM_PASS_H_
