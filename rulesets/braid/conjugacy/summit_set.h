// Counting and listing the summit sets.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_SUMMIT_SET_H_
#define TORC_RULESETS_BRAID_CONJUGACY_SUMMIT_SET_H_

#include <cstdint>
#include <optional>
#include <vector>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/conjugacy/minimal_conjugators.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

struct SummitSet {
  std::int64_t size = 0;
  // Of cycling in USS and RSSS, and of sliding in SC. Neither move permutes SS
  // or SSS.
  std::optional<std::int64_t> orbits;
  // Those of the super summit set.
  std::int64_t inf = 0;
  std::int64_t sup = 0;
  // Whether the class has a rigid braid.
  bool rigid = false;
  // If they were asked for.
  std::vector<Braid> elements;
};

enum class Listing { kCount, kElements };

// Of the class of x. Nothing if the meter ran out.
std::optional<SummitSet> FindSummitSet(Braid x, Summit set, Listing listing,
                                       Meter& meter);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_SUMMIT_SET_H_
