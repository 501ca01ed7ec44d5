// Match-bounds, after Geser, Hofbauer and Waldmann.
//
// Each edge of an automaton has a height, and a path has the least height of
// its edges. Suppose that beside each path that reads a left side there is a
// higher one, with the same ends, that reads the right side. Follow a word
// along a path as it is rewritten: each step trades an edge for higher ones,
// and there are finitely many heights. So every word that the automaton reads
// terminates, and every cycle that it reads along a closed path.
//
// It must read all words, or on strings just the right sides of forward
// closures, which termination_tiling.cc defines.

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_format.h"
#include "verifier/kernel/termination/stages.h"

namespace torc::termination {
namespace {

constexpr std::size_t kMostEdgesPrinted = 60;

class HeightAutomaton {
 public:
  using State = std::uint32_t;
  // For each state that can be reached, the height of the highest path to it.
  using Reach = absl::flat_hash_map<State, std::uint64_t>;

  // That of a path with no letter: above all others.
  static constexpr std::uint64_t kNoHeight = std::uint64_t{1} << 32;

  HeightAutomaton(const MatchBound& bound, std::size_t states)
      : reading_(states), silent_(states), accepts_(states) {
    std::vector<std::vector<State>> sources(states);
    for (const MatchBound::Edge& edge : bound.edges) {
      if (edge.letter) {
        reading_[edge.from].push_back(edge);
      } else {
        silent_[edge.from].push_back(edge.to);
        sources[edge.to].push_back(edge.from);
      }
    }
    for (std::vector<State> open = {1}; !open.empty();) {
      const State state = open.back();
      open.pop_back();
      if (accepts_[state]) continue;
      accepts_[state] = true;
      open.insert(open.end(), sources[state].begin(), sources[state].end());
    }
  }

  // Goes on by one edge that reads `letter`.
  Reach Step(const Reach& from, Letter letter) const {
    Reach to;
    for (const auto& [state, height] : from) {
      for (const MatchBound::Edge& edge : reading_[state]) {
        if (edge.letter != letter) continue;
        std::uint64_t& best = to[edge.to];
        best = std::max(best, std::min<std::uint64_t>(height, edge.height));
      }
    }
    return to;
  }

  // Goes on by any number of edges that read nothing, highest paths first.
  Reach Close(const Reach& from) const {
    std::vector<std::pair<State, std::uint64_t>> open(from.begin(), from.end());
    std::ranges::sort(open, {}, [](const auto& path) { return path.second; });
    Reach to;
    while (!open.empty()) {
      const auto [state, height] = open.back();
      open.pop_back();
      if (!to.emplace(state, height).second) continue;
      for (const State next : silent_[state]) open.emplace_back(next, height);
    }
    return to;
  }

  Reach Read(State start, WordView word) const {
    Reach reach = Close({{start, kNoHeight}});
    for (const Letter letter : word) reach = Close(Step(reach, letter));
    return reach;
  }

  // Whether one of the states leads to state 1 without reading.
  bool Accepts(const Reach& reach) const {
    return std::ranges::any_of(
        reach, [&](const auto& path) -> bool { return accepts_[path.first]; });
  }

  bool HasEdge(State from, Letter letter) const {
    return std::ranges::any_of(reading_[from], [&](const MatchBound::Edge& e) {
      return e.letter == letter;
    });
  }

