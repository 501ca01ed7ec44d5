#include "rewrite/system/claim.h"

#include <algorithm>

namespace torc {

Strategy StrategyOf(const Claim& claim) {
  const System& system = *claim.system;
  if (claim.strategy) return *system.FindStrategy(*claim.strategy);
  Strategy strategy = AnyOrder(Shape::kString);
  if (std::ranges::any_of(system.rules, &Rule::global)) {
    strategy.tactic.parts.front() = AnyLocalRule(system);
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
