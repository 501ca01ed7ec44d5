#include "rulesets/braid/conjugacy/class_key.h"

#include <functional>

#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/summit_graph.h"

namespace torc::braid {

ClassKeys::Shard& ClassKeys::ShardOf(const std::string& vertex) {
  return shards_[std::hash<std::string>()(vertex) % shards_.size()];
}

std::optional<std::string> ClassKeys::Recall(const std::string& vertex) {
  Shard& shard = ShardOf(vertex);
  const std::lock_guard lock(shard.mutex);
  const auto found = shard.classes.find(vertex);
  if (found == shard.classes.end()) return std::nullopt;
  return found->second;
}

void ClassKeys::Remember(const std::string& vertex, const std::string& key) {
  constexpr std::size_t kShardBytes = 512 << 10;
  Shard& shard = ShardOf(vertex);
  const std::lock_guard lock(shard.mutex);
  shard.bytes += 128 + vertex.size() + key.size();
  if (shard.bytes > kShardBytes) {
    shard.classes.clear();
    shard.bytes = 0;
    return;
  }
  shard.classes.emplace(vertex, key);
}

std::optional<std::string> ClassKeys::Of(Braid& x, Meter& meter) {
  constexpr Summit kSet = Summit::kSlidingCircuits;
  if (!SlideToCircuit(x, meter) || !MoveToLeast(x, kSet, meter)) {
    return std::nullopt;
  }
  if (x.length() == 0) return x.Key();
  if (auto known = Recall(x.Key())) return known;
  SummitGraph graph(x, kSet, meter);
  if (!graph.ExpandAll()) return std::nullopt;
  std::size_t least = 0;
  for (std::size_t i = 1; i < graph.size(); ++i) {
    if (graph[i] < graph[least]) least = i;
  }
  std::string key = graph[least].Key();
  for (std::size_t i = 0; i < graph.size(); ++i) Remember(graph[i].Key(), key);
  return key;
}

}  // namespace torc::braid
