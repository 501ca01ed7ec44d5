#include "verifier/cli/commands/commands.h"

#include <utility>

#include "rulesets/library/plugins.h"

namespace torc {

#define TORC_COMMAND(make) std::unique_ptr<Command> make();
#include "commands.inc"
#undef TORC_COMMAND

Commands AllCommands() {
  Commands commands;
#define TORC_COMMAND(make) commands.push_back(make());
#include "commands.inc"
#undef TORC_COMMAND
  for (const Plugin& plugin : Plugins()) {
    if (!plugin.make_commands) continue;
    for (auto& command : plugin.make_commands()) {
      commands.push_back(std::move(command));
    }
  }
  return commands;
}

}  // namespace torc
