#include "rulesets/braid/plugin/plugin.h"

#include "rulesets/braid/cipher/commands.h"
#include "rulesets/braid/commands/commands.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/experiments/experiment_command.h"
#include "rulesets/braid/oracle/oracle.h"
#include "rulesets/braid/plugin/global_rules.h"

namespace torc::braid {
namespace {

Commands MakeBraidCommands() {
  Commands commands;
  AddWordCommands(commands);
  AddRandomCommand(commands);
  AddConjugateCommand(commands);
  AddClassCommands(commands);
  AddSolveCommand(commands);
  AddCipherCommands(commands);
  commands.push_back(
      MakeExperimentCommand(ShippedExperiments(LoadGlobalRules)));
  AddDrawCommand(commands);
  return commands;
}

}  // namespace

Plugin BraidPlugin() {
  return {"braid", "Compute in the braid groups", MakeBraidOracle,
          MakeBraidCommands};
}

}  // namespace torc::braid
