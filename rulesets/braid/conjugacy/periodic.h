// Periodic braids: those with a power in the centre.
//
// Each is conjugate to a power of delta = sigma_(n-1) ... sigma_1 or of
// epsilon = delta sigma_1. Their summit sets in Artin's generators grow
// exponentially with n. In bands a power of delta is alone in its set, and the
// blocks of a power of epsilon can be turned until they merge into one, after
// E.-K. Lee and S.-J. Lee. So neither needs a search.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_PERIODIC_H_
#define TORC_RULESETS_BRAID_CONJUGACY_PERIODIC_H_

#include <optional>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

// `x` must be in its super summit set.
bool IsPeriodic(const Braid& x);

// For a periodic x in bands: c such that c^-1 x c depends only on the exponent
// sum. Nothing if the meter ran out.
std::optional<Braid> ToStandardPeriodic(Braid x, Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_PERIODIC_H_
