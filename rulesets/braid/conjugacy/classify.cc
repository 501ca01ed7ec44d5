#include "rulesets/braid/conjugacy/classify.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/periodic.h"
#include "rulesets/braid/conjugacy/summit_graph.h"

namespace torc::braid {
namespace {

// Calls `visit` with the position of every strand after each factor, until it
// returns false.
template <typename Visit>
void FollowStrands(const Braid& x, Visit visit) {
  Permutation positions = IdentityPermutation(x.structure().strands());
  for (std::size_t k = 0; k < x.length(); ++k) {
    const Permutation table = x.structure().ToPermutation(x.Leading(k));
    for (Strand& position : positions) position = table[position];
    if (!visit(positions)) return;
  }
}

// Entry [i][k] says whether the strands i to i+k stay together in every factor.
// A row ends at its last true entry.
std::vector<std::vector<bool>> RunsKeptTogether(const Braid& x) {
  const int n = x.structure().strands();
  std::vector<std::vector<bool>> together(n);
  for (int i = 0; i < n; ++i) together[i].assign(n - std::max(i, 1), true);
  FollowStrands(x, [&](const Permutation& positions) {
    bool any = false;
    for (int i = 0; i < n; ++i) {
      std::vector<bool>& row = together[i];
      Strand low = positions[i];
      Strand high = low;
      for (int k = 1; k < std::ssize(row); ++k) {
        low = std::min(low, positions[i + k]);
        high = std::max(high, positions[i + k]);
        if (high - low != k) row[k] = false;
      }
      while (!row.back()) row.pop_back();
      any |= row.size() > 1;
    }
    return any;
  });
  return together;
}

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

std::optional<RoundCurve> FindRoundCurve(const Braid& x) {
  const int n = x.structure().strands();
  std::vector<std::vector<bool>> together = RunsKeptTogether(x);
  const Permutation table = PermutationOf(x);
  // x permutes curves, so a walk that ends anywhere but at its start has found
  // no curve with a period, and none of its curves needs another try.
  for (int k = 1; k < n - 1; ++k) {
    for (int first = 0; first + k < n; ++first) {
      int period = 0;
      for (int i = first; k < std::ssize(together[i]) && together[i][k];) {
        together[i][k] = false;
        i = *std::min_element(&table[i], &table[i + k] + 1);
        ++period;
        if (i == first) return RoundCurve{first, first + k, period};
      }
    }
  }
  return std::nullopt;
}

std::optional<Classification> Classify(const Braid& x, Budget& budget) {
  const std::optional<Settled> settled = Settle(x, budget);
  if (!settled) return std::nullopt;
  if (IsPeriodic(settled->least)) return Classification();
  SummitGraph graph(settled->least, Summit::kSlidingCircuits, budget);
  for (SummitGraph::Vertex i = 0; i < graph.size(); ++i) {
    const Braid& y = graph[i];
    if (const std::optional<RoundCurve> curve = FindRoundCurve(y)) {
      Decision way =
          ConjugateBy(x, y, settled->trail * graph.PathTo(i), budget);
      if (!way.conjugate) return std::nullopt;
      return Classification{ThurstonType::kReducible, *curve,
                            std::move(way.conjugator)};
    }
    if (IsRigid(y) && !HasSteadyPair(y)) break;
    if (!graph.Expand()) return std::nullopt;
  }
  return Classification{ThurstonType::kPseudoAnosov, {}, {}};
}

}  // namespace torc::braid
