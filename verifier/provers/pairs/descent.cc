#include "verifier/provers/pairs/descent.h"

#include <algorithm>
#include <bit>

#include "absl/container/flat_hash_set.h"

namespace torc {

Descent::Descent(const System& system, Shape shape)
    : system_(system), shape_(shape), matcher_(system) {
  for (const Rule& rule : system.rules) {
    for (const Branch& branch : rule.branches) {
      std::size_t length = 0;
      for (const Word& word : branch.right.fixed) length += word.size();
      longest_right_ = std::max(longest_right_, length);
    }
  }
}

SymbolicTerm Descent::Start(Word word) const {
  return {std::move(word), Counters(system_.counters.size(), 0)};
}

SymbolicTerm Descent::Reduct(const ConcretePeak& peak, std::size_t side) const {
  SymbolicTerm term = Start(peak.word);
  Apply(system_, peak.redexes[side], term.word, term.counters);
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
        !matcher_.EachRedex(word, shape_, [&](const Redex& first) {
          path.steps.push_back(first);
          return true;
        });
    if (path.irreducible) break;
    Apply(system_, path.steps.back(), word, path.end.counters);
    if (path.steps.size() > 1 && word.size() == mark.size() &&
        Canonical(word, shape_) == mark) {
      break;
    }
    if (std::has_single_bit(path.steps.size())) mark = Canonical(word, shape_);
  }
  return path;
}

Descent::Race Descent::GreedyBoth(const ConcretePeak& peak, Meter& meter) {
  Path left = Greedy(Reduct(peak, 0), meter);
  Path right = Greedy(Reduct(peak, 1), meter);
  Race race;
  race.joined = KeyOf(left.end) == KeyOf(right.end);
  if (!race.joined && left.irreducible && right.irreducible) {
    left.steps.insert(left.steps.begin(), peak.redexes[0]);
    right.steps.insert(right.steps.begin(), peak.redexes[1]);
    race.fork = {{peak.word, std::move(left.steps)},
                 {peak.word, std::move(right.steps)}};
  }
  return race;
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

std::vector<Redex> Descent::Cone::StepsTo(std::size_t node) const {
  std::vector<Redex> steps;
  for (; node != 0; node = nodes[node].parent)
    steps.push_back(nodes[node].step);
  std::reverse(steps.begin(), steps.end());
  return steps;
}

Descent::Cone Descent::Explore(SymbolicTerm term, std::size_t limit,
                               Meter& meter) {
  const std::size_t longest = Longest(term.word.size());
  Cone cone;
  cone.places[KeyOf(term)] = 0;
  cone.nodes.emplace_back().term = std::move(term);
  cone.complete = true;
  for (std::size_t i = 0; i < cone.nodes.size() && !meter.spent(); ++i) {
    const SymbolicTerm from = cone.nodes[i].term;
    bool reducible = false;
    const bool cut =
        matcher_.EachRedex(from.word, shape_, [&](const Redex& redex) {
          reducible = true;
          if (cone.nodes.size() >= limit ||
              !meter.Spend(1 + from.word.size() / 32)) {
            return true;
          }
          SymbolicTerm next = from;
          Apply(system_, redex, next.word, next.counters);
          if (next.word.size() > longest) {
            cone.complete = false;
          } else if (cone.places.emplace(KeyOf(next), cone.nodes.size())
                         .second) {
            cone.nodes.push_back({std::move(next), i, redex});
          }
          return false;
        });
    if (cut) cone.complete = false;
    if (!reducible) cone.irreducible.push_back(i);
  }
  if (meter.spent()) cone.complete = false;
  return cone;
}

std::optional<NormalFork> Descent::FindFork(const Word& word, std::size_t limit,
                                            Meter& meter) {
  const Cone cone = Explore(Start(word), limit, meter);
  if (cone.irreducible.size() < 2) return std::nullopt;
  return NormalFork{{word, cone.StepsTo(cone.irreducible[0])},
                    {word, cone.StepsTo(cone.irreducible[1])}};
}

}  // namespace torc
