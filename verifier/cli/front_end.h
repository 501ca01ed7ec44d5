// From a command line to an exit status.

#ifndef TORC_VERIFIER_CLI_FRONT_END_H_
#define TORC_VERIFIER_CLI_FRONT_END_H_

#include <string>
#include <vector>

#include "rulesets/plugin/command.h"

namespace torc {

// `arguments` is without the program's name. Only the streams of `console` and
// `err_is_terminal` need be set.
Exit RunCommandLine(std::vector<std::string> arguments, Console console);

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_FRONT_END_H_
