// The experiments that ship, and `torc braid experiment`, which runs them.
//
// Each is described at the end of its own file.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_CATALOG_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_CATALOG_H_

#include "rulesets/braid/experiments/experiment.h"
#include "rulesets/plugin/command.h"

namespace torc::braid {

// Garber, Kaplan, Teicher, Tsaban and Vishne, section 2.
ExperimentEntry EquationsGridEntry();
ExperimentEntry EquationsStrandsEntry();
ExperimentEntry EquationsVariantsEntry();

// Ko and Lee, "A fast algorithm to the conjugacy problem on generic braids".
ExperimentEntry DescentsEntry();
ExperimentEntry TwoFactorsEntry();
ExperimentEntry GenericEntry();
ExperimentEntry QuasiReducibleEntry();

// Cha, Ko, Lee, Han and Cheon.
ExperimentEntry CipherEntry();

// All together.
ExperimentEntry TogetherEntry();

void AddExperimentCommand(Commands& commands);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_CATALOG_H_
