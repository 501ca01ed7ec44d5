// Relative termination of critical steps (Hirokawa and Middeldorp), combined
// with rule labelling.
//
// Let the rules P terminate relative to the linear system R. Label a step by
// its source and then by its rule's number, and call one source less than
// another if a derivation with a step of P leads to it. No step raises a
// source, so a valley that is decreasing by the numbers stays so; and any
// valley is decreasing if both steps of its peak are rules of P. If each
// critical peak has a valley of one of these kinds, R is confluent.

#include <algorithm>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"
#include "verifier/kernel/termination/termination.h"

namespace torc::confluence {

absl::Status Check(const System& system, Shape shape,
                   const CriticalSteps& critical, CheckedCriterion& checked) {
  if (shape != Shape::kString) {
    return absl::InvalidArgumentError("critical steps are for strings only");
  }
  if (critical.labels.size() != system.rules.size()) {
    return absl::InvalidArgumentError("each rule needs one label");
  }
  const absl::StatusOr<std::vector<Peak>> peaks = Peaks(system, shape);
  if (!peaks.ok()) return peaks.status();
  const auto valleys = Conversions::Check(system, critical.valleys);
  if (!valleys.ok()) return valleys.status();

  const LetterSet letters = system.alphabet.All();
  std::set<std::pair<Word, Word>> steps;
  for (const auto& [left, right] : critical.steps) {
    if (left.empty() || !letters.ContainsAll(left + right)) {
      return absl::InvalidArgumentError("a critical step is not a rule");
    }
    steps.emplace(left, right);
  }
  for (const Peak& peak : *peaks) {
    const bool lowers = steps.contains({peak.word, peak.left}) &&
                        steps.contains({peak.word, peak.right});
    const auto offered = valleys->Between(peak.left, peak.right, shape);
    const auto found = std::ranges::find_if(offered, [&](const auto& valley) {
      return valley.IsValley() &&
             (lowers || IsDecreasing(critical.labels, peak, valley));
    });
    if (found == offered.end()) {
      return absl::InvalidArgumentError(absl::StrCat(
          "the peak ", Describe(system, peak), " has no decreasing valley"));
    }
    checked.diagrams.push_back({peak, *found, {}, lowers});
  }
  const System relative = WithCriticalSteps(system, critical.steps);
  const auto theorem =
      CertifyTermination(relative, shape, critical.termination);
  if (!theorem.ok()) return theorem.status();
  if (!theorem->holds()) {
    return absl::InvalidArgumentError("the critical steps do not terminate");
  }
  checked.termination = *theorem;
  return absl::OkStatus();
}

}  // namespace torc::confluence
