// The automaton of the strings that no rule applies to.
//
// Fixed left sides go into a trie with failure links (Aho and Corasick, 1975),
// which has a state for each proper prefix. Any other left side is a chain of
// positions with a loop for each variable, and those are run side by side: a
// state is a node of the trie and the set of positions that have been reached.
// A local rule may start at every letter, and its end is fatal. A global rule
// starts once, and its end only stops the state from accepting.

#ifndef TORC_REWRITE_AUTOMATA_IRREDUCIBLE_H_
#define TORC_REWRITE_AUTOMATA_IRREDUCIBLE_H_

#include <cstddef>

#include "absl/status/statusor.h"
#include "rewrite/automata/dfa.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/alphabet.h"
#include "rewrite/system/system.h"

namespace torc {

// Accepts the irreducible strings over `letters`. Fails with InvalidArgument if
// whether a rule applies depends on a guard, as the words then need not be
// regular; with ResourceExhausted rather than take more than about `max_bytes`;
// and with DeadlineExceeded.
absl::StatusOr<Dfa> IrreducibleWords(
    const System& system, const LetterSet& letters, const Deadline& deadline,
    std::size_t max_bytes = kDefaultAutomatonBytes);

}  // namespace torc

#endif  // TORC_REWRITE_AUTOMATA_IRREDUCIBLE_H_
