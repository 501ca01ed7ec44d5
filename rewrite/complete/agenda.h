// Equations that wait to become rules, least size first.

#ifndef TORC_REWRITE_COMPLETE_AGENDA_H_
#define TORC_REWRITE_COMPLETE_AGENDA_H_

#include <cstddef>
#include <cstdint>
#include <map>

#include "absl/container/flat_hash_map.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// Equations of one size leave in the order in which they came. One that is
// waiting already at that size is not kept twice.
class Agenda {
 public:
  // `size` is the place in the queue, and need not be the number of letters.
  void Push(std::size_t size, WordView left, WordView right);
  // Both require !empty().
  std::size_t LeastSize() const { return buckets_.begin()->first; }
  void Pop(Equation& equation);

  bool empty() const { return buckets_.empty(); }
  std::size_t size() const { return size_; }
  std::size_t Memory() const { return memory_; }

 private:
  // Each side is its length, as two letters, and then its own letters.
  struct Bucket {
    Word sides;
    std::size_t read = 0;
    // Where the last equation with each hash starts. One that starts beyond
    // 2^32 letters is not recorded.
    absl::flat_hash_map<std::uint32_t, std::uint32_t> starts;
  };

  static std::size_t Memory(const Bucket& bucket);

  std::map<std::size_t, Bucket> buckets_;
  std::size_t size_ = 0;
  std::size_t memory_ = 0;
};

}  // namespace torc

#endif  // TORC_REWRITE_COMPLETE_AGENDA_H_
