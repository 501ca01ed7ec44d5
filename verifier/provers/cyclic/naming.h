// New letters that name words, so that rules which kept the length shorten it.
//
// `b a -> a b` rewrites the cycle ab to itself, and no added rule can stop
// that. With a letter t for ab, it becomes `b a -> t` and `a b -> t`. A finite
// monoid runs out of words to name, and then every rule but `x -> y` shortens.

#ifndef TORC_VERIFIER_PROVERS_CYCLIC_NAMING_H_
#define TORC_VERIFIER_PROVERS_CYCLIC_NAMING_H_

#include <optional>

#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// The least right side of two letters or more, among the rules without
// variables that do not shorten.
std::optional<Word> WordToName(const System& system);

// Adds a greatest letter and the equation that it is `word`, and sets the order
// to shortlex. Returns the letter.
Letter NameWord(const Word& word, System& system);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CYCLIC_NAMING_H_
