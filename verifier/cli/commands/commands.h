// torc's own subcommands, each in the file of its name.

#ifndef TORC_VERIFIER_CLI_COMMANDS_COMMANDS_H_
#define TORC_VERIFIER_CLI_COMMANDS_COMMANDS_H_

#include "rulesets/plugin/command.h"

namespace torc {

// These and every plugin's, in the order in which help lists them.
Commands AllCommands();

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_COMMANDS_COMMANDS_H_
