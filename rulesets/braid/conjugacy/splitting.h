// Split braids: those conjugate to smaller braids that stand side by side.
//
// The summit sets of such a braid are as large as the product of the pieces',
// times the ways to order them. But the pieces that split no further are unique
// up to order and conjugacy, for their boundaries are the outermost curves of
// the canonical reduction system. So the pieces can be treated one at a time.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_SPLITTING_H_
#define TORC_RULESETS_BRAID_CONJUGACY_SPLITTING_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

struct Piece {
  int strands = 1;
  BraidWord word;
};

// c^-1 x c is a power of the full twist times the pieces, from left to right.
struct Splitting {
  std::int64_t twists = 0;
  std::vector<Piece> pieces;
  BraidWord conjugator;
};

enum class Effort {
  kSlide,    // Splits a piece if sliding it and its tubes shows a gap.
  kCertain,  // Proves of each piece that it does not split.
};

// x must be in Artin's generators. Nothing if the meter ran out, or if sliding
// shows no first gap, which does not prove that there is none.
std::optional<Splitting> Split(const Braid& x, Effort effort, Meter& meter);

// Conjugates the pieces into a new order, with piece order[k] in place k.
BraidWord Rearranging(std::span<const Piece> pieces,
                      std::span<const std::size_t> order);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_SPLITTING_H_
