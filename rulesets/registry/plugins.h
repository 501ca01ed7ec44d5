// The plugins that are built in.

#ifndef TORC_RULESETS_REGISTRY_PLUGINS_H_
#define TORC_RULESETS_REGISTRY_PLUGINS_H_

#include <vector>

#include "rulesets/command/plugin.h"

namespace torc {

const std::vector<Plugin>& Plugins();

}  // namespace torc

#endif  // TORC_RULESETS_REGISTRY_PLUGINS_H_
