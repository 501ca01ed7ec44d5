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

// The chain `from` -o-> . *<- `to` as text, if there is one that uses no step
// on the right or else one of `derivations`.
std::optional<std::string> Develop(const System& system, const Word& from,
                                   const Word& to,
                                   std::span<const Conversion> derivations) {
  const std::vector<Redex> redexes =
      naive::Redexes(system, from, Shape::kString);
  const std::string head = Describe(system, from, Shape::kString) + " -o-> ";
  if (IsMultistep(system, redexes, from, to)) {
    return head + Describe(system, to, Shape::kString);
  }
  for (const Conversion& derivation : derivations) {
    if (derivation.start == to &&
        IsMultistep(system, redexes, from, derivation.end())) {
      return head + Describe(system, Backwards(derivation));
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
                   const DevelopmentClosure& closure, Facts& facts) {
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
  Facts items;
  for (const Peak& peak : *peaks) {
    std::span<const Conversion> allowed;
    if (peak.overlay) allowed = closure.derivations;
    const auto there = Develop(system, peak.left, peak.right, allowed);
    const auto back = Develop(system, peak.right, peak.left, allowed);
    if (!there || (peak.overlay && !back)) {
      return absl::InvalidArgumentError(absl::StrCat(
          "the peak ", Describe(system, peak), " is not development closed"));
    }
    items.push_back(absl::StrCat(Describe(system, peak), "  closes by  ",
                                 *there,
                                 peak.overlay ? "  and  " + *back : ""));
  }
  facts.emplace_back(
      "Write -o-> for rewriting disjoint redexes at once. In each critical "
      "peak the later redex's reduct gives the other by -o->, and where both "
      "start together, each joins the other by -o->. So the rules are almost "
      "development closed, and hence confluent (van Oostrom).");
  List(items, facts);
  return absl::OkStatus();
}

}  // namespace torc::confluence
