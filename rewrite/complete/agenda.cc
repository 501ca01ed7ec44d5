#include "rewrite/complete/agenda.h"

namespace torc {

void Agenda::Push(std::size_t size, WordView left, WordView right) {
  Word& sides = buckets_[size].sides;
  for (const WordView side : {left, right}) {
    sides += static_cast<Letter>(side.size() >> 16);
    sides += static_cast<Letter>(side.size());
    sides += side;
    memory_ += (2 + side.size()) * sizeof(Letter);
  }
  ++size_;
}

void Agenda::Pop(Equation& equation) {
  auto& [sides, read] = buckets_.begin()->second;
  for (Word* side : {&equation.left, &equation.right}) {
    const std::size_t length = std::size_t{sides[read]} << 16 | sides[read + 1];
    side->assign(sides, read + 2, length);
    read += 2 + length;
  }
  --size_;
  if (read == sides.size()) {
    memory_ -= read * sizeof(Letter);
    buckets_.erase(buckets_.begin());
  }
}

}  // namespace torc
