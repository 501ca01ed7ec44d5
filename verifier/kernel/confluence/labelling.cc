// Decreasing diagrams by rule labelling (van Oostrom), over a confluent
// subsystem (Shintani and Hirokawa).
//
// Give each rule a natural number. A peak s <-a- . -b-> t is decreasing if
//
//     s  <->*(below a)  ->=(b)  <->*(below a or b)  =<-(a)  <->*(below b)  t.
//
// A linear system is confluent if its rules with label 0 are, and each critical
// peak with a label above 0 is decreasing. (Take any number of steps with label
// 0 as one step, and use van Oostrom's theorem.) With labels 0 and 1 this gives
// the critical-pair-closing systems of Hirokawa, Nagele, van Oostrom and
// Oyamaguchi. The proof needs only that disjoint steps commute, so it holds on
// cycles too, given their peaks.

#include <algorithm>
#include <cstddef>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {

bool IsDecreasing(const std::vector<std::uint32_t>& labels, const Peak& peak,
                  const Conversion& conversion) {
  const std::uint32_t a = labels[Index(peak.left_rule)];
  const std::uint32_t b = labels[Index(peak.right_rule)];
  const std::vector<Move>& moves = conversion.moves;
  const auto label = [&](std::size_t i) {
    return labels[Index(moves[i].rule)];
  };
  // The moves from `first` up to `last` are still to be accounted for.
  std::size_t first = 0;
  std::size_t last = moves.size();
  while (first < last && label(first) < a) ++first;
  if (first < last && moves[first].forward && label(first) == b) ++first;
  while (first < last && label(last - 1) < b) --last;
  if (first < last && !moves[last - 1].forward && label(last - 1) == a) --last;
  while (first < last && label(first) < std::max(a, b)) ++first;
  return first == last;
}

absl::Status Check(const System& system, Shape shape,
                   const Labelling& labelling, CheckedCriterion& checked) {
  const std::vector<std::uint32_t>& labels = labelling.labels;
  if (labels.size() != system.rules.size()) {
    return absl::InvalidArgumentError("each rule needs one label");
  }
  const absl::StatusOr<std::vector<Peak>> peaks = Peaks(system, shape);
  if (!peaks.ok()) return peaks.status();
  const auto diagrams = Conversions::Check(system, labelling.diagrams);
  if (!diagrams.ok()) return diagrams.status();
  for (const Peak& peak : *peaks) {
    if (labels[Index(peak.left_rule)] == 0 &&
        labels[Index(peak.right_rule)] == 0) {
      continue;
    }
    const auto offered = diagrams->Between(peak.left, peak.right, peak.shape);
    const auto found = std::ranges::find_if(offered, [&](const auto& diagram) {
      return IsDecreasing(labels, peak, diagram);
    });
    if (found == offered.end()) {
      return absl::InvalidArgumentError(absl::StrCat(
          "the peak ", Describe(system, peak), " has no decreasing diagram"));
    }
    checked.diagrams.push_back({peak, *found});
  }
  return absl::OkStatus();
}

}  // namespace torc::confluence
