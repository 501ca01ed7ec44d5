// Deterministic finite automata, and the words that they accept.

#ifndef TORC_REWRITE_AUTOMATA_DFA_H_
#define TORC_REWRITE_AUTOMATA_DFA_H_

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "absl/functional/function_ref.h"
#include "rewrite/limits/meter.h"
#include "rewrite/system/alphabet.h"
#include "rewrite/system/word.h"

namespace torc {

inline constexpr std::size_t kDefaultAutomatonBytes = std::size_t{1} << 30;

// Every state lies on a path from the start, which is state 0, to an accepting
// state. So an automaton that accepts nothing has no state.
class Dfa {
 public:
  using State = std::uint32_t;
  static constexpr State kDead = std::numeric_limits<State>::max();

  // `table` has a row for each entry of `accepting`, and a column for each of
  // `letters`. Useless states are dropped, and the rest keep their order.
  Dfa(LetterSet letters, std::vector<State> table, std::vector<bool> accepting);

  const LetterSet& letters() const { return letters_; }
  std::size_t size() const { return accepting_.size(); }
  bool accepting(State state) const {
    return state != kDead && accepting_[state];
  }
  // Where each of letters() leads from `state`.
  std::span<const State> Row(State state) const {
    return {table_.data() + state * letters_.size(), letters_.size()};
  }

  // kDead if nothing is accepted.
  State start() const { return size() == 0 ? kDead : 0; }
  // Takes kDead too, and any letter at all.
  State Next(State state, Letter letter) const;
  bool Accepts(WordView word) const;

  friend bool operator==(const Dfa&, const Dfa&) = default;

 private:
  std::vector<bool> UsefulStates() const;

  LetterSet letters_;
  std::vector<State> table_;
  std::vector<bool> accepting_;
};

// The automaton whose states are the keys that can be reached from `start`,
// numbered breadth first; nothing if `meter` runs out. `expand(key, next)` says
// whether `key` accepts, and sets next[i] to the key that letter i leads to, or
// to nothing. `bytes(key)` is the memory that a key owns.
template <typename Key, typename Expand, typename Bytes>
std::optional<Dfa> Explore(const LetterSet& letters, const Key& start,
                           const Expand& expand, const Bytes& bytes,
                           Meter& meter) {
  constexpr std::size_t kBytesPerEntry = 100;
  absl::node_hash_map<Key, Dfa::State> states;
  std::vector<const Key*> keys = {&states.emplace(start, 0).first->first};
  std::vector<Dfa::State> table;
  std::vector<bool> accepting;
  std::vector<std::optional<Key>> next(letters.size());
  std::size_t held = 0;
  for (std::size_t state = 0; state < keys.size() && meter.Spend(256);
       ++state) {
    accepting.push_back(expand(*keys[state], next));
    for (const std::optional<Key>& key : next) {
      table.push_back(Dfa::kDead);
      if (!key) continue;
      const auto [entry, is_new] = states.try_emplace(*key, keys.size());
      table.back() = entry->second;
      if (!is_new) continue;
      keys.push_back(&entry->first);
      // A row counts twice, since a growing table is copied.
      const std::size_t more =
          2 * next.size() * sizeof(Dfa::State) + kBytesPerEntry + bytes(*key);
      held += more;
      if (!meter.Keep(more) || keys.size() == Dfa::kDead) return std::nullopt;
    }
  }
  meter.Release(held);
  if (accepting.size() < keys.size()) return std::nullopt;
  return Dfa(letters, std::move(table), std::move(accepting));
}

// The least accepted word in shortlex order; nothing if none is accepted.
std::optional<Word> LeastAccepted(const Dfa& automaton);

// Calls `visit` on each accepted word whose length is from `shortest` to
// `longest`, in shortlex order. Returns false if `visit` did, which ends the
// listing, or if the deadline passed. No path is followed in vain, and memory
// is a bit for each state and length.
bool ForEachAccepted(const Dfa& automaton, std::size_t shortest,
                     std::size_t longest, const Deadline& deadline,
                     absl::FunctionRef<bool(WordView)> visit);

}  // namespace torc

#endif  // TORC_REWRITE_AUTOMATA_DFA_H_
