// The overlaps of rules without variables, read off their sorted left sides, so
// that two rules which do not overlap cost nothing.

#ifndef TORC_REWRITE_OVERLAP_PLAIN_OVERLAPS_H_
#define TORC_REWRITE_OVERLAP_PLAIN_OVERLAPS_H_

#include "rewrite/limits/deadline.h"
#include "rewrite/overlap/overlap.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"

namespace torc {

// Plain, with a left side that is not empty.
inline bool IsWordRule(const Rule& rule) {
  return rule.IsPlain() && !rule.plain_left().empty();
}

// The part of ForEachOverlap in which both are word rules.
bool ForEachPlainOverlap(const System& system, Shape shape,
                         OverlapVisitor visit, const Deadline& deadline,
                         const RuleFilter& wanted);

}  // namespace torc

#endif  // TORC_REWRITE_OVERLAP_PLAIN_OVERLAPS_H_
