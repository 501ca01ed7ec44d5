#include "rulesets/library/plugins.h"

#include "rulesets/braid/plugin/plugin.h"
#include "rulesets/permutation/plugin.h"

namespace torc {

const std::vector<Plugin>& Plugins() {
  static const std::vector<Plugin> plugins = {braid::BraidPlugin(),
                                              permutation::PermutationPlugin()};
  return plugins;
}

}  // namespace torc
