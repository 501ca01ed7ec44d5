// The different ways in which two words join.
//
// Whether a valley is decreasing depends only on the rules along each side, and
// leaving a rule out never hurts. So only valleys whose sequences of rules are
// minimal need be offered to the search for labels.

#ifndef TORC_VERIFIER_CONFLUENCE_JOINS_H_
#define TORC_VERIFIER_CONFLUENCE_JOINS_H_

#include <array>
#include <vector>

#include "verifier/confluence/budget.h"
#include "verifier/confluence/descendants.h"

namespace torc::confluence {

struct Join {
  Conversion valley;
  // The rules from each end down to the common word, with only the first and
  // the last use of each.
  std::array<std::vector<RuleId>, 2> rules;
};

// Some of the minimal valleys from `left` to `right`, fewest rules first.
std::vector<Join> FindJoins(Rewriter& rewriter, WordView left, WordView right,
                            Shape shape, const Budget& budget);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_CONFLUENCE_JOINS_H_
