// All the searches for termination at once, each with its share of the time.
// When one removes a rule, all that worked on the same problem start again on
// what is left.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_PORTFOLIO_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_PORTFOLIO_H_

#include <optional>
#include <string>
#include <vector>

#include "rewrite/limits/deadline.h"
#include "verifier/evidence/termination.h"
#include "verifier/provers/termination/partial_proof.h"

namespace torc::termination {

struct PortfolioResult {
  std::optional<TerminationEvidence> evidence;
  // If there is none: how far the proof came, and how each search on that
  // ended.
  PartialProof proof;
  std::vector<std::string> tried;
};

// Goes on from `proof`, which is not complete, on as many threads as oneTBB
// allows, until the deadline or until every search has given up.
PortfolioResult RunPortfolio(PartialProof proof, const Deadline& deadline);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_PORTFOLIO_H_
