#include "rewrite/automata/operations.h"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"

namespace torc {
namespace {

using DfaState = Dfa::State;

template <typename Key>
std::size_t OwnsNothing(const Key& /*key*/) {
  return 0;
}

// The words of `within` that `automaton` accepts or, unless `accepted`, that it
// does not. After a word, the result is in the set of states of `automaton`
// that the word leads to, followed by the one state of `within`.
std::optional<Dfa> Subsets(const Dfa& within, const Nfa& automaton,
                           bool accepted, Meter& meter) {
  using Key = std::u32string;
  const LetterSet& letters = within.letters();
  if (within.size() == 0) return within;
  Walker walker(automaton);
  // A state that accepts, and has a loop for each letter, accepts whatever
  // follows. No word that leads to such a trap begins one that is not accepted.
  std::vector<bool> accepting(automaton.states);
  std::vector<bool> trap(automaton.states);
  for (const std::size_t state : automaton.accepting) {
    Word loops;
    for (const auto& [letter, end] : walker.Arcs(state)) {
      if (end.state == state) loops += letter;
    }
    accepting[state] = true;
    trap[state] = !accepted && LetterSet(loops).ContainsAll(letters.letters());
  }
  const auto name = [&](const Walker::Ends& closed, DfaState state, Key& key) {
    key.clear();
    for (const Walker::End& end : closed)
      key += static_cast<char32_t>(end.state);
    key += static_cast<char32_t>(state);
  };
  std::vector<Walker::Ends> ends(letters.size());
  const auto expand = [&](const Key& key,
                          std::vector<std::optional<Key>>& next) {
    const std::span<const DfaState> row = within.Row(key.back());
    bool accepts = false;
    for (const char32_t state : std::span(key).first(key.size() - 1)) {
      accepts = accepts || accepting[state];
      for (const auto& [letter, end] : walker.Arcs(state)) {
        if (letters.Contains(letter))
          ends[letters.IndexOf(letter)].push_back(end);
      }
    }
    for (std::size_t i = 0; i < ends.size(); ++i) {
      if (row[i] == Dfa::kDead ||
          std::ranges::any_of(ends[i], [&](const Walker::End& end) -> bool {
            return trap[end.state];
          })) {
        next[i].reset();
      } else {
        walker.Close(ends[i]);
        name(ends[i], row[i], next[i] ? *next[i] : next[i].emplace());
      }
      ends[i].clear();
    }
    return within.accepting(key.back()) && accepts == accepted;
  };
  Key start;
  name(walker.Read(automaton.initial, {}), 0, start);
  const auto bytes = [](const Key& key) {
    return key.size() * sizeof(char32_t);
  };
  return Explore(letters, start, expand, bytes, meter);
}

bool IsWanted(AcceptedBy wanted, bool first, bool second) {
  if (wanted == AcceptedBy::kBoth) return first && second;
  if (wanted == AcceptedBy::kEither) return first || second;
  return wanted == AcceptedBy::kFirstOnly ? first && !second : first != second;
}

}  // namespace

Dfa AllWordsOver(const LetterSet& letters) {
  return {letters, std::vector<DfaState>(letters.size(), 0), {true}};
}

Nfa ToNfa(const Dfa& automaton) {
  Nfa result = {automaton.size(), {}, {}, {}};
  if (automaton.size() > 0) result.initial = {0};
  for (DfaState state = 0; state < automaton.size(); ++state) {
    if (automaton.accepting(state)) result.accepting.push_back(state);
    for (const Letter letter : automaton.letters().letters()) {
      const DfaState next = automaton.Next(state, letter);
      if (next != Dfa::kDead) result.edges.push_back({state, letter, next});
    }
  }
  return result;
}

std::optional<Dfa> Determinise(const Nfa& automaton, const LetterSet& letters,
                               Meter& meter) {
  return Subsets(AllWordsOver(letters), automaton, true, meter);
}

std::optional<Dfa> Subtract(const Dfa& words, const Nfa& excluded,
                            Meter& meter) {
  return Subsets(words, excluded, false, meter);
}

// After a word, the result is in the pair of states that it leads the two to.
// Either may be dead; a pair from which nothing can be wanted is left out.
std::optional<Dfa> Product(const Dfa& a, const Dfa& b, AcceptedBy wanted,
                           Meter& meter) {
  using Pair = std::pair<DfaState, DfaState>;
  const LetterSet letters(a.letters().letters() + b.letters().letters());
  const auto expand = [&](const Pair& pair,
                          std::vector<std::optional<Pair>>& next) {
    for (std::size_t i = 0; i < next.size(); ++i) {
      const DfaState p = a.Next(pair.first, letters.letters()[i]);
      const DfaState q = b.Next(pair.second, letters.letters()[i]);
      const bool alive = (p != Dfa::kDead && q != Dfa::kDead) ||
                         IsWanted(wanted, p != Dfa::kDead, q != Dfa::kDead);
      next[i] = alive ? std::optional(Pair(p, q)) : std::nullopt;
    }
    return IsWanted(wanted, a.accepting(pair.first), b.accepting(pair.second));
  };
  return Explore(letters, Pair(a.start(), b.start()), expand, OwnsNothing<Pair>,
                 meter);
}

Dfa Complement(const Dfa& automaton) {
  Meter unlimited;  // There is at most one state more.
  return *Product(AllWordsOver(automaton.letters()), automaton,
                  AcceptedBy::kFirstOnly, unlimited);
}

// Moore's refinement. After k passes two states are in one class just when they
// accept the same words of fewer than k letters, and the same words of up to k
// letters lead from them to the dead state. Every other state accepts some
// word, so states that accept the same words are never parted. A pass that
// parts no class shows that no later one would.
std::optional<Dfa> Minimise(const Dfa& automaton, Meter& meter) {
  if (automaton.size() == 0) return automaton;
  // Each class is known by its first state.
  std::vector<DfaState> classes(automaton.size(), 0);
  for (std::vector<DfaState> before; before != classes;) {
    before = classes;
    absl::flat_hash_map<std::vector<DfaState>, DfaState> firsts;
    for (DfaState state = 0; state < automaton.size(); ++state) {
      std::vector<DfaState> traits = {before[state],
                                      automaton.accepting(state) ? 1U : 0U};
      for (const DfaState next : automaton.Row(state)) {
        traits.push_back(next == Dfa::kDead ? next : before[next]);
      }
      if (!meter.Spend(traits.size())) return std::nullopt;
      classes[state] =
          firsts.try_emplace(std::move(traits), state).first->second;
    }
  }
  const auto expand = [&](DfaState state,
                          std::vector<std::optional<DfaState>>& next) {
    for (std::size_t i = 0; i < next.size(); ++i) {
      const DfaState to = automaton.Row(state)[i];
      next[i] = to == Dfa::kDead ? std::nullopt : std::optional(classes[to]);
    }
    return automaton.accepting(state);
  };
  return Explore(automaton.letters(), DfaState{0}, expand,
                 OwnsNothing<DfaState>, meter);
}

Equivalence AreEquivalent(const Dfa& a, const Dfa& b, Meter& meter) {
  const std::optional<Dfa> difference =
      Product(a, b, AcceptedBy::kJustOne, meter);
  if (!difference) return {};
  const std::optional<Word> witness = LeastAccepted(*difference);
  return {witness ? Answer::kNo : Answer::kYes, witness.value_or(Word())};
}

}  // namespace torc
