#include "verifier/kernel/claims/finite_test.h"

#include <algorithm>
#include <cstdint>
#include <vector>

namespace torc {
namespace {

// One equation, and values for its variables.
class TestCases {
 public:
  TestCases(const Model& model, const Pattern& left, const Branch& branch,
            const Turn& turn, const Deadline& deadline)
      : model_(model),
        left_(left),
        branch_(branch),
        turn_(turn),
        deadline_(deadline),
        values_(left.variables.size()) {}

  // Tries each way to give a letter to each of `variables`, up to a failure.
  void Try(std::span<const std::size_t> variables, FiniteTest& test) {
    if (!test.status.ok()) return;
    if (variables.empty()) {
      Compare(test);
      return;
    }
    for (const Letter& letter : left_.variables[variables[0]].range.letters()) {
      values_[variables[0]] = WordView(&letter, 1);
      Try(variables.subspan(1), test);
    }
    values_[variables[0]] = {};
  }

 private:
  void Compare(FiniteTest& test) const {
    if (deadline_.Passed()) {
      test.status = absl::DeadlineExceededError("time ran out");
      return;
    }
    Word left;
    Word right;
    Substitute(left_, values_, left);
    Substitute(left_, branch_.right, values_, right);
    std::size_t moved = 0;
    for (std::size_t i = 0; i < turn_.variables; ++i) {
      moved += left_.fixed[i].size() + values_[i].size();
    }
    const Element turned =
        model_.Meaning(left.substr(moved) + left.substr(0, moved));
    const Element& c = turn_.conjugator;
    ++test.cases;
    if (model_.oracle->Key(Product(turned, c)) !=
        model_.oracle->Key(Product(c, model_.Meaning(right, branch_.change)))) {
      test.status = absl::FailedPreconditionError("its two sides differ");
      test.failure = left;
    }
  }

  const Model& model_;
  const Pattern& left_;
  const Branch& branch_;
  const Turn& turn_;
  const Deadline& deadline_;
  std::vector<WordView> values_;
};

}  // namespace

FiniteTest RunFiniteTest(const Model& model, const Pattern& left,
                         const Branch& branch, const Turn& turn,
                         const Deadline& deadline) {
  FiniteTest test;
  const std::size_t count = left.variables.size();
  if (turn.variables > count) {
    test.status =
        absl::InvalidArgumentError("it has too few variables to turn");
  } else if (!IsSmallChange(branch.change)) {
    test.status = absl::FailedPreconditionError(
        "it changes a counter by too much to write its meaning out");
  }
  TestCases cases(model, left, branch, turn, deadline);
  cases.Try({}, test);
  for (std::size_t i = 0; i < count; ++i) cases.Try({{i}}, test);

  const auto place_on_left = [&](std::size_t variable) {
    return (variable + count - turn.variables) % count;
  };
  const std::vector<Use>& uses = branch.right.uses;
  for (std::size_t i = 0; i < uses.size(); ++i) {
    for (std::size_t j = i + 1; j < uses.size() && test.status.ok(); ++j) {
      const std::size_t first = uses[i].variable;
      const std::size_t second = uses[j].variable;
      if (first == second && !left.variables[first].range.empty()) {
        test.status = absl::FailedPreconditionError(
            "its right side repeats the variable " +
            left.variables[first].name);
      } else if (place_on_left(first) > place_on_left(second)) {
        cases.Try({{first, second}}, test);
      }
    }
  }
  return test;
}

bool IsSmallChange(const Counters& change) {
  constexpr std::int64_t kMost = 1000;
  return std::ranges::all_of(
      change, [](std::int64_t by) { return -kMost <= by && by <= kMost; });
}

}  // namespace torc
