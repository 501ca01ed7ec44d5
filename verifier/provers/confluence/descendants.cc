#include "verifier/provers/confluence/descendants.h"

#include <algorithm>
#include <iterator>

namespace torc::confluence {

Descendants::Descendants(Rewriter& rewriter, WordView start, Shape shape)
    : rewriter_(rewriter), shape_(shape) {
  Add(Canonical(start, shape), {}, 0);
}

Descendants::Id Descendants::Add(Word word, Edge parent, std::uint32_t depth) {
  if (const std::optional<Id> known = Find(word)) return *known;
  const Id id = nodes_.size();
  if (word.size() <= rewriter_.longest) {
    shortest_.emplace(word.size(), id);
    nearest_.emplace(depth, id);
  }
  nodes_.push_back({std::move(word), parent, depth, false, {}});
  ids_.emplace(nodes_.back().word, id);
  return id;
}

void Descendants::Expand(Id id) {
  Node& node = nodes_[id];
  Counters ignored;
  for (const Redex& redex : rewriter_.matcher.Redexes(node.word, shape_)) {
    if (rewriter_.barred[Index(redex.rule)]) continue;
    Word next = node.word;
    Apply(rewriter_.system, redex, next, ignored);
    if (shape_ == Shape::kCycle) next = Canonical(next, shape_);
    work_ += next.size();
    const Id to = Add(std::move(next), {id, redex.rule}, node.depth + 1);
    node.edges.push_back({to, redex.rule});
  }
  node.expanded = true;
  ++expanded_;
}

void Descendants::Grow(std::size_t words) {
  constexpr std::size_t kLettersPerWord = 128;
  while (size() < words && work_ < words * kLettersPerWord) {
    auto& queue = expanded_ % 2 == 0 ? nearest_ : shortest_;
    while (!queue.empty() && nodes_[queue.top().second].expanded) queue.pop();
    if (queue.empty()) return;
    if (expanded_ % 16 == 0 && rewriter_.deadline.Passed()) return;
    Expand(queue.top().second);
  }
}

std::optional<Descendants::Id> Descendants::Find(WordView word) const {
  const auto found = ids_.find(word);
  if (found == ids_.end()) return std::nullopt;
  return found->second;
}

std::optional<Descendants::Id> Descendants::Least(
    const std::vector<bool>& excluded) const {
  std::optional<Id> least;
  for (Id id = 0; id < size(); ++id) {
    if (id < excluded.size() && excluded[id]) continue;
    if (!least || CompareShortlex(nodes_[id].word, nodes_[*least].word) < 0) {
      least = id;
    }
  }
  return least;
}

Conversion Descendants::PathTo(Id id) const {
  Conversion path{shape_, nodes_.front().word, {}};
  for (; id != 0; id = nodes_[id].parent.to) {
    path.moves.push_back({nodes_[id].parent.rule, true, nodes_[id].word});
  }
  std::ranges::reverse(path.moves);
  return path;
}

Conversion Descendants::Fork(Id from, Id to) const {
  Conversion left = PathTo(from);
  Conversion right = PathTo(to);
  const auto [left_rest, right_rest] =
      std::ranges::mismatch(left.moves, right.moves, {}, &Move::to, &Move::to);
  if (left_rest != left.moves.begin()) left.start = std::prev(left_rest)->to;
  left.moves.erase(left.moves.begin(), left_rest);
  right.moves.erase(right.moves.begin(), right_rest);
  return Concatenate(Backwards(left), right);
}

std::vector<bool> Descendants::Reaching(std::vector<Id> targets) const {
  std::vector<std::vector<Id>> sources(size());
  for (Id id = 0; id < size(); ++id) {
    for (const Edge& edge : nodes_[id].edges) sources[edge.to].push_back(id);
  }
  std::vector<bool> reaching(size());
  while (!targets.empty()) {
    const Id id = targets.back();
    targets.pop_back();
    if (reaching[id]) continue;
    reaching[id] = true;
    targets.insert(targets.end(), sources[id].begin(), sources[id].end());
  }
  return reaching;
}

std::vector<Descendants::Id> Descendants::Below(Id id) const {
  std::vector<Id> below = {id};
  std::vector<bool> seen(size());
  seen[id] = true;
  for (std::size_t i = 0; i < below.size(); ++i) {
    for (const Edge& edge : nodes_[below[i]].edges) {
      if (!seen[edge.to]) below.push_back(edge.to);
      seen[edge.to] = true;
    }
  }
  return below;
}

std::optional<std::pair<Descendants::Id, Descendants::Id>> Meeting(
    const Descendants& a, const Descendants& b) {
  std::optional<std::pair<Descendants::Id, Descendants::Id>> best;
  for (Descendants::Id i = 0; i < a.size(); ++i) {
    const auto j = b.Find(a[i].word);
    if (j && (!best || a[i].depth + b[*j].depth <
                           a[best->first].depth + b[best->second].depth)) {
      best = {i, *j};
    }
  }
  return best;
}

std::optional<std::pair<Descendants::Id, Descendants::Id>> GrowToMeeting(
    Descendants& a, Descendants& b, std::size_t words) {
  for (std::size_t size = 4;; size *= 2) {
    a.Grow(std::min(size, words));
    b.Grow(std::min(size, words));
    const auto meeting = Meeting(a, b);
    if (meeting || size >= words || (a.complete() && b.complete())) {
      return meeting;
    }
  }
}

std::optional<Conversion> FindValley(Rewriter& rewriter, WordView left,
                                     WordView right, Shape shape,
                                     std::size_t words) {
  Descendants a(rewriter, left, shape);
  Descendants b(rewriter, right, shape);
  const auto meeting = GrowToMeeting(a, b, words);
  if (!meeting) return std::nullopt;
  return Concatenate(a.PathTo(meeting->first),
                     Backwards(b.PathTo(meeting->second)));
}

}  // namespace torc::confluence
