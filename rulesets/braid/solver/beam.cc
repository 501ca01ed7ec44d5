#include "rulesets/braid/solver/beam.h"

#include <algorithm>
#include <atomic>
#include <tuple>
#include <utility>

#include "absl/hash/hash.h"
#include "tbb/blocked_range.h"
#include "tbb/parallel_for.h"

namespace torc::braid {
namespace {

// Fewer products than this are not worth handing to another thread.
constexpr std::size_t kProductsInTask = 512;

std::int32_t LetterOfMove(std::size_t move) {
  const auto generator = static_cast<std::int32_t>(move / 2 + 1);
  return move % 2 == 0 ? generator : -generator;
}

std::size_t MoveOfLetter(std::int32_t letter) {
  return letter > 0 ? 2 * letter - 2 : -2 * letter - 1;
}

// Few products change more factors than this.
constexpr std::size_t kLongestTail = 48;

// How many factors two forms end with alike, with Delta^inf on the left.
std::size_t SharedTail(const Braid& a, const Braid& twisted_a, const Braid& b) {
  const Braid& like = (a.inf() - b.inf()) % 2 == 0 ? a : twisted_a;
  const std::size_t most = std::min({kLongestTail, a.length(), b.length()});
  std::size_t tail = 0;
  while (tail < most && like.Leading(a.length() - 1 - tail) ==
                            b.Leading(b.length() - 1 - tail)) {
    ++tail;
  }
  return tail;
}

}  // namespace

// A sequence of the list, and one more move.
struct Beam::Extension {
  static constexpr std::int64_t kSkipped = -1;

  friend bool operator<(const Extension& a, const Extension& b) {
    return std::tie(b.at_goal, a.score, a.index) <
           std::tie(a.at_goal, b.score, b.index);
  }

