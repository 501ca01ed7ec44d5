// Generators for the centralizer of a braid.
//
// Whatever commutes with an element of the sliding circuits is, up to the
// centre, a closed path of minimal conjugators (Franco and Gonzalez-Meneses).
// So the loops of that graph generate. A split braid is taken apart instead:
// what commutes with it braids equal pieces around each other, and commutes
// with each piece inside.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_CENTRALIZER_H_
#define TORC_RULESETS_BRAID_CONJUGACY_CENTRALIZER_H_

#include <optional>
#include <vector>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// Freely reduced words, each of which has been multiplied out and commutes with
// `word`. They are few, but need not be the fewest. Nothing if the meter ran
// out.
std::optional<std::vector<BraidWord>> Centralizer(int strands,
                                                  BraidWordView word,
                                                  Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_CENTRALIZER_H_
