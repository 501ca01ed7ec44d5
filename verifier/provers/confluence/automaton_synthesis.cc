// Small automata that tell two words apart, found by a SAT solver.
//
// The unknowns are the edges of one automaton that is closed under the rules,
// and initial and accepting states for each of the two words. This finds
// invariants, such as parities, that completion blurs.

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "verifier/kernel/confluence/criteria.h"
#include "verifier/provers/confluence/searches.h"
#include "verifier/provers/sat/formula.h"

namespace torc::confluence {
namespace {

class Synthesis {
 public:
  Synthesis(const System& system, std::size_t states, const Level& level)
      : n_(states), level_(level), silent_(Unknown(n_)) {
    const bool erases = std::ranges::any_of(
        system.rules, [](const Rule& r) { return r.plain_right().empty(); });
    for (std::size_t i = 0; i < system.alphabet.size(); ++i) {
      edges_.push_back(Unknown(n_));
    }
    for (std::size_t p = 0; p < n_; ++p) {
      for (std::size_t q = 0; q < n_; ++q) {
        if (p == q) formula_.Add({silent_[p][q]});
        if (p != q && !erases) formula_.Add({-silent_[p][q]});
      }
    }
    // Each path is then matched by one with no silent edge, or with just one.
    if (erases) {
      Covers(silent_, silent_, silent_);
      for (const Relation& edges : edges_) {
        Covers(edges, silent_, edges);
        Covers(edges, edges, silent_);
      }
    }
    for (const Rule& rule : system.rules) {
      Covers(Paths(rule.plain_right(), Bound::kLower),
             Paths(rule.plain_left(), Bound::kUpper), silent_);
    }
  }

  std::optional<Separation> Separate(const Conversion& fork) {
    const Ends first = Accepting(fork.start);
    const Ends second = Accepting(fork.end());
    // Holds of each pair of states that one word leads to.
    const Relation both = Unknown(n_);
    for (std::size_t p = 0; p < n_; ++p) {
      for (std::size_t q = 0; q < n_; ++q) {
        formula_.Add({-first.initial[p], -second.initial[q], both[p][q]});
        formula_.Add({-first.accepting[p], -second.accepting[q], -both[p][q]});
      }
    }
    Covers(both, both, silent_);
    Covers(both, Transposed(silent_), both);
    for (const Relation& edges : edges_) {
      const Relation half = Unknown(n_);
      Covers(half, both, edges);
      Covers(both, Transposed(edges), half);
    }
    formula_.Add({first.initial[0]});
    if (formula_.Solve(level_.deadline, {}, level_.conflicts()) !=
        Answer::kYes) {
      return std::nullopt;
    }
    return Separation{fork, Decode(first), Decode(second)};
  }

 private:
  // A variable for each pair of states; a single row is a set of states.
  using Relation = std::vector<std::vector<int>>;
  enum class Bound { kLower, kUpper };
  struct Ends {
    std::vector<int> initial;
    std::vector<int> accepting;
  };

  Relation Unknown(std::size_t rows) {
    Relation relation(rows, std::vector<int>(n_));
    for (std::vector<int>& row : relation) {
      for (int& variable : row) variable = formula_.NewLiteral();
    }
    return relation;
  }

  static Relation Transposed(Relation relation) {
    for (std::size_t p = 0; p < relation.size(); ++p) {
      for (std::size_t q = 0; q < p; ++q) {
        std::swap(relation[p][q], relation[q][p]);
      }
    }
    return relation;
  }

  // `whole` holds all of `a` followed by `b`.
  void Covers(const Relation& whole, const Relation& a, const Relation& b) {
    for (std::size_t p = 0; p < n_; ++p) {
      for (std::size_t q = 0; q < n_; ++q) {
        for (std::size_t r = 0; r < n_; ++r) {
          formula_.Add({-a[p][q], -b[q][r], whole[p][r]});
        }
      }
    }
  }

