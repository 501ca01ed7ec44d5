// The inner loop of a sweep, without a branch on whether a rule applies.
//
// On a random word that branch cannot be predicted, and takes most of the time.
// So every letter read makes the same kind of move: the stack rises or falls,
// and a right side, mostly an empty one, goes in front of the unread letters.

#ifndef TORC_REWRITE_SWEEP_MOVE_TABLE_H_
#define TORC_REWRITE_SWEEP_MOVE_TABLE_H_

#include <cstdint>
#include <vector>

#include "rewrite/automata/index_automaton.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

class MoveTable {
 public:
  struct Sweep {
    std::uint64_t steps = 0;
    bool finished = false;
  };

  // Whether no rule lengthens a word, and the table would fit in a cache.
  static bool Suits(const System& system, const IndexAutomaton& automaton);
  MoveTable(const System& system, const IndexAutomaton& automaton);

  // Takes the steps that Sweeper would, but may leave off anywhere near a
  // limit. `letters` and `states` are scratch space.
  Sweep Reduce(Word& word, Word& letters, std::vector<std::int32_t>& states,
               std::uint64_t max_steps, const Deadline& deadline) const;

 private:
  struct Move {
    std::uint16_t row;        // Of the new state, if no rule applies.
    std::uint16_t right_end;  // In rights_.
    std::int8_t rise;         // Of the stack: 1, less the left side.
    std::int8_t advance;      // In the unread letters: 1, less the right side.
    // Of the right side, or 0; so that reading it need not wait for the copy.
    Letter first;
  };

  std::vector<Move> moves_;  // A row for each state.
  Word rights_;
};

}  // namespace torc

#endif  // TORC_REWRITE_SWEEP_MOVE_TABLE_H_
