// The list of Garber et al., section 1.2: the best sequences of one length,
// each with what it leaves of the equations.
//
// The list keeps b^-1 X, which is as long as X^-1 b. A further generator then
// goes on the right, where it changes only the last few factors. While much of
// X is left these are the same in all equations, and one product scores them
// all. Ties go to the better parent and then to the order 1, -1, 2, -2, ...,
// so the list is the same on any number of threads.

#ifndef TORC_RULESETS_BRAID_SOLVER_BEAM_H_
#define TORC_RULESETS_BRAID_SOLVER_BEAM_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"
#include "rulesets/braid/solver/length.h"
#include "rulesets/braid/solver/problem.h"

namespace torc::braid {

struct BeamSetting {
  std::vector<Braid> generators;
  std::vector<Braid> equations;
  // Peels X^-1 b X instead of X^-1 b.
  bool both_sides = false;
  // If not empty, a sequence that leaves just these goes first in its list.
  std::vector<Braid> goal;
  Sequences sequences = Sequences::kAll;
  // Whether sequences of odd and of even length always count as distinct.
  bool by_parity = false;
  bool parallel = false;
  Deadline deadline;
  std::size_t bytes = SIZE_MAX;
};

class Beam {
 public:
  // A sequence that has been in some list.
  struct Entry {
    std::size_t parent = 0;
    std::int32_t letter = 0;  // 0 for the empty sequence, which is entry 0.
    bool at_goal = false;
    bool odd = false;  // In length.
    std::int64_t score = 0;
    // A hash of the braids left, if sequences must be distinct.
    std::size_t fingerprint = 0;
  };

  // Starts with the empty sequence.
  explicit Beam(BeamSetting setting);

  // Extends each sequence by each generator and inverse, and keeps the `memory`
  // best. False, with the list as it was, if a limit was met or none is new.
  bool Step(std::size_t memory);
  // Returns to the list after so many steps. False as for Step.
  bool Rewind(std::size_t steps);
  // For each of the list, the sum of the lengths of P_i^-1 X^-1 b_i. Nothing if
  // a limit was met.
  std::optional<std::vector<std::int64_t>> ScoresWithout(
      std::span<const Braid> parameters);

  std::size_t steps() const { return lists_.size() - 1; }
  // Every entry so far. It ends with the present list, unless just rewound.
  const std::vector<Entry>& entries() const { return entries_; }
  // The present list, best first, and its place among the entries.
  std::span<const Entry> list() const {
    return {&entries_[first()], lists_.back().size};
  }
  std::size_t first() const { return lists_.back().first; }
  Sequence SequenceOf(std::size_t entry) const;
  std::uint64_t scored() const { return scored_; }
  Stop stop() const { return stop_; }

 private:
  struct Peeled {
    Braid braid;
    std::int64_t exponent_sum;
    Ruler ruler;
    // It ends with at least so many of the factors that the first braid ends
    // with.
    std::size_t shared_tail = 0;
  };
  // One for each equation.
  using Remains = std::vector<Peeled>;
  struct Extension;
  struct Range {
    std::size_t first;
    std::size_t size;
  };

  // Calls work(i, scratch, meter) for each i below `count`. A call takes about
  // `products` products. False if it was stopped.
  template <typename Work>
  bool ForEach(std::size_t count, std::size_t products, const Work& work);
  bool HasRoom(std::size_t kept, std::size_t extensions);
  // `move` counts 1, -1, 2, -2, ... from 0.
  void Peel(const Braid& from, std::size_t move, Braid& to, Meter& meter) const;
  void Extend(const Remains& from, std::size_t move, Remains& to,
              Braid& scratch, Meter& meter) const;
  std::size_t Fingerprint(const Remains& remains, bool odd) const;
  Extension Score(std::size_t index, Braid& scratch, Meter& meter) const;
  bool ScoreAll(std::vector<Extension>& extensions);
  bool KeepBest(std::vector<Extension>& extensions, std::size_t memory);

  BeamSetting setting_;
  std::vector<Braid> moves_;
  std::vector<std::int64_t> move_sums_;  // What each adds to an exponent sum.
  Remains start_;
  std::vector<Entry> entries_;
  std::vector<Range> lists_;
  // Of the present list and the next. Both may be longer, to reuse memory.
  std::vector<Remains> remains_;
  std::vector<Remains> next_;
  absl::flat_hash_set<std::size_t> seen_;
  std::uint64_t scored_ = 0;
  Stop stop_ = Stop::kNone;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_SOLVER_BEAM_H_
