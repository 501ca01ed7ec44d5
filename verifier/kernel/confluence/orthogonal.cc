// Weak orthogonality.
//
// If the two sides of every critical peak are the same word, any two steps
// from one word lead to the same word or commute. A relation with that diamond
// property is confluent. This holds on cycles as well, given their peaks.

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {

absl::Status Check(const System& system, Shape shape,
                   const Orthogonality& /*orthogonality*/,
                   CheckedCriterion& /*checked*/) {
  const absl::StatusOr<std::vector<Peak>> peaks = Peaks(system, shape);
  if (!peaks.ok()) return peaks.status();
  if (!peaks->empty()) {
    return absl::InvalidArgumentError(
        absl::StrCat("the rules are not weakly orthogonal: ",
                     Describe(system, peaks->front())));
  }
  return absl::OkStatus();
}

}  // namespace torc::confluence
