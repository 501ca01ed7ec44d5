// The subcommands of `torc braid`.
//
// To add one, derive it from BatchCommand, or from Command if it reads no
// words, and list it in plugin/plugin.cc.

#ifndef TORC_RULESETS_BRAID_COMMANDS_COMMANDS_H_
#define TORC_RULESETS_BRAID_COMMANDS_COMMANDS_H_

#include "rulesets/plugin/command.h"

namespace torc::braid {

// nf, equal, gcd and lcm.
void AddWordCommands(Commands& commands);
// random.
void AddRandomCommand(Commands& commands);
// conjugate.
void AddConjugateCommand(Commands& commands);
// cycle, decycle, slide, rigid-power, summit, centralizer and classify.
void AddClassCommands(Commands& commands);
// solve.
void AddSolveCommand(Commands& commands);
// draw.
void AddDrawCommand(Commands& commands);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_COMMANDS_COMMANDS_H_
