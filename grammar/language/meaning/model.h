// What `oracle` and `means` say.

#ifndef TORC_GRAMMAR_LANGUAGE_MEANING_MODEL_H_
#define TORC_GRAMMAR_LANGUAGE_MEANING_MODEL_H_

#include <optional>

#include "grammar/language/meaning/expander.h"
#include "grammar/language/syntax/tree.h"
#include "rewrite/system/system.h"

namespace torc::syntax {

// For the letters and counters of `system`. A letter with no `means` takes its
// meaning from its inverse. Throws a Mistake.
std::optional<Model> ReadModel(const Program& program, const System& system,
                               Expander& expander);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_MEANING_MODEL_H_
