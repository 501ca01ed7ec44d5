// The braid group B_n as an oracle. Generator i is sigma_i.

#ifndef TORC_RULESETS_BRAID_ORACLE_ORACLE_H_
#define TORC_RULESETS_BRAID_ORACLE_ORACLE_H_

#include <cstdint>
#include <memory>
#include <span>

#include "absl/status/statusor.h"
#include "rewrite/oracle/oracle.h"

namespace torc::braid {

// The one argument is the number of strands.
absl::StatusOr<std::shared_ptr<const Oracle>> MakeBraidOracle(
    std::span<const std::int64_t> arguments);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_ORACLE_ORACLE_H_
