// Whether all the rules are confluent, or terminate. See RefuseUncheckable
// first.

#ifndef TORC_VERIFIER_QUERIES_CHECK_H_
#define TORC_VERIFIER_QUERIES_CHECK_H_

#include <variant>

#include "rewrite/system/claim.h"
#include "verifier/evidence/confluence.h"
#include "verifier/evidence/termination.h"
#include "verifier/provers/search/decision.h"

namespace torc {

// The time limit when none is given.
inline constexpr double kCheckSeconds = 60;

struct CheckQuery {
  using Evidence = std::variant<ConfluenceEvidence, TerminationEvidence>;
  struct Result : Decision<Evidence> {
    Stop stop = Stop::kNone;  // Only where there is no theorem.
  };

  Result Run(const System& system, const Deadline& deadline) const;
  // What the kernel makes of evidence that Run gave.
  absl::StatusOr<Theorem> Certify(const System& system,
                                  const Evidence& evidence,
                                  const Deadline& deadline) const;

  Property property = Property::kConfluent;  // Or kTerminates.
  Shape shape = Shape::kString;
};

Answer AnswerOf(const std::optional<Theorem>& theorem);

}  // namespace torc

#endif  // TORC_VERIFIER_QUERIES_CHECK_H_
