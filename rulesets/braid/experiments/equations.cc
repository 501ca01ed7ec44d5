#include "rulesets/braid/experiments/equations.h"

#include <cmath>

namespace torc::braid {

std::array<std::size_t, 5> EquationsSetting::List() const {
  return {shape.generators, shape.x_length, shape.equations, shape.w_length,
          memory};
}

double EquationsSetting::Predicted() const {
  double odds = kPaperFit[0];
  for (std::size_t i = 0; i < List().size(); ++i) {
    odds += kPaperFit[i + 1] * std::log2(List()[i]);
  }
  return 1 / (1 + std::exp(-odds));
}

SolverOptions EquationsSetting::Options(Sequences sequences) const {
  SolverOptions options;
  options.memory = memory;
  options.steps = shape.x_length;
  options.sequences = sequences;
  options.parallel = false;
  return options;
}

TrialRow EquationsSetting::Row() const {
  TrialRow row = {static_cast<double>(shape.strands)};
  for (const std::size_t value : List()) {
    row.push_back(static_cast<double>(value));
  }
  return row;
}

std::vector<TrialColumn> EquationsColumns(
    const std::vector<TrialColumn>& more) {
  // Some readers of CSV ignore case, so M is not set beside m.
  std::vector<TrialColumn> columns = {{"strands"}, {"m"}, {"n"},
                                      {"k"},       {"l"}, {"memory"}};
  columns.insert(columns.end(), more.begin(), more.end());
  return columns;
}

std::vector<EquationsSetting> EquationsGrid(bool quick, std::size_t memory) {
  using Values = std::vector<std::size_t>;
  std::vector<EquationsSetting> grid;
  for (const std::size_t m : quick ? Values{2, 4} : Values{2, 4, 8}) {
    for (const std::size_t n : quick ? Values{4, 8} : Values{16, 32, 64}) {
      for (const std::size_t k : quick ? Values{1, 2} : Values{1, 2, 4, 8}) {
        for (const std::size_t l : quick ? Values{2, 4} : Values{4, 8}) {
          for (std::size_t kept = 2; kept <= (quick ? 4 : memory); kept *= 2) {
            grid.push_back({{8, m, n, k, l}, kept});
          }
        }
      }
    }
  }
  return grid;
}

double PlaceAfterSolving(const PlantedProblem& planted, SolverOptions options,
                         const Trial& trial) {
  options.deadline = trial.deadline;
  return static_cast<double>(
      PlaceOfX(planted, Solve(planted.problem, options)));
}

}  // namespace torc::braid
