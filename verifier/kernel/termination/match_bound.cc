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
// closures, which tiling.cc defines.

#include <algorithm>
#include <cstddef>

#include "absl/strings/str_format.h"
#include "rewrite/automata/nfa.h"
#include "verifier/kernel/termination/stages.h"

namespace torc::termination {
namespace {

class HeightAutomaton {
 public:
  HeightAutomaton(const MatchBound& bound, std::size_t states)
      : walker_({states, {}, {}, {}}) {
    Walker backwards = walker_;
    for (const MatchBound::Edge& edge : bound.edges) {
      walker_.Add({edge.from, edge.letter, edge.to}, edge.height);
      if (!edge.letter) backwards.Add({edge.to, std::nullopt, edge.from});
    }
    accepting_ = backwards.Read({{1}}, {});
  }

  bool ReadsLanguage(const Problem& problem, Language language) {
    if (language == Language::kAllWords) {
      return std::ranges::all_of(problem.UsedLetters(), [&](Letter letter) {
        return std::ranges::count(walker_.Step({{0}}, letter), 0U,
                                  &Walker::End::state) > 0;
      });
    }
    return std::ranges::all_of(problem.rules, [&](const ProblemRule& rule) {
      return Accepts(walker_.Read({{0}}, rule.to()));
    });
  }

  // Looks at the paths for a left side that start and end by reading a letter.
  bool IsClosedAt(std::size_t start, const ProblemRule& rule, bool forward) {
    const Word& from = rule.from();
    Walker::Ends left = walker_.Step({{start}}, from[0]);
    bool overhangs = false;
    for (std::size_t i = 1; i < from.size() && !left.empty(); ++i) {
      overhangs = overhangs || (forward && Accepts(left));
      walker_.Close(left);
      left = walker_.Step(left, from[i]);
    }
    if (left.empty() && !overhangs) return true;
    const Walker::Ends right = walker_.Read({{start}}, rule.to());
    if (overhangs && !Accepts(right)) return false;
    return std::ranges::all_of(left, [&](const Walker::End& end) {
      const Walker::End* beside = Walker::Find(right, end.state);
      return beside != nullptr && beside->height > end.height;
    });
  }

 private:
  bool Accepts(const Walker::Ends& ends) const {
    return std::ranges::any_of(ends, [&](const Walker::End& end) {
      return Walker::Find(accepting_, end.state) != nullptr;
    });
  }

  Walker walker_;
  Walker::Ends accepting_;  // Those that lead to state 1 without reading.
};

}  // namespace

// Takes relative rules to be strict, which only asks for more.
absl::StatusOr<StageResult> Check(const Problem& problem,
                                  const MatchBound& bound,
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
  HeightAutomaton automaton(bound, states);
  if (!automaton.ReadsLanguage(problem, bound.language)) {
    return absl::InvalidArgumentError("the automaton misses a starting word");
  }
  for (std::size_t state = 0; state < states; ++state) {
    if (deadline.Passed()) return absl::DeadlineExceededError("time ran out");
    for (const ProblemRule& rule : problem.rules) {
      if (!automaton.IsClosedAt(state, rule, forward)) {
        return absl::InvalidArgumentError(
            absl::StrFormat("the automaton is not closed under %s at state %d",
                            problem.Print(rule), state));
      }
    }
  }
  return StageResult{"match-bounds", {}, {problem}};
}

}  // namespace torc::termination
