#include "rewrite/complete/agenda.h"

#include <functional>

namespace torc {

std::size_t Agenda::Memory(const Bucket& bucket) {
  return bucket.sides.size() * sizeof(Letter) +
         bucket.starts.capacity() * (2 * sizeof(std::uint32_t) + 1);
}

void Agenda::Push(std::size_t size, WordView left, WordView right) {
  Bucket& bucket = buckets_[size];
  auto& [sides, read, starts] = bucket;
  memory_ -= Memory(bucket);
  const std::size_t start = sides.size();
  for (const WordView side : {left, right}) {
    sides += static_cast<Letter>(side.size() >> 16);
    sides += static_cast<Letter>(side.size());
    sides += side;
  }
  // Unlike Abseil's, this hash is the same in every run.
  const WordView added = WordView(sides).substr(start);
  const auto [last, is_new] = starts.try_emplace(
      static_cast<std::uint32_t>(std::hash<WordView>()(added)));
  if (!is_new && last->second >= read &&
      WordView(sides).substr(last->second).starts_with(added)) {
    sides.resize(start);
  } else {
    if (std::in_range<std::uint32_t>(start)) {
      last->second = static_cast<std::uint32_t>(start);
    }
    ++size_;
  }
  memory_ += Memory(bucket);
}

void Agenda::Pop(Equation& equation) {
  Bucket& bucket = buckets_.begin()->second;
  auto& [sides, read, starts] = bucket;
  for (Word* side : {&equation.left, &equation.right}) {
    const std::size_t length = std::size_t{sides[read]} << 16 | sides[read + 1];
    side->assign(sides, read + 2, length);
    read += 2 + length;
  }
  --size_;
  if (read == sides.size()) {
    memory_ -= Memory(bucket);
    buckets_.erase(buckets_.begin());
  }
}

}  // namespace torc
