// The grammar of integers and words. Each function returns false if what is at
// `at` does not start one, and throws a Mistake if it starts one badly.

#ifndef TORC_GRAMMAR_LANGUAGE_SYNTAX_WORD_GRAMMAR_H_
#define TORC_GRAMMAR_LANGUAGE_SYNTAX_WORD_GRAMMAR_H_

#include "grammar/language/syntax/scanner.h"
#include "grammar/language/syntax/tree.h"

namespace torc::syntax {

bool ParseExpression(Scanner& scanner, Place& at, Expression& expression);
bool ParseRange(Scanner& scanner, Place& at, Range& range);
bool ParseLoop(Scanner& scanner, Place& at, Loop& loop);
bool ParseProduct(Scanner& scanner, Place& at, Product& product);

// A word on its own, which may also be empty or a JSON array of names.
bool ParseLoneWord(Scanner& scanner, Place& at, Product& product);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_SYNTAX_WORD_GRAMMAR_H_
