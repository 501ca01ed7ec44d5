#include "rewrite/sweep/move_table.h"

#include <algorithm>
#include <cstring>
#include <limits>

namespace torc {
namespace {

// Every move copies this many letters, which end with its right side.
constexpr std::ptrdiff_t kMoveBlock = 16;
constexpr std::uint64_t kMovesPerClockReading = 1 << 12;

}  // namespace

bool MoveTable::Suits(const System& system, const IndexAutomaton& automaton) {
  constexpr std::size_t kMost = std::numeric_limits<std::uint16_t>::max();
  std::size_t rights = kMoveBlock;
  for (const Rule& rule : system.rules) {
    const std::size_t left = rule.plain_left().size();
    if (rule.plain_right().size() > left ||
        left > std::numeric_limits<std::int8_t>::max()) {
      return false;
    }
    rights += rule.plain_right().size();
  }
  return !automaton.table().empty() && automaton.table().size() <= kMost &&
         rights <= kMost;
}

MoveTable::MoveTable(const System& system, const IndexAutomaton& automaton)
    : rights_(kMoveBlock, 0) {
  const auto one_less = [](const Word& side) {
    return static_cast<std::int8_t>(1 - static_cast<int>(side.size()));
  };
  std::vector<Move> steps;
  for (const Rule& rule : system.rules) {
    const Word& right = rule.plain_right();
    rights_ += right;
    steps.push_back({0, static_cast<std::uint16_t>(rights_.size()),
                     one_less(rule.plain_left()), one_less(right),
                     right.empty() ? Letter{0} : right.front()});
  }
  const auto width = static_cast<std::int32_t>(automaton.letters());
  moves_.reserve(automaton.table().size());
  for (const IndexAutomaton::Target target : automaton.table()) {
    moves_.push_back(target < 0
                         ? steps[~target]
                         : Move{static_cast<std::uint16_t>(target * width),
                                kMoveBlock, 1, 1, 0});
  }
}

// One buffer holds the letters read, [0, top), a gap of at least kMoveBlock,
// the unread letters, [next, end), and one more that is loaded but never used.
MoveTable::Sweep MoveTable::Reduce(Word& word, Word& letters,
                                   std::vector<std::int32_t>& states,
                                   std::uint64_t max_steps,
                                   const Deadline& deadline) const {
  const std::size_t room = word.size() + kMoveBlock + 1;
  if (letters.size() < room) letters.resize(room);
  if (states.size() < room) states.resize(room);
  Letter* const read = letters.data();
  std::int32_t* const rows = states.data();
  const Move* const moves = moves_.data();
  const Letter* const rights = rights_.data();
  Letter* next = read + kMoveBlock;
  Letter* const end = std::copy(word.begin(), word.end(), next);

  std::uint64_t steps = 0;
  std::ptrdiff_t top = 0;
  std::size_t row = rows[0] = 0;
  std::size_t letter = *next;
  while (max_steps - steps >= kMovesPerClockReading) {
    for (auto left = kMovesPerClockReading; left > 0 && next < end; --left) {
      const Move& move = moves[row + letter];
      read[top] = static_cast<Letter>(letter);
      rows[top + 1] = move.row;
      top += move.rise;
      row = rows[top];
      steps += move.rise <= 0 ? 1 : 0;
      letter = move.first | (next[1] & -static_cast<int>(move.advance == 1));
      const Letter* const right_end = rights + move.right_end;
      std::memcpy(next + 1 - kMoveBlock, right_end - kMoveBlock,
                  kMoveBlock * sizeof(Letter));
      next += move.advance;
      if (move.advance <= -kMoveBlock) [[unlikely]] {
        std::copy(right_end - (1 - move.advance), right_end, next);
      }
    }
    if (next == end || deadline.Passed()) break;
  }
  if (steps > 0) word.assign(read, top).append(next, end - next);
  return {steps, next == end};
}

}  // namespace torc
