// Regular languages that are closed under rewriting: Genet's compatible
// automata.
//
// Suppose that for each rule l -> r, wherever a path from p to q reads l, one
// from p to q reads r. Then a step from an accepted word gives an accepted
// word: swap the one path for the other. Edges that read nothing let r be
// empty.

#include <algorithm>
#include <cstddef>
#include <set>
#include <utility>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {
namespace {

using StateSet = std::set<std::size_t>;
using EdgesByState = std::vector<std::vector<Automaton::Edge>>;

EdgesByState EdgesFrom(const Automaton& automaton) {
  EdgesByState edges(automaton.states);
  for (const auto& edge : automaton.edges) edges[edge.from].push_back(edge);
  return edges;
}

// Where the paths that start in `from` and read `word` end.
StateSet PathEnds(const EdgesByState& edges, std::vector<std::size_t> from,
                  WordView word) {
  for (std::size_t i = 0;; ++i) {
    StateSet here;
    std::vector<std::size_t> next;
    while (!from.empty()) {
      const std::size_t state = from.back();
      from.pop_back();
      if (!here.insert(state).second) continue;
      for (const Automaton::Edge& edge : edges[state]) {
        if (!edge.letter) from.push_back(edge.to);
        if (i < word.size() && edge.letter == word[i]) next.push_back(edge.to);
      }
    }
    if (i == word.size() || here.empty()) return here;
    from = std::move(next);
  }
}

bool IsWellFormed(const System& system, const Automaton& automaton) {
  const auto is_state = [&](std::size_t state) {
    return state < automaton.states;
  };
  return automaton.states <= Automaton::kMaxStates &&
         std::ranges::all_of(automaton.initial, is_state) &&
         std::ranges::all_of(automaton.accepting, is_state) &&
         std::ranges::all_of(automaton.edges, [&](const auto& edge) {
           return is_state(edge.from) && is_state(edge.to) &&
                  (!edge.letter || *edge.letter < system.alphabet.size());
         });
}

}  // namespace

absl::Status CheckClosed(const System& system, const Automaton& automaton) {
  if (!system.IsPlain()) {
    return absl::InvalidArgumentError("an automaton needs plain local rules");
  }
  if (!IsWellFormed(system, automaton)) {
    return absl::InvalidArgumentError("the automaton is not well formed");
  }
  const EdgesByState edges = EdgesFrom(automaton);
  for (std::size_t state = 0; state < automaton.states; ++state) {
    for (std::size_t i = 0; i < system.rules.size(); ++i) {
      const Rule& rule = system.rules[i];
      const StateSet left = PathEnds(edges, {state}, rule.plain_left());
      if (!left.empty() &&
          !std::ranges::includes(PathEnds(edges, {state}, rule.plain_right()),
                                 left)) {
        return absl::InvalidArgumentError(
            absl::StrCat("from state ", state, " the automaton is not closed ",
                         "under ", Describe(system, static_cast<RuleId>(i))));
      }
    }
  }
  return absl::OkStatus();
}

bool Accepts(const Automaton& automaton, WordView word) {
  const StateSet ends = PathEnds(EdgesFrom(automaton), automaton.initial, word);
  return std::ranges::any_of(automaton.accepting, [&](std::size_t state) {
    return ends.contains(state);
  });
}

bool Intersect(const Automaton& a, const Automaton& b) {
  const EdgesByState a_edges = EdgesFrom(a);
  const EdgesByState b_edges = EdgesFrom(b);
  // The pairs of states that some one word leads to.
  std::vector<bool> reached(a.states * b.states);
  std::vector<std::pair<std::size_t, std::size_t>> open;
  const auto reach = [&](std::size_t p, std::size_t q) {
    if (!reached[p * b.states + q]) open.emplace_back(p, q);
    reached[p * b.states + q] = true;
  };
  for (const std::size_t p : a.initial) {
    for (const std::size_t q : b.initial) reach(p, q);
  }
  while (!open.empty()) {
    const auto [p, q] = open.back();
    open.pop_back();
    for (const Automaton::Edge& x : a_edges[p]) {
      if (!x.letter) reach(x.to, q);
      for (const Automaton::Edge& y : b_edges[q]) {
        if (x.letter && x.letter == y.letter) reach(x.to, y.to);
      }
    }
    for (const Automaton::Edge& y : b_edges[q]) {
      if (!y.letter) reach(p, y.to);
    }
  }
  for (const std::size_t p : a.accepting) {
    for (const std::size_t q : b.accepting) {
      if (reached[p * b.states + q]) return true;
    }
  }
  return false;
}

}  // namespace torc::confluence
