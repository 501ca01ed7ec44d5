// The search for labels under which critical peaks are decreasing.
//
// Each rule's label is a number in unary, and a SAT solver chooses the labels
// and a join for each peak together (Hirokawa and Middeldorp's encoding of rule
// labelling, with a list of joins in place of a bound on their length).

#ifndef TORC_VERIFIER_CONFLUENCE_LABELS_H_
#define TORC_VERIFIER_CONFLUENCE_LABELS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "verifier/confluence/budget.h"
#include "verifier/confluence/clauses.h"
#include "verifier/confluence/joins.h"
#include "verifier/evidence/confluence.h"
#include "verifier/kernel/confluence_peaks.h"

namespace torc::confluence {

class LabelSearch {
 public:
  // `joins` has those of each peak. Both must outlive this.
  LabelSearch(std::size_t rules, const std::vector<Peak>& peaks,
              const std::vector<std::vector<Join>>& joins,
              const Budget& budget);

  // Labels that close every peak but those between two rules with label 0,
  // which join by such rules. These rules are as few as can be, never all, and
  // never the same twice.
  std::optional<Labelling> Next();

  // Labels that close a set of peaks to which no other can be added.
  std::vector<std::uint32_t> ClosingMany();

 private:
  // A literal that implies: label(x) + gap <= label(y).
  int Below(RuleId x, RuleId y, std::size_t gap);
  // If `chosen`, then `side` is (below a)* (at most b)? (below a or b)*.
  void RequireDecreasing(int chosen, const std::vector<RuleId>& side, RuleId a,
                         RuleId b);
  int Positive(RuleId rule) const { return above_[Index(rule)].front(); }
  std::vector<std::uint32_t> Labels();

  const std::vector<Peak>& peaks_;
  const std::vector<std::vector<Join>>& joins_;
  Clauses clauses_;
  std::vector<std::vector<int>> above_;  // [rule][k]: its label is above k.
  std::map<std::tuple<RuleId, RuleId, std::size_t>, int> below_;
  std::vector<int> decreasing_;  // By peak.
  int composed_ = 0;             // Switches on the clauses of Next().
};

// The first of `joins` that is decreasing, or null.
const Conversion* DecreasingValley(const std::vector<std::uint32_t>& labels,
                                   const Peak& peak,
                                   const std::vector<Join>& joins);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_CONFLUENCE_LABELS_H_
