// What the prover makes of a claim that is written out in a test.

#ifndef TORC_TESTS_VERIFIER_PROVERS_CLAIMS_ATTEMPTS_H_
#define TORC_TESTS_VERIFIER_PROVERS_CLAIMS_ATTEMPTS_H_

#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "rewrite/system/claim.h"
#include "tests/rules/rules.h"
#include "verifier/provers/claims/prover.h"

namespace torc::testing {

// `rules` holds no claim.
inline Attempt Try(const std::string& rules, const std::string& claim) {
  const std::vector<Claim> claims = ClaimsOf(rules + "\nclaim: " + claim);
  REQUIRE(claims.size() == 1);
  return Prover().Prove(claims[0], {});
}

// "proved by METHOD", or else the obstacle.
inline std::string Finding(const std::string& rules, const std::string& claim) {
  const Attempt attempt = Try(rules, claim);
  return attempt.theorem ? "proved by " + attempt.theorem->method()
                         : attempt.obstacle;
}

}  // namespace torc::testing

#endif  // TORC_TESTS_VERIFIER_PROVERS_CLAIMS_ATTEMPTS_H_
