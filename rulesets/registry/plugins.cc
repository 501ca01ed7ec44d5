#include "rulesets/registry/plugins.h"

namespace torc {

const std::vector<Plugin>& Plugins() {
  static const std::vector<Plugin> plugins = {};
  return plugins;
}

}  // namespace torc
