// The page of `verify`: the verdicts, then the witnesses, then all the rest.

#ifndef TORC_VERIFIER_REPORT_HTML_VERIFY_PAGE_H_
#define TORC_VERIFIER_REPORT_HTML_VERIFY_PAGE_H_

#include <string>

#include "absl/status/statusor.h"
#include "grammar/language/library.h"
#include "verifier/evidence/json.h"

namespace torc::pictures {

// `report` is from ReportToJson, so the kernel has accepted its witnesses.
// `plugins` is asked only for plugins.
absl::StatusOr<std::string> VerifyPage(const Json& report,
                                       const Library& plugins);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_VERIFY_PAGE_H_
