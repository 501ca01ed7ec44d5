// The length-based solver of Garber, Kaplan, Teicher, Tsaban and Vishne,
// "Probabilistic solutions of equations in the braid group", section 1.2.
//
// It peels generators off the equations, and keeps the sequences that leave the
// shortest braids. It is a heuristic: it may miss X, and never shows that there
// is none.

#ifndef TORC_RULESETS_BRAID_SOLVER_SOLVER_H_
#define TORC_RULESETS_BRAID_SOLVER_SOLVER_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "rewrite/limits/deadline.h"
#include "rulesets/braid/garside/word.h"
#include "rulesets/braid/solver/problem.h"

namespace torc::braid {

// The list after one step.
struct StepSummary {
  std::size_t step = 0;
  std::size_t size = 0;
  std::int64_t least = 0;
  double mean = 0;
};

struct SolverOptions {
  // M: how many sequences are kept. At least 1.
  std::size_t memory = 1;
  // The length of X. Where X can be recognised, it is only an upper bound.
  std::optional<std::size_t> steps;
  // Without `steps`: halts after so many steps in a row in which neither the
  // least score nor the sum of the M scores reaches a new low.
  std::size_t patience = 4;
  // If above `memory`: goes back when the scores stall, with up to this much.
  std::size_t backtrack = 0;
  Sequences sequences = Sequences::kDistinct;
  // Uses every core that oneTBB allows. The result is the same.
  bool parallel = true;
  Deadline deadline;
  std::size_t bytes = SIZE_MAX;
  // May be null.
  std::function<void(const StepSummary&)> on_step;
};

struct Candidate {
  Sequence generators;
  // The sum of the reduced lengths of what X leaves: X^-1 b_i, with parameters
  // P_i^-1 X^-1 b_i, and for conjugacy X^-1 b_i X.
  std::int64_t score = 0;
  // Whether X has been put in the equations, and they have been multiplied out.
  bool verified = false;
};

enum class Halt {
  kSteps,       // It took the steps that were asked for.
  kVerified,    // The one candidate solves the problem.
  kParameters,  // What the first candidate leaves seems to start with the P_i.
  kScores,      // The scores stopped falling.
  kLimit,       // Solution::stop says which.
};

struct Solution {
  // Best first, and at most M. If the length of X is given and nothing else
  // tells X, they are products of that many generators: the last list, or with
  // distinct sequences the best of every second one, as pairs may have
  // cancelled. Otherwise they are the best of all lists.
  std::vector<Candidate> candidates;
  Halt halt = Halt::kSteps;
  Stop stop = Stop::kNone;
  // Every step in turn, those that were taken back included.
  std::vector<StepSummary> trace;
  std::size_t backtracks = 0;
  // How many sequences were scored.
  std::uint64_t scored = 0;
};

Solution Solve(const EquationProblem& problem, const SolverOptions& options);

// Peels Artin's generators off both sides of v, on one thread, until u is left.
// Gives a c for which c^-1 u c = v has been multiplied out, or nothing.
std::optional<BraidWord> PeelConjugator(int strands, BraidWordView u,
                                        BraidWordView v, std::size_t memory,
                                        const Deadline& deadline = {});

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_SOLVER_SOLVER_H_
