// The page of `check`: the answer, a picture of a NO, and the reasons.

#ifndef TORC_VERIFIER_REPORT_HTML_CHECK_PAGE_H_
#define TORC_VERIFIER_REPORT_HTML_CHECK_PAGE_H_

#include <string>

#include "absl/status/statusor.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/json.h"

namespace torc::pictures {

// `report` is what `check --json` has made of `system`, so the kernel has
// accepted its evidence. `conclusion` is the sentence that goes with its
// answer.
absl::StatusOr<std::string> CheckPage(const Json& report, const System& system,
                                      const std::string& conclusion);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_CHECK_PAGE_H_
