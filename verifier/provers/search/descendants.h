// The graph of what one word rewrites to, as far as a limit allows.
//
// A node is a word with its counters, and an edge is a step. To expand a node
// is to take every step from it. Each node keeps the step that first reached
// it, so those steps form a tree, which gives a derivation of every node. Under
// `ab -> ba` and `b -> 1`:
//
//     ab --> ba --> a       with a third edge, from ab to a, which is the one
//                           that the tree keeps.
//
// Two words join if their graphs share a node, and they do not if both graphs
// are complete and share none. The graph is often infinite, so what is found
// depends on the order of expansion. Breadth first gives shortest derivations.
// Taking the shortest word at every other turn also reaches normal forms that
// lie deep below a wide graph.

#ifndef TORC_VERIFIER_PROVERS_SEARCH_DESCENDANTS_H_
#define TORC_VERIFIER_PROVERS_SEARCH_DESCENDANTS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <queue>
#include <span>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/types/span.h"
#include "rewrite/limits/meter.h"
#include "rewrite/match/matcher.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/confluence_conversion.h"

namespace torc {

// What the graphs of one search share. Each thread needs its own.
struct Rewriter {
  // `rules` must outlive this.
  explicit Rewriter(const System& rules, Deadline until = {})
      : system(rules),
        matcher(rules),
        deadline(std::move(until)),
        // A left side with variables matches a long word in too many ways.
        longest(rules.IsPlain() ? 2000 : 48),
        barred(rules.rules.size()) {}

  const System& system;
  Matcher matcher;
  Deadline deadline;         // For Grow.
  std::size_t longest;       // Grow rewrites no longer word.
  std::vector<bool> barred;  // By rule: whether its steps are left out.
};

class Descendants {
 public:
  // A node's place in the order of discovery. The start is 0.
  using Id = std::uint32_t;

  struct Edge {
    Id to = 0;
    RuleId rule{};
  };

  struct Node {
    Word word;  // Of a cycle, the least rotation.
    Counters counters;
    Id parent = 0;  // Where it was first reached from, and how.
    Redex step;
    std::uint32_t turn = 0;  // Where in `word` the result of `step` starts.
    std::uint32_t depth = 0;
    bool expanded = false;  // Whether `edges` has every step.
    std::vector<Edge> edges;
  };

  // Without `counters`, the changes to them are left aside.
  Descendants(Rewriter& rewriter, WordView start, Shape shape,
              const Counters& counters = {});
  Descendants(const Descendants&) = delete;
  Descendants(Descendants&&) = default;

  // Expands a new graph breadth first, until it has `nodes` or the meter is
  // spent. Leaves out the words that are longer than `longest`.
  void Explore(std::size_t nodes, std::size_t longest, Meter& meter);
  // Expands the nearest word and the shortest in turn, until there are about
  // `nodes`, or fewer if they are long, or the deadline passes.
  void Grow(std::size_t nodes);
  // For any other order: expands `id` by these redexes of its `word`.
  void Expand(Id id, std::span<const Redex> redexes);

  std::size_t size() const { return nodes_.size(); }
  const Node& operator[](Id id) const { return nodes_[id]; }
  // Whether these are all the descendants.
  bool complete() const { return expanded_ == nodes_.size(); }
  std::optional<Id> Find(WordView word, const Counters& counters = {}) const;
  // Those that are known to be irreducible.
  std::vector<Id> NormalForms() const;
  // The least word in shortlex order, of those that `excluded` does not mark.
  std::optional<Id> Least(const std::vector<bool>& excluded = {}) const;

  // A derivation of `id` from the start, and the word as that writes it. On
  // cycles these need Explore, since the others rewrite least rotations.
  std::vector<Redex> StepsTo(Id id) const;
  Word Written(Id id) const { return Rotate(nodes_[id].word, nodes_[id].turn); }
  // The same derivation by its rules and words.
  confluence::Conversion PathTo(Id id) const;
  // from *<- . ->* to, by way of the last word that their paths share.
  confluence::Conversion Fork(Id from, Id to) const;

  // For each node, whether a path leads from it to one of `targets`.
  std::vector<bool> Reaching(std::vector<Id> targets) const;
  // The nodes that a path leads to from `id`, nearest first.
  std::vector<Id> Below(Id id) const;

 private:
  using Key = std::pair<WordView, absl::Span<const std::int64_t>>;
  using Entry = std::pair<std::size_t, Id>;

  // The node for `next_`, which is added if it is new.
  Id Reach(const Counters& counters, Id parent, const Redex& step);
  // Adds the edge for `step`, whose result is in `next_`.
  void AddEdge(Id from, const Redex& step, const Counters& change);

  Rewriter& rewriter_;
  Shape shape_;
  std::deque<Node> nodes_;
  absl::flat_hash_map<Key, Id> ids_;  // The keys point into `nodes_`.
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> shortest_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> nearest_;
  Id queued_ = 0;  // The first node that those two have yet to see.
  std::size_t expanded_ = 0;
  std::size_t letters_ = 0;  // Written so far.
  Word next_;
};

// A node of two graphs, by its place in each.
using CommonNode = std::array<Descendants::Id, 2>;

// All of them, in the order of `a`.
std::vector<CommonNode> CommonNodes(const Descendants& a, const Descendants& b);

// Grows both by turns until they meet, or each has about `nodes`. Gives the
// common node that is nearest to their starts.
std::optional<CommonNode> GrowToMeeting(Descendants& a, Descendants& b,
                                        std::size_t nodes);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_SEARCH_DESCENDANTS_H_
