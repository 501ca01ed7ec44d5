#include "verifier/provers/confluence/joins.h"

#include <algorithm>
#include <cstddef>
#include <queue>
#include <tuple>
#include <utility>

namespace torc::confluence {
namespace {

using RuleSequence = std::vector<RuleId>;

bool IsSubsequence(const RuleSequence& part, const RuleSequence& whole) {
  std::size_t matched = 0;
  for (const RuleId rule : whole) {
    if (matched < part.size() && part[matched] == rule) ++matched;
  }
  return matched == part.size();
}

RuleSequence Extended(RuleSequence rules, RuleId rule) {
  if (std::ranges::count(rules, rule) == 2) {
    rules.erase(std::find(rules.rbegin(), rules.rend(), rule).base() - 1);
  }
  rules.push_back(rule);
  return rules;
}

// A few paths with minimal sequences of rules to each word above `targets`.
class MinimalPaths {
 public:
  MinimalPaths(const Descendants& graph, std::vector<Descendants::Id> targets,
               std::size_t per_word)
      : graph_(graph), to_(graph.size()) {
    const std::vector<bool> useful = graph.Reaching(std::move(targets));
    // By the number of rules, then of steps, then by age.
    using Entry = std::tuple<std::size_t, std::size_t, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    paths_.emplace_back();
    open.emplace(0, 0, 0);
    const auto wanted = [&](Descendants::Id id, const RuleSequence& rules) {
      return to_[id].size() < per_word &&
             std::ranges::none_of(
                 to_[id],
                 [&](std::size_t other) {
                   return IsSubsequence(paths_[other].rules, rules);
                 });
    };
    while (!open.empty()) {
      const auto [size, steps, index] = open.top();
      open.pop();
      const Descendants::Id id = paths_[index].last.to;
      if (!wanted(id, paths_[index].rules)) continue;
      to_[id].push_back(index);
      for (const Descendants::Edge& edge : graph[id].edges) {
        if (!useful[edge.to] || to_[edge.to].size() >= per_word) continue;
        RuleSequence rules = Extended(paths_[index].rules, edge.rule);
        if (!wanted(edge.to, rules)) continue;
        open.emplace(rules.size(), steps + 1, paths_.size());
        paths_.push_back({index, edge, std::move(rules)});
      }
    }
  }

  const std::vector<std::size_t>& To(Descendants::Id id) const {
    return to_[id];
  }
  const RuleSequence& rules(std::size_t path) const {
    return paths_[path].rules;
  }
  Conversion Derive(std::size_t path) const {
    Conversion chain = graph_.PathTo(0);
    for (; path != 0; path = paths_[path].before) {
      const Descendants::Edge& edge = paths_[path].last;
      chain.moves.push_back({edge.rule, true, graph_[edge.to].word});
    }
    std::ranges::reverse(chain.moves);
    return chain;
  }

 private:
  struct Path {
    std::size_t before = 0;
    Descendants::Edge last;
    RuleSequence rules;
  };

  const Descendants& graph_;
  std::vector<Path> paths_;
  std::vector<std::vector<std::size_t>> to_;
};

}  // namespace

std::vector<Join> FindJoins(Rewriter& rewriter, WordView left, WordView right,
                            Shape shape, const Level& level) {
  Descendants a(rewriter, left, shape);
  Descendants b(rewriter, right, shape);
  const auto nearest = GrowToMeeting(a, b, 4 * level.words());
  if (!nearest) return {};
  a.Grow(level.Doubling(32));
  b.Grow(level.Doubling(32));

  std::vector<Descendants::Id> in_a;
  std::vector<Descendants::Id> in_b;
  for (const CommonNode& common : CommonNodes(a, b)) {
    if (in_a.size() >= level.Doubling(32) && common != *nearest) continue;
    in_a.push_back(common[0]);
    in_b.push_back(common[1]);
  }
  const std::size_t per_word = 3 + 2 * level.number;
  const MinimalPaths from_left(a, in_a, per_word);
  const MinimalPaths from_right(b, in_b, per_word);
  std::vector<std::array<std::size_t, 3>> pairs;
  for (std::size_t i = 0; i < in_a.size(); ++i) {
    for (const std::size_t x : from_left.To(in_a[i])) {
      for (const std::size_t y : from_right.To(in_b[i])) {
        pairs.push_back(
            {from_left.rules(x).size() + from_right.rules(y).size(), x, y});
      }
    }
  }
  std::ranges::sort(pairs);
  std::vector<std::array<RuleSequence, 2>> taken;
  std::vector<Join> joins;
  for (const auto& pair : pairs) {
    const RuleSequence& x = from_left.rules(pair[1]);
    const RuleSequence& y = from_right.rules(pair[2]);
    if (std::ranges::any_of(taken, [&](const auto& sides) {
          return IsSubsequence(sides[0], x) && IsSubsequence(sides[1], y);
        })) {
      continue;
    }
    taken.push_back({x, y});
    Join& join = joins.emplace_back();
    join.chain = Concatenate(from_left.Derive(pair[1]),
                             Backwards(from_right.Derive(pair[2])));
    for (const RuleId rule : x) join.sides[0].push_back({rule});
    for (const RuleId rule : y) join.sides[1].push_back({rule});
    if (joins.size() == level.Doubling(10)) break;
  }
  return joins;
}

void AddConversions(const System& system, const std::vector<Peak>& peaks,
                    const Level& level, std::vector<std::vector<Join>>& joins) {
  // A conversion is a valley of the rules and their converses.
  System symmetric = system;
  std::vector<RuleId> converse_of;
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    const Rule& rule = system.rules[i];
    if (rule.plain_right().empty()) continue;
    symmetric.AddPlainRule(rule.plain_right(), rule.plain_left());
    converse_of.push_back(static_cast<RuleId>(i));
  }
  const auto turn_back = [&](auto& step) {
    if (Index(step.rule) < system.rules.size()) return;
    step.rule = converse_of[Index(step.rule) - system.rules.size()];
    step.forward = !step.forward;
  };
  Rewriter rewriter(symmetric, level.deadline);
  for (std::size_t i = 0; i < peaks.size(); ++i) {
    const Peak& peak = peaks[i];
    for (Join& join :
         FindJoins(rewriter, peak.left, peak.right, peak.shape, level)) {
      std::ranges::for_each(join.chain.moves, turn_back);
      for (auto& side : join.sides) std::ranges::for_each(side, turn_back);
      joins[i].push_back(std::move(join));
    }
  }
}

}  // namespace torc::confluence
