// Small automata that tell two words apart, found by a SAT solver.
//
// The unknowns are the edges of one automaton that is closed under the rules,
// and initial and accepting states for each of the two words. This finds
// invariants, such as parities, that completion blurs.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_AUTOMATON_SYNTHESIS_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_AUTOMATON_SYNTHESIS_H_

#include <cstddef>
#include <optional>

#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/provers/confluence/level.h"

namespace torc::confluence {

// For plain rules and a conversion of strings.
std::optional<Separation> SeparateBySynthesis(const System& system,
                                              const Conversion& fork,
                                              std::size_t states,
                                              const Level& level);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_AUTOMATON_SYNTHESIS_H_
