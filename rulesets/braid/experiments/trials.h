// Running the trials of an experiment on all cores.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_TRIALS_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_TRIALS_H_

#include "absl/status/status.h"
#include "rulesets/braid/experiments/experiment.h"
#include "rulesets/braid/experiments/journal.h"
#include "rulesets/plugin/command.h"

namespace torc::braid {

// Runs those trials of the header's shard that are not in `finished`, and adds
// each to it and to `journal`, which may be null. DeadlineExceeded if the
// console's deadline left some undone.
absl::Status RunTrials(const Experiment& experiment,
                       const JournalHeader& header, const Console& console,
                       Journal* journal, FinishedTrials& finished);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_TRIALS_H_
