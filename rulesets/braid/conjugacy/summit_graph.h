// A summit set, explored breadth first by minimal conjugators.
//
// Tau permutes every summit set, and cycling permutes the three smallest. Both
// carry the minimal conjugators of one element to those of the next. So a
// vertex here is a whole orbit of these moves, and only its least element is
// kept or expanded.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_SUMMIT_GRAPH_H_
#define TORC_RULESETS_BRAID_CONJUGACY_SUMMIT_GRAPH_H_

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "rewrite/limits/meter.h"
#include "rulesets/braid/conjugacy/minimal_conjugators.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

// Moves x, which is in `set`, to the least element of its vertex, and
// multiplies `trail` by the conjugator. Returns after how many cyclings x comes
// back up to tau (1 in SS and SSS), or nothing if the meter ran out.
std::optional<std::size_t> MoveToLeast(Braid& x, Summit set, Meter& meter,
                                       Braid* trail = nullptr);

// The least element of the vertex that a braid slides to, and the conjugator
// that takes it there.
struct Settled {
  Braid least;
  Braid trail;
};
// In the sliding circuits. Nothing if the meter ran out.
std::optional<Settled> Settle(Braid x, Meter& meter);

// The least t > 0 with tau^t(x) = x.
int TwistPeriod(const Braid& x);
// The least t >= 0 with tau^t(x) = y, if there is one.
std::optional<int> TwistBetween(const Braid& x, const Braid& y);

class SummitGraph {
 public:
  using Vertex = std::size_t;
  // Hears of each edge, from a vertex by a factor into a vertex.
  using EdgeVisitor = std::function<void(Vertex, const Factor&, Vertex)>;

  // Vertex 0 is `root`, which MoveToLeast has left. `meter` must outlive this.
  SummitGraph(const Braid& root, Summit set, Meter& meter);
  SummitGraph(const SummitGraph&) = delete;
  SummitGraph& operator=(const SummitGraph&) = delete;
  ~SummitGraph() { meter_.Release(kept_); }

  // The vertices found so far.
  std::size_t size() const { return vertices_.size(); }
  const Braid& operator[](Vertex vertex) const {
    return *vertices_[vertex].least;
  }
  std::optional<Vertex> Find(const Braid& least) const;
  // Whether they are all that there are.
  bool complete() const { return expanded_ == size(); }

  // Adds the neighbours of the next vertex, or of all. False if the meter ran
  // out, which leaves the graph incomplete.
  bool Expand(const EdgeVisitor& visit = nullptr);
  bool ExpandAll(const EdgeVisitor& visit = nullptr);

  // Conjugates the least element of `from` to that of the vertex that `factor`
  // leads into.
  Braid Step(Vertex from, FactorView factor) const;
  // Conjugates the root to the least element of `vertex`.
  Braid PathTo(Vertex vertex) const;

 private:
  struct Record {
    const Braid* least;
    Vertex parent;
  };

  Vertex Add(const Braid& least, Vertex parent, FactorView factor);

  Summit set_;
  Meter& meter_;
  absl::node_hash_map<Braid, Vertex> index_;
  std::vector<Record> vertices_;
  std::vector<Byte> factors_;  // For each vertex, the edge from its parent.
  std::size_t expanded_ = 0;
  std::size_t kept_ = 0;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_SUMMIT_GRAPH_H_
