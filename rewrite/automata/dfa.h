// Deterministic finite automata, and the words that they accept.

#ifndef TORC_REWRITE_AUTOMATA_DFA_H_
#define TORC_REWRITE_AUTOMATA_DFA_H_

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "absl/functional/function_ref.h"
#include "rewrite/limits/deadline.h"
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
  bool accepting(State state) const { return accepting_[state]; }
  // Where each of letters() leads from `state`.
  std::span<const State> Row(State state) const {
    return {table_.data() + state * letters_.size(), letters_.size()};
  }

  bool Accepts(WordView word) const;

 private:
  std::vector<bool> UsefulStates() const;

  LetterSet letters_;
  std::vector<State> table_;
  std::vector<bool> accepting_;
};

// Calls `visit` on each accepted word whose length is from `shortest` to
// `longest`, in shortlex order. Returns false if `visit` did, which ends the
// listing, or if the deadline passed. No path is followed in vain, and memory
// is a bit for each state and length.
bool ForEachAccepted(const Dfa& automaton, std::size_t shortest,
                     std::size_t longest, const Deadline& deadline,
                     absl::FunctionRef<bool(WordView)> visit);

}  // namespace torc

#endif  // TORC_REWRITE_AUTOMATA_DFA_H_
