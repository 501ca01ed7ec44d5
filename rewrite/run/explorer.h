// Every run of a strategy from a word, with all the choices that it leaves
// open.
//
// The runs form a graph on pairs of a control state and a word, which later
// words share. A cut leads to two nodes at once. Each node keeps whether a loop
// can be reached and two of its outcomes, which is enough to show a fork; they
// are gathered depth first, and round a loop until nothing changes.

#ifndef TORC_REWRITE_RUN_EXPLORER_H_
#define TORC_REWRITE_RUN_EXPLORER_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "rewrite/match/matcher.h"
#include "rewrite/system/control.h"
#include "rewrite/system/run.h"
#include "rewrite/system/system.h"

namespace torc {

enum class SplitReading {
  kAsWritten,
  // Only runs on which no word can be split, in any rotation. They are runs
  // however `split` is read.
  kUnsplit,
};

using OutcomeId = std::uint32_t;

struct Reachable {
  bool loops = false;
  absl::InlinedVector<OutcomeId, 2> outcomes;  // Two stand for two or more.
};

// Each thread needs its own.
class Explorer {
 public:
  // `system` must outlive this.
  Explorer(const System& system, const Strategy& strategy,
           SplitReading reading);

  // Nothing if more than about `max_work` letters would have to be written;
  // the graph is then dropped.
  std::optional<Reachable> Explore(WordView word, std::uint64_t max_work);

  // Short runs that bear out what Explore has just said of `word`.
  Run RunTo(WordView word, OutcomeId outcome);
  Run LoopFrom(WordView word);

  OutcomeId Intern(const Outcome& outcome);
  const std::vector<Outcome>& outcomes() const { return outcomes_; }
  // Drops the graph and the outcomes, and keeps the automaton.
  void Clear();
  std::uint64_t work() const { return work_; }

 private:
  using NodeId = std::uint32_t;
  static constexpr NodeId kNone = ~NodeId{0};

  // An outcome, and the first edge of a shortest known way to it.
  struct Slot {
    OutcomeId outcome;
    std::uint32_t moves;
    std::uint32_t edge;
    std::array<std::uint8_t, 2> slots;  // Of the edge's ends.
  };
  struct Node {
    enum class Mark : std::uint8_t { kNew, kOpen, kClosed };

    std::uint32_t first_letter;
    std::uint32_t length;
    Control::State state;
    std::uint32_t hash;
    std::uint32_t first_edge = 0;
    std::uint32_t end_edge = 0;
    Mark mark = Mark::kNew;
    bool loops = false;
    std::uint8_t filled = 0;
    std::array<Slot, 2> slots = {};
  };
  struct Edge {
    std::array<NodeId, 2> ends;  // The second is kNone but for a cut.
    const Counters* change;      // Null if no counter changes.
  };

  WordView WordOf(const Node& node) const {
    return WordView(letters_).substr(node.first_letter, node.length);
  }
  NodeId Find(Control::State state, WordView word);
  void Forget();
  // Fills `moves_`, unless that would pass the limit on work.
  bool ListMoves(Control::State state, WordView word);
  // A state from which the moves in `moves_` are allowed too, and no others.
  Control::State Twin(Control::State state) const;
  // With `listed`, `word_` and `moves_` are the node's already.
  bool Expand(NodeId id, bool listed);
  std::optional<Reachable> ExploreFrom(NodeId root, bool listed);
  bool Gather(NodeId id);
  OutcomeId Combine(const Edge& edge, std::array<std::uint8_t, 2> slots);

  // In explorer_runs.cc.
  struct Arc {
    NodeId from;
    std::uint32_t edge;
    std::size_t end;
  };
  Word Take(const Arc& arc, std::size_t piece, Word& word, Run& run);
  std::size_t Unfold(NodeId id, std::size_t slot, std::size_t piece, Word word,
                     Run& run);
  std::vector<NodeId> Reach(NodeId from,
                            absl::flat_hash_map<NodeId, Arc>& arcs) const;

  const System& system_;
  Shape shape_;
  Control control_;
  bool avoids_splits_;
  bool necklaces_;  // Whether a node stands for all rotations of its word.
  Matcher matcher_;

  Word letters_;
  std::vector<Node> nodes_;
  std::vector<Edge> edges_;
  std::vector<NodeId> table_;  // Open addressing, at most half full.
  std::vector<Outcome> outcomes_;
  absl::flat_hash_map<Outcome, OutcomeId> outcome_ids_;
  NodeId root_ = kNone;
  std::uint64_t work_ = 0;
  std::uint64_t max_work_ = 0;

  Word word_;
  Word next_;
  Outcome scratch_;
  std::vector<Redex> redexes_;
  std::vector<RunMove> moves_;
  std::vector<std::pair<NodeId, std::uint32_t>> stack_;
  std::vector<NodeId> closed_;
};

}  // namespace torc

#endif  // TORC_REWRITE_RUN_EXPLORER_H_
