// Names for conjugacy classes.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_CLASS_KEY_H_
#define TORC_RULESETS_BRAID_CONJUGACY_CLASS_KEY_H_

#include <array>
#include <cstddef>
#include <mutex>
#include <optional>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

// A class is named by the least element of its sliding circuits. Every vertex
// seen on the way is remembered, up to a fixed amount of memory, so that a
// class is seldom explored twice. Safe to share between threads.
class ClassKeys {
 public:
  // Bytes that are equal for two braids of one structure just when they are
  // conjugate; nothing if the meter ran out. Leaves a conjugate in `x`.
  std::optional<std::string> Of(Braid& x, Meter& meter);

 private:
  struct alignas(64) Shard {
    std::mutex mutex;
    absl::flat_hash_map<std::string, std::string> classes;
    std::size_t bytes = 0;
  };

  Shard& ShardOf(const std::string& vertex);
  std::optional<std::string> Recall(const std::string& vertex);
  void Remember(const std::string& vertex, const std::string& key);

  std::array<Shard, 64> shards_;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_CLASS_KEY_H_
