// The least power of a braid that cycles to a rigid one: section 3 of Ko and
// Lee, "A fast algorithm to the conjugacy problem on generic braids".
//
// A power is cycled only if it has a rigid conjugate at all, which sliding
// tells far sooner than cycling comes round.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_RIGID_POWER_H_
#define TORC_RULESETS_BRAID_CONJUGACY_RIGID_POWER_H_

#include <cstdint>
#include <optional>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

struct RigidPower {
  std::int64_t power;
  // The fewest that make x^power rigid.
  std::int64_t cyclings;
  // What they give, and the c with c^-1 x^power c = rigid.
  Braid rigid;
  Braid conjugator;
};

// Nothing if there is none up to `most`, or if the meter ran out.
std::optional<RigidPower> LeastRigidPower(const Braid& x, std::int64_t most,
                                          Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_RIGID_POWER_H_
