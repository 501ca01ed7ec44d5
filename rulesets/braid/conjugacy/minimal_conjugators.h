// The minimal conjugators that keep a braid in a summit set.
//
// The factors that conjugate x into such a set are closed under meets, so above
// each atom there is a least one, and these connect the set. For SS and SSS it
// is found by adding what is missing (Franco and Gonzalez-Meneses, 2003).
//
// The other sets are the periodic points of a move. Carrying a conjugator once
// around the orbit of x is a map F, the transport, that preserves meets and so
// has a lower adjoint G, the pullback. A conjugator stays in the set just when
// it is periodic under F, and the least such above s is F^m(G^m(s)), for any m
// that makes both powers idempotent (Gebhardt, 2005; Gebhardt and
// Gonzalez-Meneses, "Solving the conjugacy problem in Garside groups by cyclic
// sliding", 2010).

#ifndef TORC_RULESETS_BRAID_CONJUGACY_MINIMAL_CONJUGATORS_H_
#define TORC_RULESETS_BRAID_CONJUGACY_MINIMAL_CONJUGATORS_H_

#include <optional>
#include <vector>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

// Finite subsets of a conjugacy class, each inside the one before.
enum class Summit {
  kSummit,           // The greatest infimum.
  kSuper,            // And the least supremum.
  kUltra,            // And cycling comes back.
  kReducedSuper,     // And decycling comes back.
  kSlidingCircuits,  // And sliding comes back.
};

// `x` must be in `set`. Nothing if the meter ran out.
std::optional<std::vector<Factor>> MinimalConjugators(const Braid& x,
                                                      Summit set, Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_MINIMAL_CONJUGATORS_H_