 private:
  std::vector<std::vector<MatchBound::Edge>> reading_;
  std::vector<std::vector<State>> silent_;
  std::vector<bool> accepts_;
};

// Looks at the paths for a left side that start and end by reading a letter.
bool IsClosedAt(const HeightAutomaton& automaton, HeightAutomaton::State start,
                const ProblemRule& rule, bool forward) {
  const Word& from = rule.from();
  if (!automaton.HasEdge(start, from[0])) return true;
  HeightAutomaton::Reach left =
      automaton.Step({{start, HeightAutomaton::kNoHeight}}, from[0]);
  bool overhangs = false;
  for (std::size_t i = 1; i < from.size() && !left.empty(); ++i) {
    overhangs = overhangs || (forward && automaton.Accepts(left));
    left = automaton.Step(automaton.Close(left), from[i]);
  }
  if (left.empty() && !overhangs) return true;
  const HeightAutomaton::Reach right = automaton.Read(start, rule.to());
  if (overhangs && !automaton.Accepts(right)) return false;
  return std::ranges::all_of(left, [&](const auto& path) {
    const auto beside = right.find(path.first);
    return beside != right.end() && beside->second > path.second;
  });
}

bool ReadsLanguage(const Problem& problem, const MatchBound& bound,
                   const HeightAutomaton& automaton) {
  if (bound.language == Language::kAllWords) {
    return std::ranges::all_of(problem.UsedLetters(), [&](Letter letter) {
      return automaton.Step({{0, 0}}, letter).contains(0);
    });
  }
  return std::ranges::all_of(problem.rules, [&](const ProblemRule& rule) {
    return automaton.Accepts(automaton.Read(0, rule.to()));
  });
}

Progress DescribeBound(const Problem& problem, const MatchBound& bound,
                       std::size_t states) {
  std::uint32_t height = 0;
  for (const auto& edge : bound.edges) {
    if (edge.letter) height = std::max(height, edge.height);
  }
  const bool listed = bound.edges.size() <= kMostEdgesPrinted;
  Progress progress{"match-bounds", {}, {}};
  progress.facts.push_back(
      absl::StrFormat("These rules are match-bounded by %d on %s:", height,
                      bound.language == Language::kAllWords
                          ? "all words"
                          : "the right sides of their forward closures"));
  ListRules(problem, problem.rules, progress.facts);
  progress.facts.push_back(absl::StrFormat(
      "An automaton with %d states and %d edges reads those words from state 0 "
      "to state %d, and has a higher path for the right side beside each path "
      "for a left side%s",
      states, bound.edges.size(), bound.language == Language::kAllWords ? 0 : 1,
      listed ? ":" : ". The evidence gives its edges."));
  for (std::size_t i = 0; listed && i < bound.edges.size(); ++i) {
    const MatchBound::Edge& edge = bound.edges[i];
    progress.facts.push_back(absl::StrFormat(
        "  %d to %d: %s", edge.from, edge.to,
        edge.letter ? absl::StrFormat("%s at height %d",
                                      problem.names[*edge.letter], edge.height)
                    : "no letter"));
  }
  return progress;
}

}  // namespace

// Takes relative rules to be strict, which only asks for more.
absl::StatusOr<Progress> Check(const Problem& problem, const MatchBound& bound,
                               const Deadline& deadline) {
  const bool forward = bound.language != Language::kAllWords;
  if (problem.first_marked || !problem.IsPlain() ||
      problem.HasEmptyLeftSide()) {
    return absl::InvalidArgumentError(
        "match-bounds need unmarked rules with no variable and no empty left "
        "side");
  }
  if (forward && problem.shape == Shape::kCycle) {
    return absl::InvalidArgumentError(
        "forward closures prove nothing about cyclic words");
  }
  std::size_t states = 2;
  for (const MatchBound::Edge& edge : bound.edges) {
    const std::size_t last = std::max(edge.from, edge.to);
    if (last > 2 * bound.edges.size() + 1 ||
        (edge.letter && *edge.letter >= problem.letters())) {
      return absl::InvalidArgumentError("an edge is out of range");
    }
    states = std::max(states, last + 1);
  }
  const HeightAutomaton automaton(bound, states);
  if (!ReadsLanguage(problem, bound, automaton)) {
    return absl::InvalidArgumentError("the automaton misses a starting word");
  }
  for (std::size_t state = 0; state < states; ++state) {
    if (deadline.Passed()) return absl::DeadlineExceededError("time ran out");
    for (const ProblemRule& rule : problem.rules) {
      if (!IsClosedAt(automaton, state, rule, forward)) {
        return absl::InvalidArgumentError(
            absl::StrFormat("the automaton is not closed under %s at state %d",
                            problem.Print(rule), state));
      }
    }
  }
  return DescribeBound(problem, bound, states);
}

}  // namespace torc::termination
