// What the experiments of Garber, Kaplan, Teicher, Tsaban and Vishne share.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_EQUATIONS_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_EQUATIONS_H_

#include <array>
#include <cstddef>
#include <vector>

#include "rulesets/braid/experiments/experiment.h"
#include "rulesets/braid/solver/random_problem.h"

namespace torc::braid {

struct EquationsSetting {
  // The paper's parameters list (m, n, k, l, M).
  std::array<std::size_t, 5> List() const;
  // The chance that X is listed, by the paper's fit (3).
  double Predicted() const;
  // M, and n steps.
  SolverOptions Options(Sequences sequences) const;
  // Under EquationsColumns().
  TrialRow Row() const;

  ProblemShape shape;
  std::size_t memory = 0;
};

inline constexpr std::array<const char*, 5> kListNames = {"m", "n", "k", "l",
                                                          "M"};
// The fit (3): a constant, and the terms in log2 of the list. It leaves l out.
inline constexpr std::array<double, 6> kPaperFit = {7.0814, -1.7165, -0.7547,
                                                    0.1094, 0,       0.5437};

// The strands and the list, then `more`.
std::vector<TrialColumn> EquationsColumns(const std::vector<TrialColumn>& more);
inline constexpr std::size_t kSettingColumns = 6;

// The paper's grid, up to this M. The quick form has 32 small settings instead.
std::vector<EquationsSetting> EquationsGrid(bool quick, std::size_t memory);

// Solves, and gives the place of X from 1, or 0 if it is not listed.
double PlaceAfterSolving(const PlantedProblem& planted, SolverOptions options,
                         const Trial& trial);

// Counts the trials in which something held.
struct SuccessCount {
  void Add(bool success) {
    successes += success ? 1 : 0;
    ++trials;
  }
  Estimate Share() const { return EstimateProportion(successes, trials); }

  int successes = 0;
  int trials = 0;
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_EQUATIONS_H_
