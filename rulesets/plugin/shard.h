// One of the equal parts into which --shard divides a long job.

#ifndef TORC_RULESETS_PLUGIN_SHARD_H_
#define TORC_RULESETS_PLUGIN_SHARD_H_

#include <cstdint>
#include <string_view>

#include "absl/status/statusor.h"

namespace torc {

struct Shard {
  static constexpr std::uint32_t kMost = 100'000;

  std::uint32_t index = 1;  // From 1 to `count`.
  std::uint32_t count = 1;

  // Tasks are dealt out in turn, and count from 0.
  bool Owns(std::uint64_t task) const { return task % count == index - 1; }
};

// Reads "I/N". The error names --shard.
absl::StatusOr<Shard> ParseShard(std::string_view text);

}  // namespace torc

#endif  // TORC_RULESETS_PLUGIN_SHARD_H_
