// A double-ended queue in one block, whose items keep their places: the first
// is at begin(), which falls with each PushFront and may wrap below zero.

#ifndef TORC_REWRITE_MATCH_RING_BUFFER_H_
#define TORC_REWRITE_MATCH_RING_BUFFER_H_

#include <cstddef>
#include <utility>
#include <vector>

namespace torc {

template <typename T>
class RingBuffer {
 public:
  std::size_t begin() const { return begin_; }
  std::size_t end() const { return end_; }
  std::size_t size() const { return end_ - begin_; }
  bool empty() const { return begin_ == end_; }

  const T& operator[](std::size_t place) const { return items_[place & mask_]; }
  const T& front() const { return (*this)[begin_]; }
  const T& back() const { return (*this)[end_ - 1]; }

  void PushFront(T item) {
    MakeRoom();
    items_[--begin_ & mask_] = item;
  }
  void PushBack(T item) {
    MakeRoom();
    items_[end_++ & mask_] = item;
  }
  void PopFront() { ++begin_; }
  void PopBack() { --end_; }

 private:
  void MakeRoom() {
    if (size() != mask_ + 1) return;
    const std::size_t room = items_.empty() ? 4 : 2 * items_.size();
    std::vector<T> items(room);
    for (std::size_t place = begin_; place != end_; ++place) {
      items[place & (room - 1)] = (*this)[place];
    }
    items_ = std::move(items);
    mask_ = room - 1;
  }

  std::vector<T> items_;
  std::size_t mask_ = ~std::size_t{0};
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
};

}  // namespace torc

#endif  // TORC_REWRITE_MATCH_RING_BUFFER_H_
