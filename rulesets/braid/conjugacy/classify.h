// The Nielsen-Thurston type of a braid.
//
// Sliding keeps round curves, so a reducible braid shows one somewhere in its
// sliding circuits.
//
// For most rigid braids one element is enough. If such a braid is reducible and
// has no round curve, then two of its strands cross in no factor of any power,
// or in every factor (Gonzalez-Meneses and Wiest).

#ifndef TORC_RULESETS_BRAID_CONJUGACY_CLASSIFY_H_
#define TORC_RULESETS_BRAID_CONJUGACY_CLASSIFY_H_

#include <optional>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/conjugacy/round_curves.h"
#include "rulesets/braid/garside/braid.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

enum class ThurstonType { kPeriodic, kReducible, kPseudoAnosov };

// "periodic", "reducible" or "pseudo-Anosov".
const char* NameOf(ThurstonType type);

struct Classification {
  // A periodic braid may keep curves too, and is still called periodic.
  ThurstonType type = ThurstonType::kPeriodic;
  // If reducible: a curve of c^-1 x c, and c, which has been multiplied out.
  RoundCurve curve;
  BraidWord conjugator;
};

// x must be in Artin's generators. Nothing if the meter ran out.
std::optional<Classification> Classify(const Braid& x, Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_CLASSIFY_H_
