// Searches for the classical criteria on critical pairs. `peaks` are those of
// the rewriter's system.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_CLOSURE_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_CLOSURE_H_

#include <optional>
#include <vector>

#include "verifier/evidence/confluence.h"
#include "verifier/kernel/confluence/peaks.h"
#include "verifier/provers/confluence/level.h"
#include "verifier/provers/search/descendants.h"

namespace torc::confluence {

std::optional<StrongClosure> FindStrongClosure(Rewriter& rewriter,
                                               const std::vector<Peak>& peaks,
                                               const Level& level);

// For strings only.
std::optional<DevelopmentClosure> FindDevelopmentClosure(
    Rewriter& rewriter, const std::vector<Peak>& peaks, const Level& level);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_CLOSURE_H_
