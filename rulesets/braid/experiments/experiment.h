// An experiment is a fixed list of trials, each of which gives a row of
// numbers, and a way to sum the rows up.
//
// A trial depends on nothing but the settings and its own index. So trials may
// run in any order, on any thread or machine, and give the same report.
//
// To add one, derive it from Experiment, and give it an ExperimentEntry that
// catalog.h declares and experiment_command.cc lists.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_EXPERIMENT_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_EXPERIMENT_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rulesets/braid/experiments/findings.h"
#include "rulesets/braid/garside/random.h"

namespace torc::braid {

struct ExperimentSettings {
  static constexpr std::size_t kMostRepeats = 100'000;

  // A few small settings, done in a fraction of a second.
  bool quick = false;
  // Trials of each setting; at least 1.
  std::size_t repeats = 1;
  std::int64_t seed = 1;
};

struct TrialColumn {
  // The heading in the CSV. That of a measured time ends in "seconds", and no
  // other column may differ between two runs.
  std::string name;
  // If there are any, then a value is an index into them.
  std::vector<std::string> labels = {};
};

// A value for each column.
using TrialRow = std::vector<double>;

struct Trial {
  std::size_t index;
  // Seeded from the settings' seed and `index`.
  Random random;
  // Once it passes, a trial may return anything: its result is dropped.
  Deadline deadline;
};

class Experiment {
 public:
  virtual ~Experiment() = default;

  virtual std::vector<TrialColumn> Columns() const = 0;
  // Shards take trials in turn, so put those of like cost side by side.
  virtual std::size_t Trials() const = 0;
  // Called from many threads. Parallel algorithms within it stay on the calling
  // thread, so a CpuTimer sees all of the work. An error ends the experiment.
  virtual absl::StatusOr<TrialRow> Run(Trial& trial) const = 0;
  // Given the row of every trial, in order. They may come from a file, so take
  // a trial's setting from its position, and do not index by a value.
  virtual Findings Summarize(std::span<const TrialRow> rows) const = 0;
};

struct ExperimentEntry {
  const char* name;
  const char* summary;
  // Raise it when a trial gives another row: older journals are then refused.
  int revision;
  // The defaults of --repeats.
  std::size_t quick_repeats;
  std::size_t full_repeats;
  std::unique_ptr<Experiment> (*make)(const ExperimentSettings&);
};

template <typename Derived>
std::unique_ptr<Experiment> MakeExperiment(const ExperimentSettings& settings) {
  return std::make_unique<Derived>(settings);
}

// The share of `rows` that have at least `least` in `column`.
Estimate ShareOfTrials(std::span<const TrialRow> rows, std::size_t column,
                       double least = 1);

// The processor time that this thread has used since construction.
class CpuTimer {
 public:
  double Seconds() const { return Now() - start_; }

 private:
  static double Now();

  double start_ = Now();
};

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_EXPERIMENT_H_
