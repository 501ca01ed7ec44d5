#include "rewrite/automata/nfa.h"

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_set.h"

namespace torc {

Walker::Walker(const Nfa& automaton) : nodes_(automaton.states) {
  for (const Nfa::Edge& edge : automaton.edges) Add(edge);
}

void Walker::Add(const Nfa::Edge& edge, std::uint64_t height) {
  nodes_.resize(std::max({nodes_.size(), edge.from + 1, edge.to + 1}));
  if (edge.letter) {
    nodes_[edge.from].arcs.push_back({*edge.letter, {edge.to, height}});
  } else {
    nodes_[edge.from].empty_moves.push_back(edge.to);
  }
}

Walker::Ends Walker::Step(const Ends& ends, Letter letter) const {
  Ends next;
  for (const auto& [state, height] : ends) {
    for (const auto& [reads, end] : Arcs(state)) {
      if (reads == letter)
        next.push_back({end.state, std::min(height, end.height)});
    }
  }
  return next;
}

// The highest paths are followed first and to their ends, so the first that
// comes to a state is a highest one.
void Walker::Close(Ends& ends) {
  open_.swap(ends);
  ends.clear();
  if (!std::ranges::is_sorted(open_, {}, &End::height))
    std::ranges::sort(open_, {}, &End::height);
  ++calls_;
  while (!open_.empty()) {
    const End end = open_.back();
    open_.pop_back();
    if (std::exchange(nodes_[end.state].seen, calls_) == calls_) continue;
    ends.push_back(end);
    for (const std::size_t next : EmptyMoves(end.state))
      open_.push_back({next, end.height});
  }
  std::ranges::sort(ends, {}, &End::state);
}

Walker::Ends Walker::Read(std::span<const std::size_t> states, WordView word) {
  Ends ends;
  for (const std::size_t state : states) ends.push_back({state});
  Close(ends);
  for (std::size_t i = 0; i < word.size() && !ends.empty(); ++i) {
    ends = Step(ends, word[i]);
    Close(ends);
  }
  return ends;
}

const Walker::End* Walker::Find(const Ends& closed, std::size_t state) {
  const auto end = std::ranges::lower_bound(closed, state, {}, &End::state);
  return end != closed.end() && end->state == state ? &*end : nullptr;
}

bool Accepts(const Nfa& automaton, WordView word) {
  const Walker::Ends ends = Walker(automaton).Read(automaton.initial, word);
  return std::ranges::any_of(automaton.accepting, [&](std::size_t state) {
    return Walker::Find(ends, state) != nullptr;
  });
}

Nfa Reverse(Nfa automaton) {
  std::swap(automaton.initial, automaton.accepting);
  for (Nfa::Edge& edge : automaton.edges) std::swap(edge.from, edge.to);
  return automaton;
}

// Searches the pairs of states that some one word leads to. Both automata read
// each letter together, and either takes an empty move by itself.
std::optional<Word> CommonWord(const Nfa& a, const Nfa& b) {
  constexpr std::size_t kNoParent = SIZE_MAX;
  struct Pair {
    std::size_t p, q, parent;
    std::optional<Letter> letter;
  };
  std::vector<Pair> pairs;
  absl::flat_hash_set<std::pair<std::size_t, std::size_t>> seen;
  const auto reach = [&](const Pair& pair) {
    if (seen.emplace(pair.p, pair.q).second) pairs.push_back(pair);
  };
  for (const std::size_t p : a.initial) {
    for (const std::size_t q : b.initial) reach({p, q, kNoParent, {}});
  }
  const Walker in_a(a);
  const Walker in_b(b);
  const absl::flat_hash_set<std::size_t> a_ends(a.accepting.begin(),
                                                a.accepting.end());
  const absl::flat_hash_set<std::size_t> b_ends(b.accepting.begin(),
                                                b.accepting.end());
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const std::size_t p = pairs[i].p;
    const std::size_t q = pairs[i].q;
    if (a_ends.contains(p) && b_ends.contains(q)) {
      Word word;
      for (std::size_t at = i; at != kNoParent; at = pairs[at].parent) {
        if (pairs[at].letter) word += *pairs[at].letter;
      }
      return Word(word.rbegin(), word.rend());
    }
    for (const std::size_t next : in_a.EmptyMoves(p)) reach({next, q, i, {}});
    for (const std::size_t next : in_b.EmptyMoves(q)) reach({p, next, i, {}});
    for (const Walker::Arc& x : in_a.Arcs(p)) {
      for (const Walker::Arc& y : in_b.Arcs(q)) {
        if (x.letter == y.letter)
          reach({x.end.state, y.end.state, i, x.letter});
      }
    }
  }
  return std::nullopt;
}

}  // namespace torc
