#include "verifier/provers/pairs/descent.h"

#include <algorithm>
#include <bit>

#include "absl/container/flat_hash_set.h"

namespace torc {

Descent::Descent(const System& system, Shape shape)
    : rewriter_(system), shape_(shape) {
  for (const Rule& rule : system.rules) {
    for (const Branch& branch : rule.branches) {
      std::size_t length = 0;
      for (const Word& word : branch.right.fixed) length += word.size();
      longest_right_ = std::max(longest_right_, length);
    }
  }
}

SymbolicTerm Descent::Start(Word word) const {
  return {std::move(word), Counters(system().counters.size(), 0)};
}

SymbolicTerm Descent::Reduct(const ConcretePeak& peak, std::size_t side) const {
  SymbolicTerm term = Start(peak.word);
  Apply(system(), peak.redexes[side], term.word, term.counters);
  return term;
}

TermKey Descent::KeyOf(const SymbolicTerm& term) const {
  return {Canonical(term.word, shape_), term.counters};
}

std::size_t Descent::Longest(std::size_t length) const {
  return 32 + 4 * (length + longest_right_);
}

Descent::Path Descent::Greedy(SymbolicTerm term, Meter& meter) {
  const std::size_t longest = Longest(term.word.size());
  Path path{{}, std::move(term), false};
  Word& word = path.end.word;
  Word mark;  // Brent's way of noticing a loop.
  while (word.size() <= longest && path.steps.size() < 50 * longest &&
         meter.Spend(1 + word.size() / 32)) {
    path.irreducible =
        !rewriter_.matcher.EachRedex(word, shape_, [&](const Redex& first) {
          path.steps.push_back(first);
          return true;
        });
    if (path.irreducible) break;
    Apply(system(), path.steps.back(), word, path.end.counters);
    if (path.steps.size() > 1 && word.size() == mark.size() &&
        Canonical(word, shape_) == mark) {
      break;
    }
    if (std::has_single_bit(path.steps.size())) mark = Canonical(word, shape_);
  }
  return path;
}

Descent::JoinTest Descent::GreedyBoth(const ConcretePeak& peak, Meter& meter) {
  Path left = Greedy(Reduct(peak, 0), meter);
  Path right = Greedy(Reduct(peak, 1), meter);
  JoinTest test;
  test.joined = KeyOf(left.end) == KeyOf(right.end);
  if (!test.joined && left.irreducible && right.irreducible) {
    left.steps.insert(left.steps.begin(), peak.redexes[0]);
    right.steps.insert(right.steps.begin(), peak.redexes[1]);
    test.fork = {{peak.word, std::move(left.steps)},
                 {peak.word, std::move(right.steps)}};
  }
  return test;
}

bool Descent::JoinsFromSomeRotation(const ConcretePeak& peak, Meter& meter) {
  const std::array reducts = {Reduct(peak, 0), Reduct(peak, 1)};
  std::array<absl::flat_hash_set<TermKey>, 2> ends;
  const std::size_t turns =
      std::max(reducts[0].word.size(), reducts[1].word.size());
  for (std::size_t turn = 0; turn < turns && !meter.spent(); ++turn) {
    for (std::size_t side = 0; side < 2; ++side) {
      const auto& [word, counters] = reducts[side];
      if (turn > 0 && turn >= word.size()) continue;
      TermKey end = KeyOf(Greedy({Rotate(word, turn), counters}, meter).end);
      if (ends[1 - side].contains(end)) return true;
      ends[side].insert(std::move(end));
    }
  }
  return false;
}

Descendants Descent::Explore(const SymbolicTerm& term, std::size_t limit,
                             Meter& meter) {
  Descendants graph(rewriter_, term.word, shape_, term.counters);
  graph.Explore(limit, Longest(term.word.size()), meter);
  return graph;
}

std::optional<NormalFork> Descent::FindFork(const Word& word, std::size_t limit,
                                            Meter& meter) {
  const Descendants graph = Explore(Start(word), limit, meter);
  const std::vector<Descendants::Id> ends = graph.NormalForms();
  if (ends.size() < 2) return std::nullopt;
  return NormalFork{{word, graph.StepsTo(ends[0])},
                    {word, graph.StepsTo(ends[1])}};
}

}  // namespace torc
