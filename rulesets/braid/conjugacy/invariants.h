// Invariants of conjugacy that are read straight from a word.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_INVARIANTS_H_
#define TORC_RULESETS_BRAID_CONJUGACY_INVARIANTS_H_

#include <optional>
#include <string>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// Says which tells u from v, if one does: the exponent sum, the cycle type, or
// the linking numbers of the closure. Takes a step for each letter.
std::optional<std::string> DifferingCount(int strands, BraidWordView u,
                                          BraidWordView v);

// The same for the trace of the Burau matrix, in n steps for each letter.
std::optional<std::string> DifferingTrace(int strands, BraidWordView u,
                                          BraidWordView v, Meter& meter);

// Whether non-zero linking numbers connect all components of the closure.
bool IsLinkedThroughout(int strands, BraidWordView word);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_INVARIANTS_H_
