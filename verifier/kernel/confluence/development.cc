// Almost development closed critical pairs (van Oostrom).
//
// Read a string as a term with its first letter at the root, and write -o-> for
// rewriting any number of redexes at once, no two of which share a letter. A
// left-linear system is confluent if each critical peak s <- . -> t, with the
// step to t at the root, has s -o-> t, or else is an overlay (both steps are at
// the root) with s -o-> . *<- t. An overlay is such a peak both ways round.
// A cycle has no root, so this is for strings only.

#include <cstddef>
#include <optional>
#include <set>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"
#include "verifier/kernel/core/naive.h"

namespace torc::confluence {
namespace {

// The second half of a chain `from` -o-> . *<- `to`, if there is one that uses
// no step on the right or else one of `derivations`.
std::optional<Conversion> Develop(const System& system, const Word& from,
                                  const Word& to,
                                  std::span<const Conversion> derivations) {
  const std::vector<Redex> redexes =
      naive::Redexes(system, from, Shape::kString);
  if (IsMultistep(system, redexes, from, to)) {
    return Conversion{Shape::kString, to, {}};
  }
  for (const Conversion& derivation : derivations) {
    if (derivation.start == to &&
        IsMultistep(system, redexes, from, derivation.end())) {
      return Backwards(derivation);
    }
  }
  return std::nullopt;
}

}  // namespace

bool IsMultistep(const System& system, std::span<const Redex> redexes,
                 WordView from, WordView to) {
  // The first i letters of `from` become the first j of `to`, for j in made[i].
  std::vector<std::set<std::size_t>> made(from.size() + 1);
  made[0] = {0};
  for (std::size_t i = 0; i < from.size(); ++i) {
    for (const std::size_t j : made[i]) {
      if (j < to.size() && from[i] == to[j]) made[i + 1].insert(j + 1);
      for (const Redex& redex : redexes) {
        const Rule& rule = system.rule(redex.rule);
        if (redex.start == i && to.substr(j).starts_with(rule.plain_right())) {
          made[i + rule.plain_left().size()].insert(j +
                                                    rule.plain_right().size());
        }
      }
    }
  }
  return made.back().contains(to.size());
}

absl::Status Check(const System& system, Shape shape,
                   const DevelopmentClosure& closure,
                   CheckedCriterion& checked) {
  if (shape != Shape::kString) {
    return absl::InvalidArgumentError(
        "development closed critical pairs prove nothing of cycles");
  }
  const absl::StatusOr<std::vector<Peak>> peaks = Peaks(system, shape);
  if (!peaks.ok()) return peaks.status();
  for (const Conversion& derivation : closure.derivations) {
    if (derivation.shape != shape || !derivation.IsDerivation()) {
      return absl::InvalidArgumentError("expected a derivation of strings");
    }
    if (auto valid = CheckConversion(system, derivation); !valid.ok()) {
      return valid;
    }
  }
  for (const Peak& peak : *peaks) {
    std::span<const Conversion> allowed;
    if (peak.overlay) allowed = closure.derivations;
    const auto there = Develop(system, peak.left, peak.right, allowed);
    const auto back = Develop(system, peak.right, peak.left, allowed);
    if (!there || (peak.overlay && !back)) {
      return absl::InvalidArgumentError(absl::StrCat(
          "the peak ", Describe(system, peak), " is not development closed"));
    }
    checked.diagrams.push_back({peak, *there, back.value_or(Conversion())});
  }
  return absl::OkStatus();
}

}  // namespace torc::confluence
