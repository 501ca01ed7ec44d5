// Choices of redundant rules to add or to remove. A system may yield to a
// criterion after one of these although it did not before.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_REDUNDANT_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_REDUNDANT_H_

#include <vector>

#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/provers/confluence/level.h"

namespace torc::confluence {

// Chains of reductions of a plain system, the likeliest first.
std::vector<std::vector<Reduction>> RedundantRules(const System& system,
                                                   const Level& level);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_REDUNDANT_H_
