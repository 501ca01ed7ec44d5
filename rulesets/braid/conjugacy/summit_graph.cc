#include "rulesets/braid/conjugacy/summit_graph.h"

#include <cstring>
#include <utility>

#include "rulesets/braid/conjugacy/cycling.h"

namespace torc::braid {
namespace {

// Compares tau^i(x) with tau^j(y), of the same length, as Braid does.
int CompareTwisted(const Braid& x, int i, const Braid& y, int j) {
  const Structure& structure = x.structure();
  for (std::size_t k = 0; k < x.length(); ++k) {
    const int order =
        std::memcmp(structure.Tau(x.Leading(k), i).bytes(),
                    structure.Tau(y.Leading(k), j).bytes(), structure.width());
    if (order != 0) return order;
  }
  return 0;
}

int LeastTwist(const Braid& x) {
  int least = 0;
  for (int twist = 1; twist < x.structure().tau_order(); ++twist) {
    if (CompareTwisted(x, twist, x, least) < 0) least = twist;
  }
  return least;
}

}  // namespace

std::optional<std::size_t> MoveToLeast(Braid& x, Summit set, Meter& meter,
                                       Braid* trail) {
  const int first_twist = LeastTwist(x);
  int best_twist = first_twist;
  std::size_t best_step = 0;
  std::size_t period = 1;
  // Cycling a single factor only twists it.
  if (set >= Summit::kUltra && x.length() > 1) {
    thread_local std::optional<Braid> start;
    thread_local std::optional<Braid> walker;
    start = x;
    walker = x;
    const std::uint64_t cost =
        IsRigid(x) ? 4 * x.structure().strands() : PassCost(x);
    for (;; ++period) {
      if (!meter.Spend(cost)) return std::nullopt;
      Cycle(*walker);
      const int twist = LeastTwist(*walker);
      if (CompareTwisted(*walker, twist, *start, first_twist) == 0) break;
      if (CompareTwisted(*walker, twist, x, best_twist) < 0) {
        x = *walker;
        best_twist = twist;
        best_step = period;
      }
    }
    for (std::size_t i = 0; trail != nullptr && i < best_step; ++i) {
      Cycle(*start, trail);
    }
  }
  x.Twist(best_twist);
  if (trail != nullptr) trail->MultiplyByDelta(best_twist);
  return period;
}

std::optional<Settled> Settle(Braid x, Meter& meter) {
  Braid trail(x.structure());
  if (!SlideToCircuit(x, meter, &trail) ||
      !MoveToLeast(x, Summit::kSlidingCircuits, meter, &trail)) {
    return std::nullopt;
  }
  return Settled{std::move(x), std::move(trail)};
}

int TwistPeriod(const Braid& x) {
  int period = 1;
  while (CompareTwisted(x, period, x, 0) != 0) ++period;
  return period;
}

std::optional<int> TwistBetween(const Braid& x, const Braid& y) {
  if (x.inf() != y.inf() || x.length() != y.length()) return std::nullopt;
  for (int twist = 0; twist < x.structure().tau_order(); ++twist) {
    if (CompareTwisted(x, twist, y, 0) == 0) return twist;
  }
  return std::nullopt;
}

SummitGraph::SummitGraph(const Braid& root, Summit set, Meter& meter)
    : set_(set), meter_(meter) {
  Add(root, 0, root.structure().identity());
}

std::optional<SummitGraph::Vertex> SummitGraph::Find(const Braid& least) const {
  const auto found = index_.find(least);
  if (found == index_.end()) return std::nullopt;
  return found->second;
}

SummitGraph::Vertex SummitGraph::Add(const Braid& least, Vertex parent,
                                     FactorView factor) {
  const auto [entry, is_new] = index_.try_emplace(least, size());
  if (is_new) {
    vertices_.push_back({&entry->first, parent});
    factors_.insert(factors_.end(), factor.bytes, factor.bytes + factor.width);
    // With what the allocator and the growing containers add.
    const std::size_t bytes = 160 + (least.length() + 2) * factor.width;
    kept_ += bytes;
    meter_.Keep(bytes);
  }
  return entry->second;
}

bool SummitGraph::Expand(const EdgeVisitor& visit) {
  const Braid& x = (*this)[expanded_];
  const auto conjugators = MinimalConjugators(x, set_, meter_);
  if (!conjugators) return false;
  Braid neighbour(x.structure());
  for (const Factor& factor : *conjugators) {
    neighbour = x;
    neighbour.Conjugate(factor);
    if (!MoveToLeast(neighbour, set_, meter_)) return false;
    const Vertex target = Add(neighbour, expanded_, factor);
    if (visit) visit(expanded_, factor, target);
  }
  if (meter_.spent()) return false;
  ++expanded_;
  return true;
}

bool SummitGraph::ExpandAll(const EdgeVisitor& visit) {
  while (!complete()) {
    if (!Expand(visit)) return false;
  }
  return true;
}

Braid SummitGraph::Step(Vertex from, FactorView factor) const {
  Braid x = (*this)[from];
  x.Conjugate(factor);
  Braid step(x.structure(), factor);
  Meter unlimited;
  MoveToLeast(x, set_, unlimited, &step);
  return step;
}

Braid SummitGraph::PathTo(Vertex vertex) const {
  std::vector<Vertex> way;
  for (; vertex != 0; vertex = vertices_[vertex].parent) way.push_back(vertex);
  Braid path((*this)[0].structure());
  const std::size_t width = path.structure().width();
  for (; !way.empty(); way.pop_back()) {
    const Vertex next = way.back();
    path.Multiply(
        Step(vertices_[next].parent, {&factors_[next * width], width}));
  }
  return path;
}

}  // namespace torc::braid
