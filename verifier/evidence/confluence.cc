#include "verifier/evidence/confluence.h"

#include <algorithm>
#include <set>
#include <utility>

namespace torc::confluence {

System Reduce(System system, const Reduction& reduction) {
  std::set<RuleId> dropped;
  if (const auto* addition = std::get_if<Addition>(&reduction)) {
    for (const Conversion& derivation : addition->derivations) {
      system.AddPlainRule(derivation.start, derivation.end());
    }
  } else if (const auto* removal = std::get_if<Removal>(&reduction)) {
    dropped.insert(removal->rules.begin(), removal->rules.end());
  } else if (const auto* labelling = std::get_if<Labelling>(&reduction)) {
    for (std::size_t i = 0; i < labelling->labels.size(); ++i) {
      if (labelling->labels[i] > 0) dropped.insert(static_cast<RuleId>(i));
    }
  } else {
    for (Rule& rule : system.rules) {
      std::ranges::reverse(rule.left.fixed.front());
      std::ranges::reverse(rule.branches.front().right.fixed.front());
    }
  }
  std::vector<Rule> rules = std::exchange(system.rules, {});
  for (std::size_t i = 0; i < rules.size(); ++i) {
    if (dropped.contains(static_cast<RuleId>(i))) continue;
    system.rules.push_back(std::move(rules[i]));
  }
  // What the letters mean is not kept by reversal, and is of no use here.
  system.model.reset();
  return system;
}

System WithCriticalSteps(System system, const std::vector<Equation>& steps) {
  for (Rule& rule : system.rules) rule.relative = true;
  for (const Equation& step : steps) system.AddPlainRule(step.left, step.right);
  return system;
}

}  // namespace torc::confluence
