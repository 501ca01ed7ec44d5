// Deciding whether two braids are conjugate.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_CONJUGACY_H_
#define TORC_RULESETS_BRAID_CONJUGACY_CONJUGACY_H_

#include <optional>
#include <string>

#include "rulesets/braid/garside/budget.h"
#include "rulesets/braid/garside/structure.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

struct Decision {
  // Nothing if the budget ran out.
  std::optional<bool> conjugate;
  // If so: a freely reduced c, for which c^-1 u c = v has been multiplied out.
  BraidWord conjugator;
  // If not: the invariant that differs, or the set that was exhausted.
  std::string reason;
};

// Searches the sliding circuits of `structure`, from both ends.
Decision DecideBySliding(const Structure& structure, BraidWordView u,
                         BraidWordView v, Budget& budget);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_CONJUGACY_H_
