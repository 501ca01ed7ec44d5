#include "rewrite/system/claim.h"

#include <algorithm>

namespace torc {

Strategy StrategyOf(const Claim& claim) {
  const System& system = *claim.system;
  if (claim.strategy) return *system.FindStrategy(*claim.strategy);
  Strategy strategy = AnyOrder(Shape::kString);
  if (std::ranges::none_of(system.rules, &Rule::global)) return strategy;
  Tactic& local = strategy.tactic.parts.front();
  local.kind = Tactic::Kind::kEither;
  for (const Rule& rule : system.rules) {
    if (!rule.global &&
        (local.parts.empty() || local.parts.back().schema != rule.schema)) {
      local.parts.push_back({Tactic::Kind::kSchema, rule.schema, {}});
    }
  }
  return strategy;
}

bool IsAboutConjugacy(const Claim& claim) {
  switch (claim.property) {
    case Property::kSound:
      return StrategyOf(claim).shape == Shape::kCycle;
    case Property::kIdentity:
      return claim.shape == Shape::kCycle;
    default:
      return claim.property == Property::kDecidesConjugacy;
  }
}

}  // namespace torc
