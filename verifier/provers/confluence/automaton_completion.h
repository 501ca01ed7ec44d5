// Regular supersets of a word's descendants, by completing an automaton
// (Genet).
//
// Start with a path that reads the word. Wherever a path reads a left side and
// none beside it reads the right side, add one. Sharing the states of added
// paths keeps the automaton finite, at the price of accepting more words.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_AUTOMATON_COMPLETION_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_AUTOMATON_COMPLETION_H_

#include <optional>

#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/provers/confluence/level.h"

namespace torc::confluence {

// For plain rules and a conversion of strings.
std::optional<Separation> SeparateByCompletion(const System& system,
                                               const Conversion& fork,
                                               const Level& level);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_AUTOMATON_COMPLETION_H_
