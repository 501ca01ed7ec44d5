#include "rulesets/braid/conjugacy/conjugacy.h"

#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {

Decision DecideBySliding(const Structure& structure, BraidWordView u,
                         BraidWordView v, Budget& budget) {
  constexpr Summit kSet = Summit::kSlidingCircuits;
  if (ExponentSum(u) != ExponentSum(v)) {
    return {false, {}, "the exponent sums differ"};
  }
  Braid x = NormalForm(structure, u);
  Braid y = NormalForm(structure, v);
  Braid to_x(structure);
  Braid to_y(structure);
  if (!SlideToCircuit(x, budget, &to_x) || !SlideToCircuit(y, budget, &to_y) ||
      !MoveToLeast(x, kSet, budget, &to_x) ||
      !MoveToLeast(y, kSet, budget, &to_y)) {
    return {};
  }
  if (x.inf() != y.inf() || x.sup() != y.sup()) {
    return {false, {}, "the summit infima or suprema differ"};
  }
  SummitGraph graph(x, kSet, budget);
  while (!graph.Find(y)) {
    if (graph.complete()) {
      return {false, {}, "their sliding circuits are disjoint"};
    }
    if (!graph.Expand()) return {};
  }
  const BraidWord c =
      ToWord(to_x * graph.PathTo(*graph.Find(y)) * to_y.Inverse());
  if (NormalForm(structure, ConjugateWord(u, c)) != NormalForm(structure, v)) {
    return {};
  }
  return {true, c, ""};
}

}  // namespace torc::braid
