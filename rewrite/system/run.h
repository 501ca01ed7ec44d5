// What a strategy does to a word, and what comes of it.

#ifndef TORC_REWRITE_SYSTEM_RUN_H_
#define TORC_REWRITE_SYSTEM_RUN_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "rewrite/system/rule.h"
#include "rewrite/system/word.h"

namespace torc {

// A step, written as Derivation has it, or a cut of one piece into two.
struct RunMove {
  std::size_t piece = 0;   // Counted from the left, from 0.
  std::uint32_t leaf = 0;  // The leaf of the strategy that makes the move.
  std::size_t cut = 0;     // The letters before the cut; 0 for a step.
  Redex redex;

  friend bool operator==(const RunMove&, const RunMove&) = default;
};

struct Run {
  Word start;
  std::vector<RunMove> moves;
  // The move from which on the run can be repeated for ever.
  std::optional<std::size_t> loop;
};

// The end of a run. Two are equal just when the results count as the same.
struct Outcome {
  Counters counters;
  std::vector<Word> pieces;  // Each canonical; sorted by SortPieces.

  void SortPieces() {
    std::sort(pieces.begin(), pieces.end(), [](const Word& a, const Word& b) {
      return CompareShortlex(a, b) < 0;
    });
  }

  friend bool operator==(const Outcome&, const Outcome&) = default;
  template <typename Hash>
  friend Hash AbslHashValue(Hash hash, const Outcome& outcome) {
    return Hash::combine(std::move(hash), outcome.counters, outcome.pieces);
  }
};

}  // namespace torc

#endif  // TORC_REWRITE_SYSTEM_RUN_H_
