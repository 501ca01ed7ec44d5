#include "verifier/kernel/core/naive_run.h"

#include <algorithm>
#include <utility>

#include "verifier/kernel/core/naive.h"

namespace torc::naive {

Position Interpreter::Start(Word word) const {
  return {{{std::move(word), control_.start()}},
          Counters(system_.counters.size(), 0)};
}

bool Interpreter::Commutes(WordView word, std::size_t cut) const {
  const Model& model = *system_.model;
  const Element u = model.Meaning(word.substr(0, cut));
  const Element v = model.Meaning(word.substr(cut));
  return model.oracle->Key(Product(u, v)) == model.oracle->Key(Product(v, u));
}

bool Interpreter::MaySplit(WordView word) const {
  if (!control_.Has(Tactic::Kind::kSplit)) return false;
  const std::size_t turns = shape_ == Shape::kCycle ? word.size() : 1;
  for (std::size_t turn = 0; turn < turns; ++turn) {
    for (std::size_t cut = 1; cut < word.size(); ++cut) {
      if (Commutes(Rotate(word, turn), cut)) return true;
    }
  }
  return false;
}

std::vector<RunMove> Interpreter::Moves(const Position& position,
                                        std::size_t piece) const {
  const Word& word = position.pieces[piece].word;
  const std::vector<Redex> redexes = Redexes(system_, word, shape_);
  std::vector<RunMove> moves;
  const auto applies = [&](std::uint32_t number) {
    const Control::Leaf& leaf = control_.leaves()[number];
    const std::size_t before = moves.size();
    for (const Redex& redex : redexes) {
      if (leaf.Allows(system_.rule(redex.rule))) {
        moves.push_back({piece, number, 0, redex});
      }
    }
    for (std::size_t cut = 1; cut < word.size(); ++cut) {
      if (leaf.kind == Tactic::Kind::kSplit && Commutes(word, cut)) {
        moves.push_back({piece, number, cut, {}});
      }
    }
    return moves.size() > before;
  };
  control_.Next(position.pieces[piece].state, Control::Choices::kAll, applies);
  return moves;
}

bool Interpreter::IsFinished(const Position& position) const {
  for (std::size_t piece = 0; piece < position.pieces.size(); ++piece) {
    if (!Moves(position, piece).empty()) return false;
  }
  return true;
}

absl::Status Interpreter::Make(const RunMove& move, Position& position) const {
  if (move.piece >= position.pieces.size()) {
    return absl::InvalidArgumentError("there is no such piece");
  }
  Piece& piece = position.pieces[move.piece];
  absl::StatusOr<Term> next = Term{piece.word, position.counters};
  if (move.cut == 0) next = Step(system_, *next, shape_, move.redex);
  if (!next.ok()) return next.status();
  const std::vector<RunMove> allowed = Moves(position, move.piece);
  if (std::find(allowed.begin(), allowed.end(), move) == allowed.end()) {
    return absl::InvalidArgumentError("the strategy does not allow it");
  }
  piece = {std::move(next->word), control_.leaves()[move.leaf].after};
  position.counters = next->counters;
  if (move.cut != 0) {
    Piece second = {piece.word.substr(move.cut), piece.state};
    piece.word.resize(move.cut);
    position.pieces.insert(position.pieces.begin() + move.piece + 1,
                           std::move(second));
  }
  return absl::OkStatus();
}

Outcome Interpreter::OutcomeAt(const Position& position) const {
  Outcome outcome{position.counters, {}};
  for (const Piece& piece : position.pieces) {
    outcome.pieces.push_back(Canonical(piece.word, shape_));
  }
  outcome.SortPieces();
  return outcome;
}

}  // namespace torc::naive
