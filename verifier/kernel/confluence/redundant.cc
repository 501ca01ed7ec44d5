// Redundant rules (Nagele, Felgenhauer and Middeldorp).
//
// Adding a rule l -> r with l ->* r leaves ->* as it was. Removing rules whose
// sides the remaining ones convert leaves <->* as it was and makes ->* no
// greater, so if the remaining rules are confluent, all are. The converse
// fails. A chain of steps on a string is one on any cycle that holds it.

#include <algorithm>
#include <set>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {

absl::Status Check(const System& system, Shape /*shape*/,
                   const Addition& addition, CheckedCriterion& /*checked*/) {
  if (auto plain = RequirePlain(system); !plain.ok()) return plain;
  for (const Conversion& derivation : addition.derivations) {
    if (derivation.shape != Shape::kString || derivation.moves.empty() ||
        !derivation.IsDerivation()) {
      return absl::InvalidArgumentError(
          "an added rule needs a derivation of strings");
    }
    if (auto valid = CheckConversion(system, derivation); !valid.ok()) {
      return valid;
    }
  }
  return absl::OkStatus();
}

absl::Status Check(const System& system, Shape /*shape*/,
                   const Removal& removal, CheckedCriterion& checked) {
  if (auto plain = RequirePlain(system); !plain.ok()) return plain;
  const auto conversions = Conversions::Check(system, removal.conversions);
  if (!conversions.ok()) return conversions.status();
  const std::set<RuleId> removed(removal.rules.begin(), removal.rules.end());
  const auto stays = [&](const Conversion& conversion) {
    return std::ranges::none_of(conversion.moves, [&](const Move& move) {
      return removed.contains(move.rule);
    });
  };
  for (const RuleId id : removed) {
    if (Index(id) >= system.rules.size()) {
      return absl::InvalidArgumentError("there is no such rule to remove");
    }
    const Rule& rule = system.rule(id);
    const auto offered = conversions->Between(
        rule.plain_left(), rule.plain_right(), Shape::kString);
    const auto found = std::ranges::find_if(offered, stays);
    if (found == offered.end()) {
      return absl::InvalidArgumentError(
          absl::StrCat("the remaining rules do not convert the sides of ",
                       Describe(system, id)));
    }
    checked.diagrams.push_back({{}, *found});
  }
  return absl::OkStatus();
}

}  // namespace torc::confluence
