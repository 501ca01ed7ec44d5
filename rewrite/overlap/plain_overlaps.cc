// The cases of overlap.cc, for words. The second left side starts at a letter
// of the first, and ends inside it or runs beyond. On a cycle what is beyond
// may wrap onto the start of the first, if both still fit in the cycle.

#include "rewrite/overlap/plain_overlaps.h"

#include <algorithm>
#include <cstddef>
#include <vector>

namespace torc {
namespace {

class PlainOverlaps {
 public:
  PlainOverlaps(const System& system, Shape shape, OverlapVisitor visit,
                const RuleFilter& wanted)
      : system_(system), shape_(shape), visit_(visit), wanted_(wanted) {
    for (std::size_t i = 0; i < system.rules.size(); ++i) {
      if (IsWordRule(system.rules[i]))
        sorted_.push_back(static_cast<RuleId>(i));
    }
    std::stable_sort(sorted_.begin(), sorted_.end(),
                     [&](RuleId a, RuleId b) { return Left(a) < Left(b); });
  }

  // Those in which the second redex starts `start` letters into `first`.
  bool VisitAt(RuleId first, std::size_t start) {
    const WordView tail = Left(first).substr(start);
    auto low = sorted_.begin();
    auto high = sorted_.end();
    // The left sides in [low, high) agree with `tail` before `depth`, and are
    // longer than that.
    for (std::size_t depth = 0; depth < tail.size() && low != high; ++depth) {
      low = std::partition_point(
          low, high, [&](RuleId id) { return Left(id)[depth] < tail[depth]; });
      high = std::partition_point(
          low, high, [&](RuleId id) { return Left(id)[depth] == tail[depth]; });
      for (; low != high && Left(*low).size() == depth + 1; ++low) {
        const bool same_left = depth + 1 == Left(first).size();
        if (same_left && *low <= first) continue;
        if (!Emit(Overlap::Kind::kInclusion, first, *low, start, {})) {
          return false;
        }
      }
    }
    if (start == 0) return true;  // Those that are left include `first`.
    return std::all_of(low, high, [&](RuleId second) {
      return VisitProper(first, second, start);
    });
  }

 private:
  WordView Left(RuleId id) const { return system_.rule(id).plain_left(); }

  // The overlap itself, and those in which the end of `second` is also the
  // start of `first`. Those are found from both rules, and kept from one.
  bool VisitProper(RuleId first, RuleId second, std::size_t start) {
    const std::size_t shared = Left(first).size() - start;
    const WordView beyond = Left(second).substr(shared);
    if (!Emit(Overlap::Kind::kOverlap, first, second, start, beyond)) {
      return false;
    }
    if (shape_ == Shape::kString || second < first) return true;
    std::size_t most = std::min(start, beyond.size());
    if (first == second) most = std::min(most, shared);
    for (std::size_t wrapped = 1; wrapped <= most; ++wrapped) {
      if (beyond.ends_with(Left(first).substr(0, wrapped)) &&
          !Emit(Overlap::Kind::kCyclic, first, second, start,
                beyond.substr(0, beyond.size() - wrapped))) {
        return false;
      }
    }
    return true;
  }

  bool Emit(Overlap::Kind kind, RuleId first, RuleId second, std::size_t start,
            WordView beyond) {
    if (wanted_ && !wanted_(first, second)) return true;
    overlap_.kind = kind;
    overlap_.peak.assign(Left(first)).append(beyond);
    overlap_.redexes[0].rule = first;
    overlap_.redexes[1].rule = second;
    overlap_.redexes[1].start = start;
    return visit_(overlap_);
  }

  const System& system_;
  Shape shape_;
  OverlapVisitor visit_;
  const RuleFilter& wanted_;
  std::vector<RuleId> sorted_;
  Overlap overlap_;  // Used again and again, to keep its memory.
};

}  // namespace

bool ForEachPlainOverlap(const System& system, Shape shape,
                         OverlapVisitor visit, const Deadline& deadline,
                         const RuleFilter& wanted) {
  PlainOverlaps overlaps(system, shape, visit, wanted);
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    if (!IsWordRule(system.rules[i])) continue;
    const std::size_t length = system.rules[i].plain_left().size();
    for (std::size_t start = 0; start < length; ++start) {
      if (deadline.Passed() ||
          !overlaps.VisitAt(static_cast<RuleId>(i), start)) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace torc
