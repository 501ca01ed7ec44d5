#include "verifier/commands/commands.h"

#include <utility>

#include "rulesets/registry/plugins.h"

namespace torc {

Commands AllCommands() {
  Commands commands;
  for (const Plugin& plugin : Plugins()) {
    if (!plugin.make_commands) continue;
    for (auto& command : plugin.make_commands()) {
      commands.push_back(std::move(command));
    }
  }
  return commands;
}

}  // namespace torc
