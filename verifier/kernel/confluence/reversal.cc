// Reversal. Reading every word backwards carries the steps of a plain system
// one to one onto those of its mirror image, on strings and on cycles, so one
// is confluent if the other is.

#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {

absl::Status Check(const System& system, Shape /*shape*/,
                   const Reversal& /*reversal*/,
                   CheckedCriterion& /*checked*/) {
  return RequirePlain(system);
}

}  // namespace torc::confluence
