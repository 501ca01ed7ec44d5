// The plugins that are built in.

#ifndef TORC_RULESETS_LIBRARY_PLUGINS_H_
#define TORC_RULESETS_LIBRARY_PLUGINS_H_

#include <vector>

#include "rulesets/plugin/plugin.h"

namespace torc {

const std::vector<Plugin>& Plugins();

}  // namespace torc

#endif  // TORC_RULESETS_LIBRARY_PLUGINS_H_
