// What `reduce` and `equal` are told about running a strategy on words.

#ifndef TORC_VERIFIER_QUERIES_REDUCE_H_
#define TORC_VERIFIER_QUERIES_REDUCE_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include "rewrite/run/reducer.h"

namespace torc {

// Each is the flag of that name.
struct RunOptions {
  // A trace is kept in memory, so by default it has fewer steps.
  RunLimits Limits(std::size_t letters, bool traced,
                   const Deadline& deadline) const;

  bool cyclic = false;
  std::string strategy;
  std::optional<std::int64_t> max_steps;
  std::optional<std::int64_t> max_letters;
};

// Why a run did not finish, and the flag that raises the limit.
std::string WhyStopped(const Reduction& reduction);

}  // namespace torc

#endif  // TORC_VERIFIER_QUERIES_REDUCE_H_
