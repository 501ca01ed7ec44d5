#include "rulesets/plugin/shard.h"

#include <string>
#include <utility>

#include "absl/strings/numbers.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"

namespace torc {

absl::StatusOr<Shard> ParseShard(std::string_view text) {
  const std::pair<std::string, std::string> parts =
      absl::StrSplit(std::string(text), absl::MaxSplits('/', 1));
  Shard shard;
  if (!absl::SimpleAtoi(parts.first, &shard.index) ||
      !absl::SimpleAtoi(parts.second, &shard.count)) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "--shard: expected I/N, such as 2/8, but found '%s'", text));
  }
  if (shard.count < 1 || shard.count > Shard::kMost) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "--shard %s: there can be 1 to %d shards", text, Shard::kMost));
  }
  if (shard.index < 1 || shard.index > shard.count) {
    return absl::InvalidArgumentError(absl::StrFormat(
        "--shard %s: shards count from 1 to %d", text, shard.count));
  }
  return shard;
}

}  // namespace torc
