// Deciding whether two braids are conjugate.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_CONJUGACY_H_
#define TORC_RULESETS_BRAID_CONJUGACY_CONJUGACY_H_

#include <optional>
#include <string>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"
#include "rulesets/braid/garside/structure.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

struct Decision {
  // Nothing if the meter ran out.
  std::optional<bool> conjugate;
  // If so: a freely reduced c, for which c^-1 u c = v has been multiplied out.
  BraidWord conjugator;
  // If not: the invariant that differs, or the set that was exhausted. A method
  // that gives up before any limit says why here.
  std::string reason;
};

// Tries in turn: cheap invariants; on long factors, the generic method; the
// Burau trace; the pieces of a split braid; one sliding circuit of each braid;
// the standard form of a periodic braid; and searches in both presentations,
// which take turns.
Decision DecideConjugacy(int strands, BraidWordView u, BraidWordView v,
                         Meter& meter);

// Only searches the sliding circuits of `structure`, from both ends.
Decision DecideBySliding(const Structure& structure, BraidWordView u,
                         BraidWordView v, Meter& meter);

// How every method says yes. Shortens c by the centre and by powers of x,
// spells it, and multiplies that word out. Undecided unless c^-1 x c = y. The
// structure of c may be another than that of x and y.
Decision ConjugateBy(const Braid& x, const Braid& y, const Braid& c,
                     Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_CONJUGACY_H_
