// The finished trials of an experiment, in a file that survives a kill.
//
// A line of JSON names the run, and each further line holds one trial. Lines
// are only appended, so a kill can tear none but the last.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_JOURNAL_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_JOURNAL_H_

#include <cstddef>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "rulesets/braid/experiments/experiment.h"
#include "rulesets/plugin/shard.h"

namespace torc::braid {

// All that decides which trials a journal holds, and what they give.
struct JournalHeader {
  std::string experiment;
  int revision = 0;
  ExperimentSettings settings;
  std::size_t trials = 0;
  std::vector<TrialColumn> columns;
  Shard shard;
};

// By the index of the trial.
using FinishedTrials = std::map<std::size_t, TrialRow>;

// Whether `row` has a value for each column, and only labels that exist.
bool RowFits(const TrialRow& row, std::span<const TrialColumn> columns);

// Holds a lock on the file. Belongs to one thread at a time.
class Journal {
 public:
  // Makes the file, or reads it into `finished` and cuts off a torn line. A
  // file that is damaged, in use or of another run is refused, and not changed.
  static absl::StatusOr<std::unique_ptr<Journal>> Open(
      const std::string& path, const JournalHeader& header,
      FinishedTrials& finished);
  Journal(const Journal&) = delete;
  Journal& operator=(const Journal&) = delete;
  ~Journal();

  absl::Status Append(std::size_t trial, const TrialRow& row);

 private:
  Journal(std::string path, int file);

  absl::Status Write(const std::string& line);

  std::string path_;
  int file_;
};

// Those with which the journal at `path` was made.
absl::StatusOr<ExperimentSettings> JournalSettings(const std::string& path);

// Every trial of the run that `header` names, whatever its shard. Each shard
// must be given once, and be finished.
absl::StatusOr<FinishedTrials> JoinJournals(std::span<const std::string> paths,
                                            JournalHeader header);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_JOURNAL_H_
