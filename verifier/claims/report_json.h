// The report of `verify --json`, which docs/commands.md specifies.

#ifndef TORC_VERIFIER_CLAIMS_REPORT_JSON_H_
#define TORC_VERIFIER_CLAIMS_REPORT_JSON_H_

#include <vector>

#include "grammar/text/source.h"
#include "rewrite/system/claim.h"
#include "verifier/claims/judge.h"
#include "verifier/evidence/json.h"
#include "verifier/evidence/witness.h"

namespace torc {

inline constexpr int kReportFormat = 1;

Json ReportToJson(const std::vector<FileReport>& reports);

// Which claim this is: its label, property, strategy, parameters and statement.
Json ClaimToJson(const Claim& claim);

// The kernel must have accepted `witness`.
Json WitnessToJson(const Claim& claim, const Witness& witness);
// Throws, as the readers in json.h do.
Witness WitnessFromJson(const Claim& claim, const Json& json);

}  // namespace torc

#endif  // TORC_VERIFIER_CLAIMS_REPORT_JSON_H_
