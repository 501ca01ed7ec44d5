// What `strategy` statements mean.

#ifndef TORC_GRAMMAR_LANGUAGE_MEANING_STRATEGIES_H_
#define TORC_GRAMMAR_LANGUAGE_MEANING_STRATEGIES_H_

#include "grammar/language/meaning/scope.h"
#include "grammar/language/syntax/tree.h"
#include "rewrite/system/system.h"

namespace torc::syntax {

// `system` must have its schemas and its model. Throws a Mistake.
void AddStrategies(const Program& program, Scope& scope, System& system);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_MEANING_STRATEGIES_H_