  bool at_goal = false;
  std::int64_t score = kSkipped;
  std::size_t index = 0;  // The place in the list times the moves, plus a move.
};

Beam::Beam(BeamSetting setting) : setting_(std::move(setting)) {
  for (const Braid& generator : setting_.generators) {
    const std::int64_t sum = setting_.both_sides ? 0 : ExponentSum(generator);
    moves_.insert(moves_.end(), {generator, generator.Inverse()});
    move_sums_.insert(move_sums_.end(), {sum, -sum});
  }
  Entry empty;
  empty.at_goal = setting_.goal == setting_.equations;
  for (Braid& goal : setting_.goal) goal = goal.Inverse();
  for (const Braid& equation : setting_.equations) {
    start_.push_back({equation.Inverse(), -ExponentSum(equation), {}});
    auto& [braid, sum, ruler, shared_tail] = start_.back();
    ruler.Mark(braid, 0, Ruler());
    empty.score += ruler.Length(braid, braid.length(), sum);
  }
  empty.fingerprint = Fingerprint(start_, false);
  seen_.insert(empty.fingerprint);
  entries_ = {empty};
  lists_ = {{0, 1}};
  remains_ = {start_};
}

template <typename Work>
bool Beam::ForEach(std::size_t count, std::size_t products, const Work& work) {
  std::atomic<Stop> stop = setting_.deadline.Why();
  const auto run = [&](const tbb::blocked_range<std::size_t>& range) {
    Braid scratch(moves_[0].structure());
    Meter meter(setting_.deadline);
    for (std::size_t i = range.begin(); i < range.end() && stop == Stop::kNone;
         ++i) {
      work(i, scratch, meter);
      if (!meter.Spend(products)) stop = meter.stop();
    }
  };
  const tbb::blocked_range<std::size_t> all(0, count,
                                            1 + kProductsInTask / products);
  if (setting_.parallel && all.is_divisible()) {
    tbb::parallel_for(all, run);
  } else {
    run(all);
  }
  stop_ = stop;
  return stop_ == Stop::kNone;
}

bool Beam::HasRoom(std::size_t kept, std::size_t extensions) {
  std::size_t growth = 0;
  for (const Braid& move : moves_) growth = std::max(growth, move.length());
  // The worst of the list is about the longest. A braid keeps spare room.
  const std::size_t factor = 2 * moves_[0].structure().width() + 8;
  std::size_t each = sizeof(Remains);
  for (const Peeled& peeled : remains_[list().size() - 1]) {
    each += sizeof peeled + (peeled.braid.length() + 2 * growth + 4) * factor;
  }
  const auto real = [](std::size_t size) { return static_cast<double>(size); };
  const double bytes = real(each) * real(kept + list().size()) +
                       real(sizeof(Extension)) * real(extensions) +
                       real(3 * sizeof(Entry)) * real(entries_.size() + kept);
  if (bytes <= real(setting_.bytes)) return true;
  stop_ = Stop::kMemory;
  return false;
}

void Beam::Peel(const Braid& from, std::size_t move, Braid& to,
                Meter& meter) const {
  // Left to itself, a braid that grows takes much more room than it needs.
  to.Reset(from.structure());
  to.Reserve(from.length() + 2 * moves_[move].length());
  if (setting_.both_sides) {
    to = moves_[move ^ 1];
    to.Multiply(from, meter);
  } else {
    to = from;
  }
  to.Multiply(moves_[move], meter);
}

void Beam::Extend(const Remains& from, std::size_t move, Remains& to,
                  Braid& scratch, Meter& meter) const {
  if (to.empty()) to.resize(from.size(), {Braid(scratch.structure()), 0, {}});
  for (std::size_t i = 0; i < from.size(); ++i) {
    Peel(from[i].braid, move, to[i].braid, meter);
    to[i].exponent_sum = from[i].exponent_sum + move_sums_[move];
    to[i].ruler.Mark(to[i].braid, SharedHead(from[i].braid, to[i].braid),
                     from[i].ruler);
  }
  if (setting_.both_sides || to.size() == 1) return;
  scratch = to[0].braid;
  scratch.Twist(1);
  for (std::size_t i = 1; i < to.size(); ++i) {
    to[i].shared_tail = SharedTail(to[0].braid, scratch, to[i].braid);
  }
}

std::size_t Beam::Fingerprint(const Remains& remains, bool odd) const {
  if (setting_.sequences != Sequences::kDistinct) return 0;
  std::size_t hash = setting_.by_parity && odd ? 1 : 0;
  for (const Peeled& peeled : remains) {
    hash = absl::HashOf(hash, peeled.braid);
    if (!setting_.both_sides) break;  // One braid fixes X, and so the others.
  }
  return hash;
}

Beam::Extension Beam::Score(std::size_t index, Braid& scratch,
                            Meter& meter) const {
  const Remains& remains = remains_[index / moves_.size()];
  const std::size_t move = index % moves_.size();
  Extension extension = {!setting_.goal.empty(), 0, index};
  // What the move does to the first braid: how many of its last factors it
  // changes, and how much the infimum. Being in normal form is a matter of
  // neighbours, so it does the same to a braid that shares one factor more.
  std::size_t changed = SIZE_MAX;
  std::int64_t rise = 0;
  for (std::size_t i = 0; i < remains.size(); ++i) {
    const auto& [braid, old_sum, ruler, shared_tail] = remains[i];
    const std::int64_t sum = old_sum + move_sums_[move];
    std::optional<std::int64_t> length;
    if (changed < shared_tail && !extension.at_goal) {
      length = ruler.LengthFromHead(braid.structure(), braid.length() - changed,
                                    braid.inf() + rise, sum);
    }
    if (!length) {
      Peel(braid, move, scratch, meter);
      extension.at_goal = extension.at_goal && scratch == setting_.goal[i];
      const std::size_t head = SharedHead(braid, scratch);
      length = ruler.Length(scratch, head, sum);
      if (i == 0) {
        changed = braid.length() - head;
        rise = scratch.inf() - braid.inf();
      }
    }
    extension.score += *length;
  }
  return extension;
}

bool Beam::ScoreAll(std::vector<Extension>& extensions) {
  const auto score = [&](std::size_t index, Braid& scratch, Meter& meter) {
    const bool cancels = LetterOfMove(index % moves_.size()) ==
                         -list()[index / moves_.size()].letter;
    if (!cancels || setting_.sequences == Sequences::kAll) {
      extensions[index] = Score(index, scratch, meter);
    }
  };
  if (!ForEach(extensions.size(), start_.size(), score)) return false;
  std::erase_if(extensions, [](const Extension& extension) {
    return extension.score == Extension::kSkipped;
  });
  scored_ += extensions.size();
  return true;
}

// Only those that may be kept are multiplied out again, in rounds, for a repeat
// shows only then.
bool Beam::KeepBest(std::vector<Extension>& extensions, std::size_t memory) {
  const bool odd = steps() % 2 == 0;
  if (next_.size() < memory) next_.resize(memory);
  std::vector<Entry> kept;
  std::vector<Entry> round;
  auto sorted = extensions.begin();
  for (auto next = sorted; kept.size() < memory && next != extensions.end();) {
    const std::size_t base = kept.size();
    const auto size = std::min<std::ptrdiff_t>(
        static_cast<std::ptrdiff_t>(memory - base), extensions.end() - next);
    if (sorted - next < size) {
      const auto end = sorted + std::min(size + (sorted - extensions.begin()),
                                         extensions.end() - sorted);
      std::nth_element(sorted, end, extensions.end());
      std::sort(sorted, end);
      sorted = end;
    }
    round.resize(size);
    const auto extend = [&](std::size_t i, Braid& scratch, Meter& meter) {
      const Extension& extension = next[static_cast<std::ptrdiff_t>(i)];
      const std::size_t parent = extension.index / moves_.size();
      const std::size_t move = extension.index % moves_.size();
      Extend(remains_[parent], move, next_[base + i], scratch, meter);
      round[i] = {first() + parent,  LetterOfMove(move),
                  extension.at_goal, odd,
                  extension.score,   Fingerprint(next_[base + i], odd)};
    };
    if (!ForEach(size, start_.size(), extend)) return false;
    for (std::size_t i = 0; i < round.size(); ++i) {
      if (setting_.sequences != Sequences::kDistinct ||
          seen_.insert(round[i].fingerprint).second) {
        next_[kept.size()].swap(next_[base + i]);
        kept.push_back(round[i]);
      }
    }
    next += size;
  }
  if (kept.empty()) return false;
  lists_.push_back({entries_.size(), kept.size()});
  entries_.insert(entries_.end(), kept.begin(), kept.end());
  remains_.swap(next_);
  return true;
}

bool Beam::Step(std::size_t memory) {
  const std::size_t count = list().size() * moves_.size();
  memory = std::min(memory, count);
  if (!HasRoom(memory, count)) return false;
  std::vector<Extension> extensions(count);
  return ScoreAll(extensions) && KeepBest(extensions, memory);
}

// Old lists keep no braids, so these are multiplied out from the start.
bool Beam::Rewind(std::size_t steps) {
  const Range old = lists_[steps];
  if (next_.size() < old.size) next_.resize(old.size);
  const auto replay = [&](std::size_t i, Braid& scratch, Meter& meter) {
    Remains other;
    next_[i] = start_;
    for (const std::int32_t letter : SequenceOf(old.first + i)) {
      Extend(next_[i], MoveOfLetter(letter), other, scratch, meter);
      next_[i].swap(other);
    }
  };
  if (!ForEach(old.size, 1 + steps * start_.size(), replay)) return false;
  remains_.swap(next_);
  for (; this->steps() > steps; lists_.pop_back()) {
    for (const Entry& entry : list()) seen_.erase(entry.fingerprint);
  }
  return true;
}

std::optional<std::vector<std::int64_t>> Beam::ScoresWithout(
    std::span<const Braid> parameters) {
  std::vector<std::int64_t> sums;
  for (const Braid& known : parameters) sums.push_back(ExponentSum(known));
  std::vector<std::int64_t> scores(list().size());
  const auto score = [&](std::size_t place, Braid& scratch, Meter& meter) {
    for (std::size_t i = 0; i < parameters.size(); ++i) {
      const auto& [braid, sum, ruler, shared_tail] = remains_[place][i];
      scratch = braid;
      scratch.Multiply(parameters[i], meter);
      scores[place] +=
          ruler.Length(scratch, SharedHead(braid, scratch), sum + sums[i]);
    }
  };
  if (!ForEach(scores.size(), start_.size(), score)) return std::nullopt;
  return scores;
}

Sequence Beam::SequenceOf(std::size_t entry) const {
  Sequence sequence;
  for (; entry != 0; entry = entries_[entry].parent) {
    sequence.push_back(entries_[entry].letter);
  }
  std::reverse(sequence.begin(), sequence.end());
  return sequence;
}

}  // namespace torc::braid
