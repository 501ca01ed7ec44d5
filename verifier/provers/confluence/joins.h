// The different ways in which two words join.
//
// Whether a valley is decreasing depends only on the rules along each side, and
// leaving a rule out never hurts. So only valleys whose sequences of rules are
// minimal need be offered to the search for labels.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_JOINS_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_JOINS_H_

#include <array>
#include <vector>

#include "verifier/kernel/confluence/peaks.h"
#include "verifier/provers/confluence/level.h"
#include "verifier/provers/search/descendants.h"

namespace torc::confluence {

struct Join {
  struct Step {
    RuleId rule{};
    bool forward = true;
  };

  Conversion chain;
  // The steps from each end to the common word, with only the first and the
  // last of each kind.
  std::array<std::vector<Step>, 2> sides;
};

// Some of the minimal valleys from `left` to `right`, fewest rules first.
std::vector<Join> FindJoins(Rewriter& rewriter, WordView left, WordView right,
                            Shape shape, const Level& level);

// Adds to the `joins` of each of `peaks` some in which steps may also be taken
// backwards.
void AddConversions(const System& system, const std::vector<Peak>& peaks,
                    const Level& level, std::vector<std::vector<Join>>& joins);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_JOINS_H_
