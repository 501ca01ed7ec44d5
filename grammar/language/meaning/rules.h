// What `rule` and `equation` statements mean. Each function throws a Mistake.

#ifndef TORC_GRAMMAR_LANGUAGE_MEANING_RULES_H_
#define TORC_GRAMMAR_LANGUAGE_MEANING_RULES_H_

#include <vector>

#include "grammar/language/meaning/expander.h"
#include "grammar/language/syntax/tree.h"
#include "rewrite/system/system.h"

namespace torc::syntax {

// These add to `system`, whose letters and counters must be complete.
void AddRules(const Program& program, Expander& expander, System& system);
void AddEquations(const Program& program, Expander& expander, System& system);

// The two sides of an identity, at each value of its indices.
std::vector<Rule> ReadIdentities(const RuleStatement& identity,
                                 const System& system, Expander& expander);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_MEANING_RULES_H_
