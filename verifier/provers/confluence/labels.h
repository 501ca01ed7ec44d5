// The search for labels under which critical peaks are decreasing.
//
// Each rule's label is a number in unary, and a SAT solver chooses the labels
// and a join for each peak together (Hirokawa and Middeldorp's encoding of rule
// labelling, with a list of joins in place of a bound on their length).

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_LABELS_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_LABELS_H_

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "verifier/evidence/confluence.h"
#include "verifier/kernel/confluence/peaks.h"
#include "verifier/provers/confluence/joins.h"
#include "verifier/provers/confluence/level.h"
#include "verifier/provers/sat/formula.h"

namespace torc::confluence {

class LabelSearch {
 public:
  // `joins` has those of each peak. Both must outlive this.
  LabelSearch(std::size_t rules, const std::vector<Peak>& peaks,
              const std::vector<std::vector<Join>>& joins, const Level& level);

  // Labels that close every peak but those between two rules with label 0,
  // which join by such rules. These rules are as few as can be, never all, and
  // never the same twice.
  std::optional<Labelling> Next();

  // Labels that close a set of peaks to which no other can be added.
  std::vector<std::uint32_t> ClosingMany();

 private:
  // A literal that implies: label(x) + gap <= label(y).
  int Below(RuleId x, RuleId y, int gap);
  // If `chosen`, then `side` is (below a)* (forwards, at most b)? (below a or
  // b)*.
  void RequireDecreasing(int chosen, const std::vector<Join::Step>& side,
                         RuleId a, RuleId b);
  int Positive(RuleId rule) const { return labels_[Index(rule)].AtLeast(1); }
  // Labels under `assumed` with as many of `wanted` true as a greedy choice
  // gets.
  std::optional<std::vector<std::uint32_t>> Maximise(
      std::vector<int> assumed, const std::vector<int>& wanted);

  const std::vector<Peak>& peaks_;
  const std::vector<std::vector<Join>>& joins_;
  Level level_;
  sat::Formula formula_;
  std::vector<sat::Unary> labels_;  // By rule.
  std::map<std::tuple<RuleId, RuleId, int>, int> below_;
  std::vector<int> decreasing_;  // By peak.
  int composed_ = 0;             // Switches on the clauses of Next().
};

// The first of `joins` that is decreasing, or null.
const Conversion* DecreasingChain(const std::vector<std::uint32_t>& labels,
                                  const Peak& peak,
                                  const std::vector<Join>& joins);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_LABELS_H_
