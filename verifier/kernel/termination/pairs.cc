// Dependency pairs and their graph, after Arts and Giesl.
//
// If the rules do not terminate, some word does not although all its proper
// suffixes do. From it there is a derivation with infinitely many steps at the
// left end, each followed by dropping letters down to another such word. A pair
// is one such step together with the dropping. Cycles have no left end.

#include <algorithm>
#include <bitset>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "verifier/kernel/termination/stages.h"

namespace torc::termination {
namespace {

constexpr std::size_t kMostPairs = 2048;
constexpr std::size_t kMostPairLetters = 100'000;
constexpr std::size_t kMostGraphSteps = 50'000'000;

using PairSet = std::bitset<kMostPairs>;

// Whether some word starts with both.
bool Unifiable(WordView a, WordView b) {
  return a.starts_with(b) || b.starts_with(a);
}

// A prefix of a pair's side that steps by rules with these left sides never
// change, whatever follows the side.
WordView FixedPrefix(WordView side, std::span<const WordView> lefts) {
  for (std::size_t i = side.size() - 1; i > 0; --i) {
    if (std::ranges::any_of(lefts, [&](WordView left) {
          return Unifiable(side.substr(i), left);
        })) {
      side = side.substr(0, i);
    }
  }
  return side;
}

// Which pairs can come after which, at any distance. One can follow another
// only if rules take the right side of that to the left side of this; so what
// they leave fixed of the one, and read backwards of the other, must fit.
std::vector<PairSet> Successors(std::span<const ProblemRule> pairs,
                                std::span<const ProblemRule> rules) {
  std::vector<WordView> lefts;
  std::vector<WordView> rights;
  for (const ProblemRule& rule : rules) {
    lefts.emplace_back(rule.from());
    rights.emplace_back(rule.to());
  }
  std::vector<WordView> before;
  std::vector<WordView> after;
  for (const ProblemRule& pair : pairs) {
    before.push_back(FixedPrefix(pair.from(), rights));
    after.push_back(FixedPrefix(pair.to(), lefts));
  }
  std::vector<PairSet> reach(pairs.size());
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    for (std::size_t j = 0; j < pairs.size(); ++j) {
      reach[i][j] = Unifiable(after[i], pairs[j].from()) &&
                    Unifiable(pairs[i].to(), before[j]);
    }
  }
  for (std::size_t k = 0; k < pairs.size(); ++k) {
    for (PairSet& from : reach) {
      if (from[k]) from |= reach[k];
    }
  }
  return reach;
}

}  // namespace

// Takes relative rules to be strict, which only asks for more.
absl::StatusOr<StageResult> Check(const Problem& problem,
                                  DependencyPairs /*stage*/) {
  if (problem.shape == Shape::kCycle || problem.first_marked ||
      !problem.IsPlain() || problem.HasEmptyLeftSide()) {
    return absl::InvalidArgumentError(
        "dependency pairs need strings, and unmarked rules with no variable "
        "and no empty left side");
  }
  Problem next = problem;
  next.first_marked = problem.letters();
  std::map<Letter, Letter> marks;
  for (const ProblemRule& rule : problem.rules) marks[rule.from()[0]] = 0;
  for (auto& [letter, mark] : marks) {
    mark = static_cast<Letter>(next.letters());
    next.names.push_back(problem.names[letter] + "#");
  }
  const auto marked = [&](WordView word) {
    return marks.at(word[0]) + Word(word.substr(1));
  };
  std::set<std::pair<Word, Word>> pairs;
  std::size_t letters = 0;
  for (ProblemRule& rule : next.rules) {
    rule.strict = false;
    const WordView below = WordView(rule.from()).substr(1);
    // A proper suffix of the left side is known to terminate.
    for (WordView to = rule.to(); !below.ends_with(to); to.remove_prefix(1)) {
      if (!marks.contains(to[0])) continue;
      pairs.emplace(marked(rule.from()), marked(to));
      letters += rule.from().size() + to.size();
      if (pairs.size() > kMostPairs || letters > kMostPairLetters) {
        return absl::ResourceExhaustedError("there are too many pairs");
      }
    }
  }
  Problem made = next.Blank();
  for (const auto& [from, to] : pairs) {
    made.rules.push_back(PlainRule(from, to, true));
    made.rules.back().pair = true;
    next.rules.push_back(made.rules.back());
  }
  return StageResult{"dependency pairs", {std::move(next)}, {std::move(made)}};
}

// An infinite sequence of pairs ends up inside one strong component.
absl::StatusOr<StageResult> Check(const Problem& problem,
                                  DependencyGraph /*stage*/) {
  if (!problem.first_marked) {
    return absl::InvalidArgumentError("there are no dependency pairs");
  }
  Problem rules = problem.Blank();
  std::vector<ProblemRule> pairs;
  std::size_t letters = 0;
  for (const ProblemRule& rule : problem.rules) {
    (rule.pair ? pairs : rules.rules).push_back(rule);
    if (rule.pair) letters += rule.from().size() + rule.to().size();
  }
  if (letters * rules.rules.size() > kMostGraphSteps) {
    return absl::ResourceExhaustedError("the graph is too large");
  }
  const std::vector<PairSet> reach = Successors(pairs, rules.rules);
  StageResult progress{"dependency graph", {}};
  PairSet placed;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (placed[i] || !reach[i][i]) continue;
    Problem& component = progress.problems.emplace_back(rules);
    Problem& listed = progress.listed.emplace_back(problem.Blank());
    for (std::size_t j = i; j < pairs.size(); ++j) {
      if (!reach[i][j] || !reach[j][i]) continue;
      placed[j] = true;
      component.rules.push_back(pairs[j]);
      listed.rules.push_back(pairs[j]);
    }
  }
  return progress;
}

}  // namespace torc::termination
