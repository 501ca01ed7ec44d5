// Checks a report of `verify --json` again, from the rules that it holds.

#ifndef TORC_VERIFIER_REPORT_REPLAY_H_
#define TORC_VERIFIER_REPORT_REPLAY_H_

#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "grammar/language/library.h"
#include "rewrite/limits/deadline.h"
#include "verifier/evidence/json.h"

namespace torc {

struct Replayed {
  enum class Status {
    kChecked,
    kRejected,
    kUndecided,  // A limit ended the check.
    kSkipped,    // The verdict is `bounded` or `unknown`, and asserts no more.
  };

  std::string title;
  std::string verdict;
  Status status = Status::kRejected;
  std::string reason;
};

// An error if `report` is no report, or its rules do not load. `plugins` is
// asked only for plugins.
absl::StatusOr<std::vector<Replayed>> ReplayClaims(const Json& report,
                                                   const Library& plugins,
                                                   const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_REPORT_REPLAY_H_
