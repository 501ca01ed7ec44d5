// All the ways in which a strategy can rewrite one word, as a graph to look at.
//
// A node is a multiset of pieces with the counters. Two that read the same are
// one node unless the strategy allows them different moves. Rotations of a
// cycle are one node too, except where `split` can tell them apart.

#ifndef TORC_REWRITE_RUN_REDUCTION_GRAPH_H_
#define TORC_REWRITE_RUN_REDUCTION_GRAPH_H_

#include <cstddef>
#include <vector>

#include "rewrite/run/reducer.h"
#include "rewrite/system/run.h"
#include "rewrite/system/system.h"

namespace torc {

struct ReductionGraph {
  struct Node {
    Outcome term;
    bool finished = false;  // Whether the strategy has no move here.
    bool expanded = false;  // Whether all its moves are among the edges.
  };
  struct Edge {
    std::size_t from = 0;
    std::size_t to = 0;
    RunMove move;  // On the pieces of `from`, as they are written there.
  };

  std::vector<Node> nodes;  // Breadth first, from the word.
  std::vector<Edge> edges;  // By `from`.
  Stop stop = Stop::kNone;
};

// `limits` bound the edges, and the letters of all nodes together.
ReductionGraph GraphOfReductions(const System& system, const Strategy& strategy,
                                 WordView word, std::size_t most_nodes,
                                 const RunLimits& limits);

}  // namespace torc

#endif  // TORC_REWRITE_RUN_REDUCTION_GRAPH_H_
