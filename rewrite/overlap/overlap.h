// The most general overlaps of a system's left sides.
//
// In a string two redexes are disjoint or share one stretch. On a cycle they
// may also meet at both ends, and then cover it. A global redex meets every
// other. Each case is an alignment of two chains, one of which is cut in two
// where it runs past the start of the other.

#ifndef TORC_REWRITE_OVERLAP_OVERLAP_H_
#define TORC_REWRITE_OVERLAP_OVERLAP_H_

#include <array>
#include <functional>

#include "absl/functional/function_ref.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/overlap/symbols.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

struct Overlap {
  enum class Kind {
    kOverlap,    // The second redex starts inside the first and ends beyond it.
    kInclusion,  // It lies inside the first, perhaps in a variable.
    kCyclic,     // The peak is an entire cycle. Otherwise it is a string.
  };

  Kind kind = Kind::kOverlap;
  Symbols symbols;
  Word peak;
  // They count symbols. The first starts at 0, and is global if either is.
  std::array<Redex, 2> redexes;
};

using OverlapVisitor = absl::FunctionRef<bool(const Overlap&)>;
// Whether the overlaps of two rules are wanted. It must be symmetric.
using RuleFilter = std::function<bool(RuleId, RuleId)>;

// Any two different matches in a word of this shape that are not disjoint local
// ones are an instance of an overlap, in some context if its peak is a string
// and its rules are local. Guards are not looked at.
//
// The order is fixed by the rules. Returns whether all were visited: it stops
// when `visit` returns false or the deadline passes.
bool ForEachOverlap(const System& system, Shape shape, OverlapVisitor visit,
                    const Deadline& deadline = {},
                    const RuleFilter& wanted = nullptr);

}  // namespace torc

#endif  // TORC_REWRITE_OVERLAP_OVERLAP_H_
