#include "verifier/provers/confluence/labels.h"

#include <algorithm>
#include <set>

#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {

namespace {

// Makes the labels as small as their order allows, and no further one 0.
void CloseGaps(std::vector<std::uint32_t>& labels) {
  std::set<std::uint32_t> used(labels.begin(), labels.end());
  used.insert(0);
  for (std::uint32_t& label : labels) {
    label = std::distance(used.begin(), used.find(label));
  }
}

}  // namespace

LabelSearch::LabelSearch(std::size_t rules, const std::vector<Peak>& peaks,
                         const std::vector<std::vector<Join>>& joins,
                         const Level& level)
    : peaks_(peaks), joins_(joins), level_(level) {
  const auto greatest = static_cast<int>(std::min(rules, level.Doubling(8)));
  composed_ = formula_.NewLiteral();
  std::vector<int> some_positive = {-composed_};
  for (std::size_t i = 0; i < rules; ++i) {
    labels_.push_back(formula_.NewNumber(greatest));
    some_positive.push_back(labels_.back().AtLeast(1));
  }
  formula_.Add(some_positive);

  for (std::size_t i = 0; i < peaks.size(); ++i) {
    const RuleId a = peaks[i].left_rule;
    const RuleId b = peaks[i].right_rule;
    decreasing_.push_back(formula_.NewLiteral());
    std::vector<int> some_decreasing = {-decreasing_.back()};
    std::vector<int> some_closing = {-composed_, decreasing_.back()};
    for (const Join& join : joins[i]) {
      const int chosen = some_decreasing.emplace_back(formula_.NewLiteral());
      RequireDecreasing(chosen, join.sides[0], a, b);
      RequireDecreasing(chosen, join.sides[1], b, a);
      if (!join.chain.IsValley()) continue;
      const int at_zero = some_closing.emplace_back(formula_.NewLiteral());
      for (const RuleId x : {a, b}) formula_.Add({-at_zero, -Positive(x)});
      for (const auto& side : join.sides) {
        for (const auto& step : side)
          formula_.Add({-at_zero, -Positive(step.rule)});
      }
    }
    formula_.Add(some_decreasing);
    formula_.Add(some_closing);
  }
}

int LabelSearch::Below(RuleId x, RuleId y, int gap) {
  int& literal = below_[{x, y, gap}];
  if (literal != 0) return literal;
  literal = formula_.NewLiteral();
  const sat::Unary& low = labels_[Index(x)];
  for (int k = 0; k <= low.most(); ++k) {
    formula_.Add(
        {-literal, -low.AtLeast(k), labels_[Index(y)].AtLeast(k + gap)});
  }
  return literal;
}

void LabelSearch::RequireDecreasing(int chosen,
                                    const std::vector<Join::Step>& side,
                                    RuleId a, RuleId b) {
  int late = 0;  // Some earlier step is not below a.
  for (const auto& [x, forward] : side) {
    const int next = formula_.NewLiteral();
    formula_.Add({-chosen, Below(x, a, 1), Below(x, b, forward ? 0 : 1)});
    formula_.Add({-chosen, Below(x, a, 1), next});
    if (late != 0) {
      formula_.Add({-late, Below(x, a, 1), Below(x, b, 1)});
      formula_.Add({-late, next});
    }
    late = next;
  }
}

std::optional<std::vector<std::uint32_t>> LabelSearch::Maximise(
    std::vector<int> assumed, const std::vector<int>& wanted) {
  std::optional<std::vector<std::uint32_t>> labels;
  std::vector<bool> met;
  const auto solve = [&](const std::vector<int>& literals) {
    if (level_.deadline.Passed() ||
        formula_.Solve(level_.deadline, literals, level_.conflicts()) !=
            Answer::kYes) {
      return false;
    }
    labels.emplace();
    for (const auto& label : labels_) labels->push_back(formula_.Value(label));
    CloseGaps(*labels);
    met.clear();
    for (const int literal : wanted) met.push_back(formula_.Holds(literal));
    return true;
  };
  std::vector<int> all = assumed;
  all.insert(all.end(), wanted.begin(), wanted.end());
  if (solve(all) || !solve(assumed)) return labels;
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    assumed.push_back(wanted[i]);
    if (!met[i] && !solve(assumed)) assumed.pop_back();
  }
  return labels;
}

std::optional<Labelling> LabelSearch::Next() {
  std::vector<int> positive;
  positive.reserve(labels_.size());
  for (const auto& label : labels_) positive.push_back(label.AtLeast(1));
  auto found = Maximise({composed_}, positive);
  if (!found) return std::nullopt;
  Labelling labelling{*std::move(found), {}};
  const std::vector<std::uint32_t>& labels = labelling.labels;
  std::vector<int> another = {-composed_};
  for (std::size_t i = 0; i < labels.size(); ++i) {
    another.push_back(labels[i] > 0 ? -positive[i] : positive[i]);
  }
  formula_.Add(another);
  for (std::size_t i = 0; i < peaks_.size(); ++i) {
    const Peak& peak = peaks_[i];
    if (labels[Index(peak.left_rule)] + labels[Index(peak.right_rule)] == 0) {
      continue;
    }
    const Conversion* chain = DecreasingChain(labels, peak, joins_[i]);
    if (chain == nullptr) return std::nullopt;
    labelling.diagrams.push_back(*chain);
  }
  return labelling;
}

std::vector<std::uint32_t> LabelSearch::ClosingMany() {
  return Maximise({}, decreasing_)
      .value_or(std::vector<std::uint32_t>(labels_.size()));
}

const Conversion* DecreasingChain(const std::vector<std::uint32_t>& labels,
                                  const Peak& peak,
                                  const std::vector<Join>& joins) {
  for (const Join& join : joins) {
    if (IsDecreasing(labels, peak, join.chain)) return &join.chain;
  }
  return nullptr;
}

}  // namespace torc::confluence
