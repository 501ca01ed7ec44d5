// Objects that are costly to make and serve one thread at a time, kept while
// they are not in use.

#ifndef TORC_VERIFIER_API_SHELF_H_
#define TORC_VERIFIER_API_SHELF_H_

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <utility>

namespace torc::api {

template <typename Item>
class Shelf {
 public:
  // Whether it is for cyclic words, and the strategy as the caller gave it.
  using Key = std::pair<bool, std::string>;

  // Null if there is none.
  std::unique_ptr<Item> Take(const Key& key) {
    const std::lock_guard lock(mutex_);
    auto node = idle_.extract(key);
    return node ? std::move(node.mapped()) : nullptr;
  }

  void Return(const Key& key, std::unique_ptr<Item> item) {
    constexpr std::size_t kMost = 256;
    const std::lock_guard lock(mutex_);
    if (idle_.size() == kMost) idle_.clear();
    idle_.emplace(key, std::move(item));
  }

 private:
  std::mutex mutex_;
  std::multimap<Key, std::unique_ptr<Item>> idle_;
};

}  // namespace torc::api

#endif  // TORC_VERIFIER_API_SHELF_H_
