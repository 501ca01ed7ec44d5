#include "verifier/confluence/clauses.h"

#include <cadical.hpp>

namespace torc::confluence {

struct Clauses::Solver : CaDiCaL::Terminator {
  explicit Solver(Budget limits) : budget(std::move(limits)) {
    cadical.set("quiet", 1);
    cadical.connect_terminator(this);
  }
  bool terminate() override { return budget.deadline.Passed(); }

  Budget budget;
  CaDiCaL::Solver cadical;
};

Clauses::Clauses(const Budget& budget)
    : solver_(std::make_unique<Solver>(budget)) {}

Clauses::~Clauses() = default;

void Clauses::Add(std::initializer_list<int> clause) {
  for (const int literal : clause) solver_->cadical.add(literal);
  solver_->cadical.add(0);
}

void Clauses::Add(const std::vector<int>& clause) {
  for (const int literal : clause) solver_->cadical.add(literal);
  solver_->cadical.add(0);
}

bool Clauses::Solve(const std::vector<int>& assumed) {
  constexpr int kSatisfiable = 10;
  if (solver_->terminate()) return false;
  CaDiCaL::Solver& cadical = solver_->cadical;
  cadical.reserve(variables_);
  cadical.limit("conflicts",
                static_cast<int>(solver_->budget.Quadrupling(1000)));
  for (const int literal : assumed) cadical.assume(literal);
  if (cadical.solve() != kSatisfiable) return false;
  model_.assign(variables_ + 1, false);
  for (int v = 1; v <= variables_; ++v) model_[v] = cadical.val(v) > 0;
  return true;
}

bool Clauses::Maximise(std::vector<int> assumed,
                       const std::vector<int>& wanted) {
  std::vector<int> all = assumed;
  all.insert(all.end(), wanted.begin(), wanted.end());
  if (Solve(all)) return true;
  if (!Solve(assumed)) return false;
  for (const int variable : wanted) {
    assumed.push_back(variable);
    if (!Holds(variable) && !Solve(assumed)) assumed.pop_back();
  }
  return true;
}

}  // namespace torc::confluence
