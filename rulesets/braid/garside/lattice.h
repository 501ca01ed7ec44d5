// The whole group is a lattice: a <= b if a^-1 b is positive.
//
// Both bounds are read off the reduced fraction for a^-1 b, so each costs a few
// products.

#ifndef TORC_RULESETS_BRAID_GARSIDE_LATTICE_H_
#define TORC_RULESETS_BRAID_GARSIDE_LATTICE_H_

#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

// The greatest common prefix, and the least braid that has both as prefixes.
Braid Gcd(const Braid& a, const Braid& b);
Braid Lcm(const Braid& a, const Braid& b);
// The same with suffixes.
Braid RightGcd(const Braid& a, const Braid& b);
Braid RightLcm(const Braid& a, const Braid& b);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_LATTICE_H_
