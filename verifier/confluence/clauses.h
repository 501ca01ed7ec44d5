// Clauses that are solved again and again under assumptions, by CaDiCaL.

#ifndef TORC_VERIFIER_CONFLUENCE_CLAUSES_H_
#define TORC_VERIFIER_CONFLUENCE_CLAUSES_H_

#include <memory>
#include <vector>

#include "verifier/confluence/budget.h"

namespace torc::confluence {

// A literal is a variable, or its negative.
class Clauses {
 public:
  explicit Clauses(const Budget& budget);
  Clauses(const Clauses&) = delete;
  Clauses& operator=(const Clauses&) = delete;
  ~Clauses();

  int Fresh() { return ++variables_; }
  void Add(std::initializer_list<int> clause);
  void Add(const std::vector<int>& clause);

  // Whether a model of `assumed` was found within the budget.
  bool Solve(const std::vector<int>& assumed = {});
  // The same, making as many of `wanted` true as a greedy choice can.
  bool Maximise(std::vector<int> assumed, const std::vector<int>& wanted);
  // In the last model that was found.
  bool Holds(int variable) const { return model_[variable]; }

 private:
  struct Solver;

  std::unique_ptr<Solver> solver_;
  int variables_ = 0;
  std::vector<bool> model_;
};

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_CONFLUENCE_CLAUSES_H_
