// The grammar of statements.

#ifndef TORC_GRAMMAR_LANGUAGE_SYNTAX_STATEMENT_GRAMMAR_H_
#define TORC_GRAMMAR_LANGUAGE_SYNTAX_STATEMENT_GRAMMAR_H_

#include <optional>

#include "grammar/language/syntax/scanner.h"
#include "grammar/language/syntax/tree.h"

namespace torc::syntax {

// Adds the statement at `at` to `program`, or throws a Mistake. An `include`
// adds nothing, and its name is returned.
std::optional<Name> ParseStatement(Scanner& scanner, Place& at,
                                   Program& program);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_SYNTAX_STATEMENT_GRAMMAR_H_
