#include "verifier/confluence/labels.h"

#include <algorithm>

#include "verifier/kernel/confluence_criteria.h"

namespace torc::confluence {

LabelSearch::LabelSearch(std::size_t rules, const std::vector<Peak>& peaks,
                         const std::vector<std::vector<Join>>& joins,
                         const Budget& budget)
    : peaks_(peaks), joins_(joins), clauses_(budget), above_(rules) {
  const std::size_t greatest = std::min(rules, budget.Doubling(8));
  composed_ = clauses_.Fresh();
  std::vector<int> some_positive = {-composed_};
  for (std::vector<int>& above : above_) {
    for (std::size_t k = 0; k < greatest; ++k) {
      above.push_back(clauses_.Fresh());
      if (k > 0) clauses_.Add({-above[k], above[k - 1]});
    }
    some_positive.push_back(above.front());
  }
  clauses_.Add(some_positive);

  for (std::size_t i = 0; i < peaks.size(); ++i) {
    const RuleId a = peaks[i].left_rule;
    const RuleId b = peaks[i].right_rule;
    decreasing_.push_back(clauses_.Fresh());
    std::vector<int> some_decreasing = {-decreasing_.back()};
    std::vector<int> some_closing = {-composed_, decreasing_.back()};
    for (const Join& join : joins[i]) {
      const int chosen = some_decreasing.emplace_back(clauses_.Fresh());
      RequireDecreasing(chosen, join.rules[0], a, b);
      RequireDecreasing(chosen, join.rules[1], b, a);
      const int at_zero = some_closing.emplace_back(clauses_.Fresh());
      for (const auto& side : {join.rules[0], join.rules[1], {a, b}}) {
        for (const RuleId x : side) clauses_.Add({-at_zero, -Positive(x)});
      }
    }
    clauses_.Add(some_decreasing);
    clauses_.Add(some_closing);
  }
}

int LabelSearch::Below(RuleId x, RuleId y, std::size_t gap) {
  int& literal = below_[{x, y, gap}];
  if (literal != 0) return literal;
  literal = clauses_.Fresh();
  const std::vector<int>& low = above_[Index(x)];
  const std::vector<int>& high = above_[Index(y)];
  if (gap == 1) {
    clauses_.Add({-literal, high.front()});
    clauses_.Add({-literal, -low.back()});
  }
  for (std::size_t k = 0; k + gap < low.size(); ++k) {
    clauses_.Add({-literal, -low[k], high[k + gap]});
  }
  return literal;
}

void LabelSearch::RequireDecreasing(int chosen, const std::vector<RuleId>& side,
                                    RuleId a, RuleId b) {
  int late = 0;  // Some earlier step is not below a.
  for (const RuleId x : side) {
    const int next = clauses_.Fresh();
    clauses_.Add({-chosen, Below(x, a, 1), Below(x, b, 0)});
    clauses_.Add({-chosen, Below(x, a, 1), next});
    if (late != 0) {
      clauses_.Add({-late, Below(x, a, 1), Below(x, b, 1)});
      clauses_.Add({-late, next});
    }
    late = next;
  }
}

std::vector<std::uint32_t> LabelSearch::Labels() {
  std::vector<std::uint32_t> labels;
  labels.reserve(above_.size());
  for (const std::vector<int>& above : above_) {
    labels.push_back(std::ranges::count_if(
        above, [&](int literal) { return clauses_.Holds(literal); }));
  }
  return labels;
}

std::optional<Labelling> LabelSearch::Next() {
  std::vector<int> positive;
  positive.reserve(above_.size());
  for (const std::vector<int>& above : above_)
    positive.push_back(above.front());
  if (!clauses_.Maximise({composed_}, positive)) return std::nullopt;
  Labelling labelling{Labels(), {}};
  const std::vector<std::uint32_t>& labels = labelling.labels;
  std::vector<int> another = {-composed_};
  for (std::size_t i = 0; i < labels.size(); ++i) {
    another.push_back(labels[i] > 0 ? -positive[i] : positive[i]);
  }
  clauses_.Add(another);
  for (std::size_t i = 0; i < peaks_.size(); ++i) {
    const Peak& peak = peaks_[i];
    if (labels[Index(peak.left_rule)] + labels[Index(peak.right_rule)] == 0) {
      continue;
    }
    const Conversion* valley = DecreasingValley(labels, peak, joins_[i]);
    if (valley == nullptr) return std::nullopt;
    labelling.diagrams.push_back(*valley);
  }
  return labelling;
}

std::vector<std::uint32_t> LabelSearch::ClosingMany() {
  if (clauses_.Maximise({}, decreasing_)) return Labels();
  return std::vector<std::uint32_t>(above_.size());
}

const Conversion* DecreasingValley(const std::vector<std::uint32_t>& labels,
                                   const Peak& peak,
                                   const std::vector<Join>& joins) {
  for (const Join& join : joins) {
    if (IsDecreasing(labels, peak, join.valley)) return &join.valley;
  }
  return nullptr;
}

}  // namespace torc::confluence
