// `torc braid experiment`.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_EXPERIMENT_COMMAND_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_EXPERIMENT_COMMAND_H_

#include <memory>
#include <vector>

#include "rulesets/braid/experiments/experiment.h"
#include "rulesets/plugin/command.h"

namespace torc::braid {

std::unique_ptr<Command> MakeExperimentCommand(
    std::vector<ExperimentEntry> catalog);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_EXPERIMENT_COMMAND_H_
