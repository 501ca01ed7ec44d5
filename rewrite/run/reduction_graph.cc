#include "rewrite/run/reduction_graph.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

#include "rewrite/match/matcher.h"
#include "rewrite/run/split.h"
#include "rewrite/system/control.h"

namespace torc {
namespace {

class GraphBuilder {
 public:
  GraphBuilder(const System& system, const Strategy& strategy,
               std::size_t most_nodes, const RunLimits& limits)
      : system_(system),
        shape_(strategy.shape),
        control_(strategy.tactic),
        matcher_(system),
        most_nodes_(most_nodes),
        limits_(limits) {}

  ReductionGraph Build(WordView word) && {
    Find({Counters(system_.counters.size(), 0),
          {Settle(Word(word), control_.start())}});
    for (std::size_t id = 0; id < positions_.size() && !Stopped(); ++id) {
      for (std::size_t i = 0; i < positions_[id]->second.size(); ++i)
        Expand(id, i);
      graph_.nodes[id].expanded = !Stopped();
    }
    for (ReductionGraph::Node& node : graph_.nodes)
      node.expanded |= node.finished;
    return std::move(graph_);
  }

 private:
  // The leaves that may move next say all that matters of the control state.
  struct Piece {
    Word word;
    std::vector<std::uint32_t> leaves;

    bool operator<(const Piece& other) const {
      const auto order = CompareShortlex(word, other.word);
      return order != 0 ? order < 0 : leaves < other.leaves;
    }
  };
  using Position = std::pair<Counters, std::vector<Piece>>;

  bool Stopped() const { return graph_.stop != Stop::kNone; }
  bool StopIf(bool reached, Stop stop) {
    if (reached && !Stopped()) graph_.stop = stop;
    return Stopped();
  }
  bool OutOfTime() { return StopIf(true, limits_.deadline.Why()); }

  std::vector<std::size_t> CutsOf(WordView word, std::size_t most) const {
    std::uint64_t work = 0;
    return Cuts(*system_.model, word, most, work, limits_.deadline);
  }

  Piece Settle(Word word, Control::State state) {
    Piece piece = {std::move(word), {}};
    control_.Next(state, Control::Choices::kAll, [&](std::uint32_t number) {
      const Control::Leaf& leaf = control_.leaves()[number];
      const bool applies =
          leaf.kind == Tactic::Kind::kSplit
              ? !CutsOf(piece.word, 1).empty()
              : matcher_.EachRedex(piece.word, shape_, [&](const Redex& redex) {
                  return leaf.Allows(system_.rule(redex.rule)) || OutOfTime();
                });
      // Past the deadline a "no" may be wrong, and must not make a result.
      if (applies || OutOfTime()) piece.leaves.push_back(number);
      return applies;
    });
    if (piece.leaves.empty() || !control_.Has(Tactic::Kind::kSplit)) {
      piece.word = Canonical(piece.word, shape_);
    }
    return piece;
  }

  std::optional<std::size_t> Find(Position position) {
    std::sort(position.second.begin(), position.second.end());
    if (const auto known = ids_.find(position); known != ids_.end())
      return known->second;
    ReductionGraph::Node node = {{position.first, {}}, true, false};
    for (const Piece& piece : position.second) {
      node.term.pieces.push_back(piece.word);
      node.finished = node.finished && piece.leaves.empty();
      letters_ += piece.word.size();
    }
    if (!ids_.empty() && (StopIf(ids_.size() >= most_nodes_, Stop::kNodes) ||
                          StopIf(letters_ > limits_.letters, Stop::kLetters))) {
      return std::nullopt;
    }
    graph_.nodes.push_back(std::move(node));
    positions_.push_back(
        &ids_.emplace(std::move(position), ids_.size()).first->first);
    return positions_.size() - 1;
  }

  void Take(std::size_t from, const RunMove& move) {
    if (StopIf(std::cmp_greater_equal(graph_.edges.size(), limits_.steps),
               Stop::kSteps) ||
        OutOfTime())
      return;
    Position next = *positions_[from];
    Word word = std::move(next.second[move.piece].word);
    const Control::State after = control_.leaves()[move.leaf].after;
    if (move.cut == 0) {
      Apply(system_, move.redex, word, next.first);
    } else {
      next.second.push_back(Settle(word.substr(move.cut), after));
      word.resize(move.cut);
    }
    next.second[move.piece] = Settle(std::move(word), after);
    if (const auto to = Find(std::move(next)))
      graph_.edges.push_back({from, *to, move});
  }

  void Expand(std::size_t id, std::size_t place) {
    const Piece& piece = positions_[id]->second[place];
    for (const std::uint32_t number : piece.leaves) {
      const Control::Leaf& leaf = control_.leaves()[number];
      if (leaf.kind == Tactic::Kind::kSplit) {
        for (const std::size_t cut : CutsOf(piece.word, piece.word.size()))
          Take(id, {place, number, cut, {}});
        OutOfTime();
        continue;
      }
      lister_.EachRedex(piece.word, shape_, [&](const Redex& redex) {
        if (leaf.Allows(system_.rule(redex.rule)))
          Take(id, {place, number, 0, redex});
        return Stopped();
      });
    }
  }

  const System& system_;
  Shape shape_;
  Control control_;
  Matcher matcher_;
  Matcher lister_{system_};  // Busy while the other settles a reduct.
  std::size_t most_nodes_;
  const RunLimits& limits_;
  std::map<Position, std::size_t> ids_;
  std::vector<const Position*> positions_;
  std::size_t letters_ = 0;
  ReductionGraph graph_;
};

}  // namespace

ReductionGraph GraphOfReductions(const System& system, const Strategy& strategy,
                                 WordView word, std::size_t most_nodes,
                                 const RunLimits& limits) {
  return GraphBuilder(system, strategy, most_nodes, limits).Build(word);
}

}  // namespace torc
