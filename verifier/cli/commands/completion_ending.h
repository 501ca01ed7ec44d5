// How a completion ended, in words.

#ifndef TORC_VERIFIER_CLI_COMMANDS_COMPLETION_ENDING_H_
#define TORC_VERIFIER_CLI_COMMANDS_COMPLETION_ENDING_H_

#include <string>

#include "rewrite/complete/complete.h"
#include "rewrite/limits/deadline.h"
#include "verifier/provers/cyclic/complete.h"

namespace torc {

// Both are empty if it is complete.
struct Ending {
  std::string name;    // For JSON.
  std::string reason;  // With the flag that would help.
};

Ending EndingOf(bool complete, Stop stop);

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_COMMANDS_COMPLETION_ENDING_H_
