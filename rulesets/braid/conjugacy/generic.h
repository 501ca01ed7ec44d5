// The fast algorithm for generic braids, from section 2 of Ko and Lee, "A fast
// algorithm to the conjugacy problem on generic braids".
//
// A product of random factors is nearly always rigid once half of its factors
// have been cycled, and its ultra summit set is then nearly always the orbit of
// that braid under cycling and tau. The paper stops at "nearly always"; here a
// no waits for a proof that the orbit is the whole set.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_GENERIC_H_
#define TORC_RULESETS_BRAID_CONJUGACY_GENERIC_H_

#include <optional>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

// Step 1: cycles x for half of its length, rounded down, and multiplies `trail`
// by the conjugator. False if the meter ran out.
bool CycleHalfway(Braid& x, Meter& meter, Braid* trail = nullptr);

// Whether y is rigid and no minimal conjugator leads out of its orbit, which is
// then the ultra summit set. Nothing if the meter ran out.
std::optional<bool> OrbitIsUltraSummitSet(Braid y, Meter& meter);

// Takes polynomial time in the length, and is undecided for other than generic
// braids.
Decision DecideGenerically(const Structure& structure, BraidWordView u,
                           BraidWordView v, Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_GENERIC_H_
