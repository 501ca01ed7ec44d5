// What the statements of a file mean. Each function throws an InputError.

#ifndef TORC_GRAMMAR_LANGUAGE_MEANING_STATEMENTS_H_
#define TORC_GRAMMAR_LANGUAGE_MEANING_STATEMENTS_H_

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grammar/language/meaning/expander.h"
#include "grammar/language/meaning/scope.h"
#include "grammar/language/syntax/tree.h"
#include "rewrite/system/claim.h"
#include "rewrite/system/system.h"

namespace torc::syntax {

// In instantiate.cc, which calls the rest. As the members of RuleFile.
std::shared_ptr<const System> ReadSystem(const Program& program,
                                         const Params& params);
std::vector<Claim> ReadClaims(const Program& program, const Params& overrides);

// In declarations.cc.

// Gives each parameter in `scope` its value in `given`, else its default.
void BindParams(const Program& program, const Params& given, Scope& scope);
// Throws unless the file has a parameter of this name.
void RequireParam(const Program& program, const std::string& name, Place place);

Alphabet ReadAlphabet(const Program& program, Expander& expander);
std::vector<std::string> ReadCounters(const Program& program,
                                      const Alphabet& alphabet);
Order ReadOrder(const Program& program, const Alphabet& alphabet,
                Expander& expander);

// In model.cc. What `oracle` and `means` say of the letters and counters of
// `system`. A letter with no `means` takes its meaning from its inverse.
std::optional<Model> ReadModel(const Program& program, const System& system,
                               Expander& expander);

// In rules.cc. These add to `system`, which must have its letters and counters.
void AddRules(const Program& program, Expander& expander, System& system);
void AddEquations(const Program& program, Expander& expander, System& system);
// The two sides of an identity, at each value of its indices.
std::vector<Rule> ReadIdentities(const RuleStatement& identity,
                                 const System& system, Expander& expander);

// In strategies.cc. `system` must have its schemas and its model.
void AddStrategies(const Program& program, Scope& scope, System& system);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_MEANING_STATEMENTS_H_
