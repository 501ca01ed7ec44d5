// What `torc check --json` writes, and how it is checked again.
//
// The report holds the text of the rules, so replaying it reads no other file.

#ifndef TORC_VERIFIER_CLI_COMMANDS_CHECK_REPORT_H_
#define TORC_VERIFIER_CLI_COMMANDS_CHECK_REPORT_H_

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "grammar/language/rule_file.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/claim.h"
#include "rewrite/system/system.h"
#include "rulesets/plugin/command.h"
#include "verifier/evidence/confluence.h"
#include "verifier/evidence/json.h"
#include "verifier/evidence/termination.h"
#include "verifier/provers/search/decision.h"

namespace torc {

// The time limit when none is given.
inline constexpr double kCheckSeconds = 60;

// An error if an answer about `system` would not mean what it seems to.
absl::Status RefuseUncheckable(const RuleFile& file, const System& system,
                               Property property);
absl::Status RefuseUncheckable(const RuleFile& file,
                               std::span<const Claim> claims);

Answer AnswerOf(const std::optional<Theorem>& theorem);
// YES, NO or MAYBE.
const char* AnswerName(Answer answer);
// "The rules are not confluent on cyclic words. Method: two normal forms."
std::string Conclusion(const Theorem& theorem, Property property, Shape shape);

// `system` is what `file` gives for some parameters.
Json CheckReport(const RuleFile& file, const System& system, Shape shape,
                 const Decision<ConfluenceEvidence>& decision);
Json CheckReport(const RuleFile& file, const System& system, Shape shape,
                 const Decision<TerminationEvidence>& decision);

// Whether `report` is meant as one of these, well formed or not.
bool IsCheckReport(const Json& report);

// Hands the report's evidence to the kernel and prints the outcome: kDone if
// the kernel gives the same answer, or if that is MAYBE, and kNo if it does
// not. An error if the report is malformed or the deadline passes.
absl::StatusOr<Exit> ReplayCheckReport(const Json& report,
                                       const Console& console);

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_COMMANDS_CHECK_REPORT_H_
