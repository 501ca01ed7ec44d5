// The graph of the words that one word rewrites to, as far as a budget allows.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_DESCENDANTS_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_DESCENDANTS_H_

#include <cstddef>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <queue>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/match/matcher.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/confluence_conversion.h"

namespace torc::confluence {

// What the graphs of one search share. Each thread needs its own.
struct Rewriter {
  // `rules` must outlive this.
  Rewriter(const System& rules, Deadline until)
      : system(rules),
        matcher(rules),
        deadline(std::move(until)),
        // A left side with variables matches a long word in too many ways.
        longest(rules.IsPlain() ? 2000 : 48),
        barred(rules.rules.size()) {}

  const System& system;
  Matcher matcher;
  Deadline deadline;
  std::size_t longest;       // No longer word is rewritten.
  std::vector<bool> barred;  // By rule: whether its steps are left out.
};

// Counters are left aside, and a cyclic word is its least rotation.
class Descendants {
 public:
  // A word's place in the order of discovery. The start is 0.
  using Id = std::uint32_t;

  struct Edge {
    Id to = 0;
    RuleId rule{};
  };

  struct Node {
    Word word;
    Edge parent;  // Where it was first reached from.
    std::uint32_t depth = 0;
    bool expanded = false;  // Whether `edges` has every step.
    std::vector<Edge> edges;
  };

  Descendants(Rewriter& rewriter, WordView start, Shape shape);
  Descendants(const Descendants&) = delete;
  Descendants(Descendants&&) = default;

  // Expands the nearest word and the shortest in turn, until there are about
  // `words` of them, or fewer if they are long, or the deadline passes.
  void Grow(std::size_t words);

  std::size_t size() const { return nodes_.size(); }
  const Node& operator[](Id id) const { return nodes_[id]; }
  // Whether these are all the descendants.
  bool complete() const { return expanded_ == nodes_.size(); }
  std::optional<Id> Find(WordView word) const;
  // The least word in shortlex order, of those that `excluded` does not mark.
  std::optional<Id> Least(const std::vector<bool>& excluded = {}) const;
  Conversion PathTo(Id id) const;
  // from *<- . ->* to, by way of the last word that their paths share.
  Conversion Fork(Id from, Id to) const;

  // For each word, whether a path leads from it to one of `targets`.
  std::vector<bool> Reaching(std::vector<Id> targets) const;
  // The words that a path leads to from `id`, nearest first.
  std::vector<Id> Below(Id id) const;

 private:
  using Entry = std::pair<std::size_t, Id>;

  Id Add(Word word, Edge parent, std::uint32_t depth);
  void Expand(Id id);

  Rewriter& rewriter_;
  Shape shape_;
  std::deque<Node> nodes_;
  absl::flat_hash_map<WordView, Id, std::hash<WordView>> ids_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> shortest_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> nearest_;
  std::size_t expanded_ = 0;
  std::size_t work_ = 0;  // Letters written so far.
};

// A word of both graphs, by its place in each, that is nearest to their starts.
std::optional<std::pair<Descendants::Id, Descendants::Id>> Meeting(
    const Descendants& a, const Descendants& b);

// Grows both by turns until they meet, or each has about `words`.
std::optional<std::pair<Descendants::Id, Descendants::Id>> GrowToMeeting(
    Descendants& a, Descendants& b, std::size_t words);

// left ->* . *<- right, if graphs of that size show one.
std::optional<Conversion> FindValley(Rewriter& rewriter, WordView left,
                                     WordView right, Shape shape,
                                     std::size_t words);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_DESCENDANTS_H_
