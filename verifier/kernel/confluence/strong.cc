// Strongly closed critical pairs (Huet).
//
// A linear system is confluent if each critical pair (s, t) has both
// s ->* . =<- t and s ->= . *<- t, where ->= is at most one step. String rules
// are linear. The proof needs only that disjoint steps commute, so it holds on
// cycles too, given their peaks.

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {
namespace {

// s ->= . *<- t
bool StartsWithAtMostOneStep(const Conversion& conversion) {
  return conversion.IsValley() &&
         std::ranges::count(conversion.moves, true, &Move::forward) <= 1;
}

}  // namespace

absl::Status Check(const System& system, Shape shape,
                   const StrongClosure& closure, CheckedCriterion& checked) {
  const absl::StatusOr<std::vector<Peak>> peaks = Peaks(system, shape);
  if (!peaks.ok()) return peaks.status();
  const auto valleys = Conversions::Check(system, closure.valleys);
  if (!valleys.ok()) return valleys.status();
  for (const Peak& peak : *peaks) {
    const auto there = valleys->Between(peak.left, peak.right, peak.shape);
    const auto back = valleys->Between(peak.right, peak.left, peak.shape);
    const auto first = std::ranges::find_if(there, StartsWithAtMostOneStep);
    const auto second = std::ranges::find_if(back, StartsWithAtMostOneStep);
    if (first == there.end() || second == back.end()) {
      return absl::InvalidArgumentError(absl::StrCat(
          "the peak ", Describe(system, peak), " is not strongly closed"));
    }
    checked.diagrams.push_back({peak, *first, *second});
  }
  return absl::OkStatus();
}

}  // namespace torc::confluence
