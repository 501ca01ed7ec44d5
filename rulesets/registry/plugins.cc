#include "rulesets/registry/plugins.h"

#include "rulesets/braid/plugin/plugin.h"

namespace torc {

const std::vector<Plugin>& Plugins() {
  static const std::vector<Plugin> plugins = {braid::BraidPlugin()};
  return plugins;
}

}  // namespace torc
