#include "rulesets/braid/conjugacy/generic.h"

#include <cstddef>

#include "absl/strings/str_format.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

// Step 2: a conjugator from y to `target`, if that is a twist of one of the
// first 2k cyclings of y. A rigid braid is back up to tau after k of them.
std::optional<Braid> FindInOrbit(const Braid& y, const Braid& target,
                                 Meter& meter) {
  const bool rigid = IsRigid(y);
  Braid walker = y;
  Braid way(y.structure());
  for (std::size_t i = 0; i <= (rigid ? 1 : 2) * y.length(); ++i) {
    if (const std::optional<int> twist = TwistBetween(walker, target)) {
      way.MultiplyByDelta(*twist);
      return way;
    }
    if (!meter.Spend(PassCost(y))) break;
    Cycle(walker, &way);
  }
  return std::nullopt;
}

}  // namespace

bool CycleHalfway(Braid& x, Meter& meter, Braid* trail) {
  for (std::size_t left = x.length() / 2; left > 0; --left) {
    if (!meter.Spend(PassCost(x))) return false;
    Cycle(x, trail);
  }
  return true;
}

std::optional<bool> OrbitIsUltraSummitSet(Braid y, Meter& meter) {
  if (!IsRigid(y)) return false;
  if (!MoveToLeast(y, Summit::kUltra, meter)) return std::nullopt;
  SummitGraph graph(y, Summit::kUltra, meter);
  if (!graph.Expand()) return std::nullopt;
  return graph.complete();
}

Decision DecideGenerically(const Structure& structure, BraidWordView u,
                           BraidWordView v, Meter& meter) {
  const std::optional<Braid> x = NormalForm(structure, u, meter);
  const std::optional<Braid> y = NormalForm(structure, v, meter);
  if (!x || !y) return {};
  Braid from = *x;
  Braid to = *y;
  Braid from_trail(structure);
  Braid to_trail(structure);
  if (!CycleHalfway(from, meter, &from_trail) ||
      !CycleHalfway(to, meter, &to_trail)) {
    return {};
  }
  const bool both_rigid = IsRigid(from) && IsRigid(to);
  std::optional<Braid> way = FindInOrbit(from, to, meter);
  if (!way && !both_rigid) {
    way = FindInOrbit(to, from, meter);
    if (way) way = way->Inverse();
  }
  if (meter.spent()) return {};
  if (way) {
    return ConjugateBy(*x, *y, from_trail * *way * to_trail.Inverse(), meter);
  }
  if (!both_rigid) {
    return {std::nullopt,
            {},
            absl::StrFormat("the %s braid is not rigid after half a round of "
                            "cycling; --method auto decides such braids",
                            IsRigid(from) ? "second" : "first")};
  }
  // Each is rigid, and so in its own ultra summit set.
  for (const Braid* end : {&from, &to}) {
    const std::optional<bool> whole = OrbitIsUltraSummitSet(*end, meter);
    if (!whole) return {};
    if (!*whole) continue;
    return {false,
            {},
            absl::StrFormat("the ultra summit set of the %s braid is one orbit "
                            "under cycling and tau, which misses the other",
                            end == &from ? "first" : "second")};
  }
  return {std::nullopt,
          {},
          "the braids cycle to different orbits, and both ultra summit sets "
          "have more; --method auto searches them"};
}

}  // namespace torc::braid
