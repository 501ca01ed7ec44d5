// The textbook operations on regular languages.
//
// One that takes a meter gives nothing if that runs out. A letter that an
// automaton does not have is in no word that it accepts.

#ifndef TORC_REWRITE_AUTOMATA_OPERATIONS_H_
#define TORC_REWRITE_AUTOMATA_OPERATIONS_H_

#include <optional>

#include "rewrite/automata/dfa.h"
#include "rewrite/automata/nfa.h"
#include "rewrite/limits/meter.h"

namespace torc {

// Accepts every word over `letters`.
Dfa AllWordsOver(const LetterSet& letters);

Nfa ToNfa(const Dfa& automaton);

// The words over `letters` that `automaton` accepts, by the subset
// construction. It may have exponentially many states.
std::optional<Dfa> Determinise(const Nfa& automaton, const LetterSet& letters,
                               Meter& meter);

// The words that `words` accepts and `excluded` does not. Builds only the
// subsets that prefixes of `words` lead to, which may be far fewer than all.
std::optional<Dfa> Subtract(const Dfa& words, const Nfa& excluded,
                            Meter& meter);

// Which words a product accepts, by the automata that accept them.
enum class AcceptedBy { kBoth, kEither, kFirstOnly, kJustOne };

// Over the letters of both.
std::optional<Dfa> Product(const Dfa& a, const Dfa& b, AcceptedBy wanted,
                           Meter& meter);

// The words over its letters that `automaton` does not accept.
Dfa Complement(const Dfa& automaton);

// The automaton with the fewest states for the same words. Two results with the
// same letters are == just when they accept the same words. Takes a pass over
// the table for each letter of the longest word needed to tell states apart.
// A pass holds a second table, which the meter does not count.
std::optional<Dfa> Minimise(const Dfa& automaton, Meter& meter);

struct Equivalence {
  Answer answer = Answer::kMaybe;  // kMaybe if the meter ran out.
  Word witness;  // For kNo: the least word that just one of them accepts.
};

// Whether the two accept the same words.
Equivalence AreEquivalent(const Dfa& a, const Dfa& b, Meter& meter);

}  // namespace torc

#endif  // TORC_REWRITE_AUTOMATA_OPERATIONS_H_
