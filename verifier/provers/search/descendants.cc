#include "verifier/provers/search/descendants.h"

#include <algorithm>
#include <iterator>

namespace torc {

using confluence::Conversion;

Descendants::Descendants(Rewriter& rewriter, WordView start, Shape shape,
                         const Counters& counters)
    : rewriter_(rewriter), shape_(shape), next_(start) {
  Reach(counters, 0, {});
}

Descendants::Id Descendants::Reach(const Counters& counters, Id parent,
                                   const Redex& step) {
  std::uint32_t turn = 0;
  if (shape_ == Shape::kCycle) {
    const std::size_t least = LeastRotation(next_);
    std::ranges::rotate(next_, next_.begin() + least);
    if (least > 0) turn = next_.size() - least;
  }
  if (const std::optional<Id> known = Find(next_, counters)) return *known;
  const Id id = nodes_.size();
  const std::uint32_t depth = id == 0 ? 0 : nodes_[parent].depth + 1;
  nodes_.push_back({next_, counters, parent, step, turn, depth, false, {}});
  ids_.emplace(Key(nodes_.back().word, nodes_.back().counters), id);
  return id;
}

void Descendants::AddEdge(Id from, const Redex& step, const Counters& change) {
  Node& node = nodes_[from];
  Counters counters = node.counters;
  if (!counters.empty()) Add(change, counters);
  letters_ += next_.size();
  node.edges.push_back({Reach(counters, from, step), step.rule});
}

void Descendants::Expand(Id id, std::span<const Redex> redexes) {
  Node& node = nodes_[id];
  node.edges.reserve(redexes.size());
  for (const Redex& step : redexes) {
    if (rewriter_.barred[Index(step.rule)]) continue;
    AddEdge(id, step, ApplyInto(rewriter_.system, step, node.word, next_));
  }
  node.expanded = true;
  ++expanded_;
}

// Unlike Expand, it can stop among the redexes of one word, which may be many.
void Descendants::Explore(std::size_t nodes, std::size_t longest,
                          Meter& meter) {
  for (Id id = 0; id < size() && !meter.spent(); ++id) {
    const Word word = Written(id);
    bool dropped = false;
    const bool cut =
        rewriter_.matcher.EachRedex(word, shape_, [&](const Redex& step) {
          if (rewriter_.barred[Index(step.rule)]) return false;
          if (size() >= nodes || !meter.Spend(1 + word.size() / 32))
            return true;
          const Counters& change =
              ApplyInto(rewriter_.system, step, word, next_);
          dropped = dropped || next_.size() > longest;
          if (next_.size() <= longest) AddEdge(id, step, change);
          return false;
        });
    if (cut || dropped || meter.spent()) continue;
    nodes_[id].expanded = true;
    ++expanded_;
  }
}

void Descendants::Grow(std::size_t nodes) {
  constexpr std::size_t kLettersPerWord = 128;
  while (size() < nodes && letters_ < nodes * kLettersPerWord) {
    for (; queued_ < size(); ++queued_) {
      const Node& node = nodes_[queued_];
      if (node.word.size() > rewriter_.longest) continue;
      shortest_.emplace(node.word.size(), queued_);
      nearest_.emplace(node.depth, queued_);
    }
    auto& queue = expanded_ % 2 == 0 ? nearest_ : shortest_;
    while (!queue.empty() && nodes_[queue.top().second].expanded) queue.pop();
    if (queue.empty()) return;
    if (expanded_ % 16 == 0 && rewriter_.deadline.Passed()) return;
    const Id id = queue.top().second;
    Expand(id, rewriter_.matcher.Redexes(nodes_[id].word, shape_));
  }
}

std::optional<Descendants::Id> Descendants::Find(
    WordView word, const Counters& counters) const {
  const auto found = ids_.find(Key(word, counters));
  if (found == ids_.end()) return std::nullopt;
  return found->second;
}

std::vector<Descendants::Id> Descendants::NormalForms() const {
  std::vector<Id> ids;
  for (Id id = 0; id < size(); ++id) {
    if (nodes_[id].expanded && nodes_[id].edges.empty()) ids.push_back(id);
  }
  return ids;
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

std::vector<Redex> Descendants::StepsTo(Id id) const {
  std::vector<Redex> steps;
  for (; id != 0; id = nodes_[id].parent) steps.push_back(nodes_[id].step);
  std::ranges::reverse(steps);
  return steps;
}

Conversion Descendants::PathTo(Id id) const {
  Conversion path{shape_, nodes_.front().word, {}};
  for (; id != 0; id = nodes_[id].parent) {
    path.moves.push_back({nodes_[id].step.rule, true, nodes_[id].word});
  }
  std::ranges::reverse(path.moves);
  return path;
}

Conversion Descendants::Fork(Id from, Id to) const {
  Conversion left = PathTo(from);
  Conversion right = PathTo(to);
  const auto word = &confluence::Move::to;
  const auto [left_rest, right_rest] =
      std::ranges::mismatch(left.moves, right.moves, {}, word, word);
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

std::vector<CommonNode> CommonNodes(const Descendants& a,
                                    const Descendants& b) {
  std::vector<CommonNode> common;
  for (Descendants::Id i = 0; i < a.size(); ++i) {
    if (const auto j = b.Find(a[i].word, a[i].counters))
      common.push_back({i, *j});
  }
  return common;
}

std::optional<CommonNode> GrowToMeeting(Descendants& a, Descendants& b,
                                        std::size_t nodes) {
  for (std::size_t size = 4;; size *= 2) {
    a.Grow(std::min(size, nodes));
    b.Grow(std::min(size, nodes));
    if (const auto common = CommonNodes(a, b); !common.empty()) {
      return std::ranges::min(common, {}, [&](CommonNode node) {
        return a[node[0]].depth + b[node[1]].depth;
      });
    }
    if (size >= nodes || (a.complete() && b.complete())) return std::nullopt;
  }
}

}  // namespace torc
