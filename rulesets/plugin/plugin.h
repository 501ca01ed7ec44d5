// All that a plugin adds to torc, besides the rule files in its folder.

#ifndef TORC_RULESETS_PLUGIN_PLUGIN_H_
#define TORC_RULESETS_PLUGIN_PLUGIN_H_

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <string>

#include "absl/status/statusor.h"
#include "rewrite/oracle/oracle.h"
#include "rulesets/plugin/command.h"

namespace torc {

struct Plugin {
  // Follows `oracle` in a rule file, and `torc` on the command line.
  std::string name;
  std::string summary;
  // An error says what arguments were expected; the grammar adds the place.
  std::function<absl::StatusOr<std::shared_ptr<const Oracle>>(
      std::span<const std::int64_t> arguments)>
      make_oracle;
  // Each is named "NAME something". May be null.
  std::function<Commands()> make_commands;
};

}  // namespace torc

#endif  // TORC_RULESETS_PLUGIN_PLUGIN_H_
