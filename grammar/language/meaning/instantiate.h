// From a syntax tree and its parameters to a system, and to its claims.

#ifndef TORC_GRAMMAR_LANGUAGE_MEANING_INSTANTIATE_H_
#define TORC_GRAMMAR_LANGUAGE_MEANING_INSTANTIATE_H_

#include <memory>
#include <vector>

#include "grammar/language/syntax/tree.h"
#include "rewrite/system/claim.h"
#include "rewrite/system/system.h"

namespace torc::syntax {

// As the members of RuleFile, but these throw a Mistake.
std::shared_ptr<const System> ReadSystem(const Program& program,
                                         const Params& params);
std::vector<Claim> ReadClaims(const Program& program, const Params& overrides);

}  // namespace torc::syntax

#endif  // TORC_GRAMMAR_LANGUAGE_MEANING_INSTANTIATE_H_
