// Strategies by the definition, on top of naive rewriting.

#ifndef TORC_VERIFIER_KERNEL_CORE_NAIVE_RUN_H_
#define TORC_VERIFIER_KERNEL_CORE_NAIVE_RUN_H_

#include <cstddef>
#include <vector>

#include "absl/status/status.h"
#include "rewrite/system/control.h"
#include "rewrite/system/run.h"
#include "rewrite/system/system.h"

namespace torc::naive {

struct Piece {
  Word word;
  Control::State state = Control::kFinished;

  friend bool operator==(const Piece&, const Piece&) = default;
};

// Where a run stands.
struct Position {
  std::vector<Piece> pieces;
  Counters counters;
};

class Interpreter {
 public:
  // `system` must outlive this.
  Interpreter(const System& system, const Strategy& strategy)
      : system_(system), shape_(strategy.shape), control_(strategy.tactic) {}

  Position Start(Word word) const;
  // Every move that the strategy allows next on one piece.
  std::vector<RunMove> Moves(const Position& position, std::size_t piece) const;
  bool IsFinished(const Position& position) const;
  // An error if `move` is not one of Moves. Any values at all may be passed.
  absl::Status Make(const RunMove& move, Position& position) const;
  Outcome OutcomeAt(const Position& position) const;

  // Whether the strategy has `split`, and `word` or a rotation has a cut.
  bool MaySplit(WordView word) const;

 private:
  bool Commutes(WordView word, std::size_t cut) const;

  const System& system_;
  Shape shape_;
  Control control_;
};

}  // namespace torc::naive

#endif  // TORC_VERIFIER_KERNEL_CORE_NAIVE_RUN_H_
