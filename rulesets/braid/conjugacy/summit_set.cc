#include "rulesets/braid/conjugacy/summit_set.h"

#include <map>

#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/summit_graph.h"

namespace torc::braid {
namespace {

// The number of moves that bring x back. Of no use if the meter ran out.
std::int64_t OrbitLength(const Braid& x, Summit set, Meter& meter) {
  std::int64_t length = 0;
  Braid y = x;
  do {
    if (set == Summit::kSlidingCircuits) {
      Slide(y);
    } else {
      Cycle(y);
    }
    ++length;
  } while (y != x && meter.Spend(PassCost(x)));
  return length;
}

void ListVertex(Braid x, std::size_t cyclings, int twists,
                std::vector<Braid>& elements, Meter& meter) {
  const std::size_t bytes = 128 + x.length() * x.structure().width();
  for (std::size_t i = 0; i < cyclings && meter.Keep(twists * bytes); ++i) {
    for (int twist = 0; twist < twists; ++twist) {
      elements.emplace_back(x).Twist(twist);
    }
    Cycle(x);
  }
}

}  // namespace

std::optional<SummitSet> FindSummitSet(Braid x, Summit set, Listing listing,
                                       Meter& meter) {
  if (!SlideToCircuit(x, meter)) return std::nullopt;
  // If one element of the sliding circuits is rigid, then all are.
  SummitSet result = {0, std::nullopt, x.inf(), x.sup(), IsRigid(x), {}};
  if (!MoveToLeast(x, set, meter)) return std::nullopt;
  SummitGraph graph(x, set, meter);
  if (!graph.ExpandAll()) return std::nullopt;

  // Tau and cycling commute with both moves, so all orbits through one vertex
  // have the same length.
  std::map<std::int64_t, std::int64_t> by_orbit_length;
  for (SummitGraph::Vertex i = 0; i < graph.size(); ++i) {
    x = graph[i];
    const std::optional<std::size_t> cyclings = MoveToLeast(x, set, meter);
    if (!cyclings) return std::nullopt;
    const int twists = TwistPeriod(x);
    const auto size = static_cast<std::int64_t>(*cyclings * twists);
    result.size += size;
    if (set >= Summit::kUltra) {
      by_orbit_length[OrbitLength(x, set, meter)] += size;
    }
    if (listing == Listing::kElements) {
      ListVertex(x, *cyclings, twists, result.elements, meter);
    }
  }
  if (meter.spent()) return std::nullopt;
  for (const auto& [length, size] : by_orbit_length) {
    result.orbits = result.orbits.value_or(0) + size / length;
  }
  return result;
}

}  // namespace torc::braid
