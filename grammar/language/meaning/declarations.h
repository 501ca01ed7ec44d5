// What the declarations of a file mean. Each function throws a Mistake.

#ifndef TORC_GRAMMAR_LANGUAGE_MEANING_DECLARATIONS_H_
#define TORC_GRAMMAR_LANGUAGE_MEANING_DECLARATIONS_H_

#include <optional>
#include <string>
#include <vector>

#include "grammar/language/meaning/expander.h"
#include "grammar/language/meaning/lexicon.h"
#include "grammar/language/meaning/scope.h"
#include "grammar/language/syntax/tree.h"
#include "rewrite/system/system.h"

namespace torc::syntax {

// Gives each parameter in `scope` its value in `given`, else its default.
void BindParams(const Program& program, const Params& given, Scope& scope);
// Throws unless the file has a parameter of this name.
void RequireParam(const Program& program, const std::string& name, Place place);

Alphabet ReadAlphabet(const Program& program, Expander& expander);
std::vector<std::string> ReadCounters(const Program& program,
                                      const Alphabet& alphabet);
Order ReadOrder(const Program& program, const Alphabet& alphabet,
                Expander& expander);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_MEANING_DECLARATIONS_H_
