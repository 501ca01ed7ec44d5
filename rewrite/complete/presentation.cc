#include "rewrite/complete/presentation.h"

#include <string>

namespace torc {
namespace {

// Empty if the rule is an equation and no more.
std::string BeyondAnEquation(const Rule& rule) {
  if (!rule.left.variables.empty()) return "has variables";
  if (rule.branches.front().guard) return "has a guard";
  if (rule.global) return "is global";
  if (rule.relative) return "is relative";
  return rule.branches.front().ChangesCounter() ? "changes a counter" : "";
}

}  // namespace

absl::StatusOr<std::vector<Equation>> Relations(const System& system,
                                                std::string_view user) {
  std::vector<Equation> relations;
  relations.reserve(system.rules.size() + system.equations.size());
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    const Rule& rule = system.rules[i];
    if (const std::string why = BeyondAnEquation(rule); !why.empty()) {
      return absl::InvalidArgumentError(
          "rule " + system.FullName(static_cast<RuleId>(i)) + " " + why +
          ", but " + std::string(user) +
          " takes only equations and rules between two fixed words");
    }
    relations.push_back({rule.plain_left(), rule.plain_right()});
  }
  relations.insert(relations.end(), system.equations.begin(),
                   system.equations.end());
  return relations;
}

}  // namespace torc
