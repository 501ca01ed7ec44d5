// The parts of a search in a shard's report.

#ifndef TORC_VERIFIER_REPORT_PARTS_JSON_H_
#define TORC_VERIFIER_REPORT_PARTS_JSON_H_

#include "rewrite/system/claim.h"
#include "verifier/counterexamples/parts.h"
#include "verifier/evidence/json.h"

namespace torc {

Json PartsToJson(const Claim& claim, const Parts& parts);

// Adds to `parts`, and leaves its blocks unsettled. Throws, as the readers in
// json.h do.
void AddPartsFromJson(const Claim& claim, const Json& json, Parts& parts);

}  // namespace torc

#endif  // TORC_VERIFIER_REPORT_PARTS_JSON_H_
