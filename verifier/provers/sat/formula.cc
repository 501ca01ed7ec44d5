#include "verifier/provers/sat/formula.h"

#include <algorithm>

#include "cadical.hpp"

namespace torc::sat {
namespace {

class DeadlineTerminator : public CaDiCaL::Terminator {
 public:
  explicit DeadlineTerminator(const Deadline& deadline)
      : deadline_(&deadline) {}
  bool terminate() override { return deadline_->Passed(); }

 private:
  const Deadline* deadline_;
};

}  // namespace

Formula::Formula() : solver_(std::make_unique<CaDiCaL::Solver>()) {
  solver_->configure("sat");
  solver_->set("quiet", 1);
  solver_->set("lucky", 0);
  solver_->set("phase", 0);  // The matrices that work are sparse.
  solver_->add(kTrue);
  solver_->add(0);
}

Formula::~Formula() = default;

Unary Formula::NewNumber(int most) {
  Unary number;
  for (int t = 1; t <= most; ++t) {
    number.literals.push_back(NewLiteral());
    Add({-number.AtLeast(t), number.AtLeast(t - 1)});
  }
  return number;
}

void Formula::Add(std::span<const Literal> clause) {
  if (std::ranges::find(clause, kTrue) != clause.end()) return;
  for (const Literal literal : clause) {
    if (literal != kFalse) solver_->add(literal);
  }
  solver_->add(0);
  ++clauses_;
}

// Leaves out each clause that a neighbour in the table of f implies.
void Formula::Bound(const Unary& result, Estimate estimate,
                    absl::FunctionRef<int(int, int)> f, const Unary& a,
                    const Unary& b) {
  const auto at = [&](int i, int j) {
    return std::min(f(i, j), result.most() + 1);
  };
  for (int i = 0; i <= a.most(); ++i) {
    for (int j = 0; j <= b.most(); ++j) {
      const int value = at(i, j);
      if (estimate == Estimate::kAbove) {
        if ((i > 0 && at(i - 1, j) == value) ||
            (j > 0 && at(i, j - 1) == value))
          continue;
        Add({-a.AtLeast(i), -b.AtLeast(j), result.AtLeast(value)});
      } else {
        if ((i < a.most() && at(i + 1, j) == value) ||
            (j < b.most() && at(i, j + 1) == value))
          continue;
        Add({a.AtLeast(i + 1), b.AtLeast(j + 1), -result.AtLeast(value + 1)});
      }
    }
  }
}

Answer Formula::Solve(const Deadline& deadline,
                      std::span<const Literal> assumed, int conflicts) {
  constexpr int kSatisfiable = 10;
  constexpr int kUnsatisfiable = 20;
  DeadlineTerminator terminator(deadline);
  solver_->reserve(variables_);
  solver_->connect_terminator(&terminator);
  solver_->limit("conflicts", conflicts);
  for (const Literal literal : assumed) solver_->assume(literal);
  const int result = solver_->solve();
  solver_->disconnect_terminator();
  if (result == kSatisfiable) return Answer::kYes;
  return result == kUnsatisfiable ? Answer::kNo : Answer::kMaybe;
}

bool Formula::Holds(Literal literal) const { return solver_->val(literal) > 0; }

int Formula::Value(const Unary& number) const {
  return static_cast<int>(std::ranges::count_if(
      number.literals, [&](Literal literal) { return Holds(literal); }));
}

}  // namespace torc::sat
