#include "rulesets/braid/plugin/plugin.h"

#include "rulesets/braid/cipher/commands.h"
#include "rulesets/braid/commands/commands.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/oracle/oracle.h"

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
  AddExperimentCommand(commands);
  AddDrawCommand(commands);
  return commands;
}

}  // namespace

Plugin BraidPlugin() {
  return {"braid", "Compute in the braid groups", MakeBraidOracle,
          MakeBraidCommands};
}

}  // namespace torc::braid