  // A part of `a` followed by `b`.
  Relation Within(const Relation& a, const Relation& b) {
    Relation part = Unknown(a.size());
    for (std::size_t p = 0; p < a.size(); ++p) {
      for (std::size_t r = 0; r < n_; ++r) {
        std::vector<int> some_way = {-part[p][r]};
        for (std::size_t q = 0; q < n_; ++q) {
          const int way = some_way.emplace_back(formula_.NewLiteral());
          formula_.Add({-way, a[p][q]});
          formula_.Add({-way, b[q][r]});
        }
        formula_.Add(some_way);
      }
    }
    return part;
  }

  // A bound on the pairs of states between which a path reads `word`.
  const Relation& Paths(WordView word, Bound bound) {
    if (word.empty()) return silent_;
    const Relation* paths = &edges_[word[0]];
    for (std::size_t i = 1; i < word.size(); ++i) {
      Relation& longer = products_[{bound, Word(word.substr(0, i + 1))}];
      if (longer.empty() && bound == Bound::kLower) {
        longer = Within(*paths, edges_[word[i]]);
      } else if (longer.empty()) {
        longer = Unknown(n_);
        Covers(longer, *paths, edges_[word[i]]);
      }
      paths = &longer;
    }
    return *paths;
  }

  Ends Accepting(WordView word) {
    const Relation initial = Unknown(1);
    Relation reached = initial;
    for (const Letter letter : word) reached = Within(reached, edges_[letter]);
    formula_.Add(reached[0]);
    return {initial[0], reached[0]};
  }

  Nfa Decode(const Ends& ends) const {
    Nfa automaton{n_, {}, {}, {}};
    for (std::size_t p = 0; p < n_; ++p) {
      if (formula_.Holds(ends.initial[p])) automaton.initial.push_back(p);
      if (formula_.Holds(ends.accepting[p])) automaton.accepting.push_back(p);
      for (std::size_t q = 0; q < n_; ++q) {
        if (p != q && formula_.Holds(silent_[p][q])) {
          automaton.edges.push_back({p, std::nullopt, q});
        }
        for (Letter letter = 0; letter < edges_.size(); ++letter) {
          if (!formula_.Holds(edges_[letter][p][q])) continue;
          automaton.edges.push_back({p, letter, q});
        }
      }
    }
    return automaton;
  }

  std::size_t n_;
  Level level_;
  sat::Formula formula_;
  Relation silent_;
  std::vector<Relation> edges_;  // By letter.
  std::map<std::pair<Bound, Word>, Relation> products_;
};

// Drops what the solver put in without need, so that the proof is short to
// read.
void Prune(const System& system, WordView word, Nfa& automaton) {
  const auto thin = [&](auto& items) {
    bool dropped = false;
    for (std::size_t i = items.size(); i-- > 0;) {
      const auto item = items[i];
      items.erase(items.begin() + i);
      if (Accepts(automaton, word) && CheckClosed(system, automaton).ok()) {
        dropped = true;
      } else {
        items.insert(items.begin() + i, item);
      }
    }
    return dropped;
  };
  thin(automaton.initial);
  thin(automaton.accepting);
  while (thin(automaton.edges)) {
  }
}

}  // namespace

std::optional<Separation> SeparateBySynthesis(const System& system,
                                              const Conversion& fork,
                                              std::size_t states,
                                              const Level& level) {
  constexpr std::size_t kMostProducts = 400'000;
  std::size_t letters = system.alphabet.size();
  for (const Rule& rule : system.rules) {
    letters += rule.plain_left().size() + rule.plain_right().size();
  }
  if (letters * states * states * states > kMostProducts) return std::nullopt;
  auto separation = Synthesis(system, states, level).Separate(fork);
  if (separation) {
    Prune(system, fork.start, std::get<Nfa>(separation->first));
    Prune(system, fork.end(), std::get<Nfa>(separation->second));
  }
  return separation;
}

}  // namespace torc::confluence
