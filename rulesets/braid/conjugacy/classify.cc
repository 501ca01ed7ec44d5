#include "rulesets/braid/conjugacy/classify.h"

#include <utility>
#include <vector>

#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/periodic.h"
#include "rulesets/braid/conjugacy/summit_graph.h"

namespace torc::braid {
namespace {

// Whether two strands cross in no factor of any power of x, or in every one.
bool HasSteadyPair(const Braid& x) {
  const int n = x.structure().strands();
  // For each pair of strands, 1 if they cross in a factor, plus 2 if they
  // do not in one.
  std::vector<Byte> seen(n * n);
  Permutation before = IdentityPermutation(n);
  FollowStrands(x, [&](const Permutation& after) {
    bool any = false;
    for (int i = 0; i < n; ++i) {
      for (int j = 0; j < n; ++j) {
        seen[i * n + j] |=
            (before[i] < before[j]) != (after[i] < after[j]) ? 1 : 2;
        any |= i != j && seen[i * n + j] != 3;
      }
    }
    before = after;
    return any;
  });
  const Permutation table = PermutationOf(x);
  for (int first = 0; first < n; ++first) {
    for (int second = 0; second < first; ++second) {
      if (seen[first * n + second] == 0) continue;
      int in_orbit = 0;
      for (int i = first, j = second; seen[i * n + j] != 0;
           i = table[i], j = table[j]) {
        in_orbit |= std::exchange(seen[i * n + j], 0);
      }
      if (in_orbit != 3) return true;
    }
  }
  return false;
}

}  // namespace

const char* NameOf(ThurstonType type) {
  if (type == ThurstonType::kPeriodic) return "periodic";
  return type == ThurstonType::kReducible ? "reducible" : "pseudo-Anosov";
}

std::optional<Classification> Classify(const Braid& x, Meter& meter) {
  const auto reducible = [&](const Braid& y, const RoundCurve& curve,
                             const Braid& c) -> std::optional<Classification> {
    Decision way = ConjugateBy(x, y, c, meter);
    if (!way.conjugate) return std::nullopt;
    return {{ThurstonType::kReducible, curve, std::move(way.conjugator)}};
  };
  Braid y = x;
  Braid trail(x.structure());
  if (!SlideToCircuit(y, meter, &trail)) return std::nullopt;
  if (IsPeriodic(y)) return Classification();
  if (const auto curve = FindRoundCurve(x)) {
    return Classification{ThurstonType::kReducible, *curve, {}};
  }
  if (const auto curve = FindRoundCurve(y)) return reducible(y, *curve, trail);
  if (!IsRigid(y) || HasSteadyPair(y)) {
    constexpr Summit kSet = Summit::kSlidingCircuits;
    if (!MoveToLeast(y, kSet, meter, &trail)) return std::nullopt;
    SummitGraph graph(y, kSet, meter);
    for (SummitGraph::Vertex i = 0; i < graph.size(); ++i) {
      if (const auto curve = FindRoundCurve(graph[i])) {
        return reducible(graph[i], *curve, trail * graph.PathTo(i));
      }
      if (!graph.Expand()) return std::nullopt;
    }
  }
  return Classification{ThurstonType::kPseudoAnosov, {}, {}};
}

}  // namespace torc::braid
