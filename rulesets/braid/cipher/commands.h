// torc braid keygen, encrypt and decrypt.

#ifndef TORC_RULESETS_BRAID_CIPHER_COMMANDS_H_
#define TORC_RULESETS_BRAID_CIPHER_COMMANDS_H_

#include "rulesets/plugin/command.h"

namespace torc::braid {

void AddCipherCommands(Commands& commands);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CIPHER_COMMANDS_H_
