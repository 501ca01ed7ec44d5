// Words, rules and systems as text.

#ifndef TORC_GRAMMAR_LANGUAGE_PRINT_H_
#define TORC_GRAMMAR_LANGUAGE_PRINT_H_

#include <string>
#include <vector>

#include "rewrite/system/alphabet.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/strategy.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// `s1 s2^-1`, and `1` for the empty word. Odd names are quoted, so that
// ParseWord reads it back.
std::string PrintWord(WordView word, const Alphabet& alphabet);
// A word as JSON has it: `["s1","s2^-1"]`.
std::vector<std::string> LetterNames(WordView word, const Alphabet& alphabet);

// `s2 s3 shift(R, 1)`, where `left` gives the variables their names.
std::string PrintTemplate(const Template& right, const Pattern& left,
                          const Alphabet& alphabet);
// `s3 s2 P s3 -> s2 s3 s2 P, k += 1`, with any guards and other branches.
std::string PrintRule(const Rule& rule, const System& system);
// `repeat W1; repeat (W2 | W3)`.
std::string PrintTactic(const Tactic& tactic, const System& system);

// A rule file that loads to the same system, but for what only records how the
// rules came about: System::params and Rule::indices.
std::string PrintSystem(const System& system);

}  // namespace torc

#endif  // TORC_GRAMMAR_LANGUAGE_PRINT_H_
