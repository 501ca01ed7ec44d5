// The braid plugin: `oracle braid(n)` and `torc braid`.

#ifndef TORC_RULESETS_BRAID_PLUGIN_PLUGIN_H_
#define TORC_RULESETS_BRAID_PLUGIN_PLUGIN_H_

#include "rulesets/plugin/plugin.h"

namespace torc::braid {

Plugin BraidPlugin();

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_PLUGIN_PLUGIN_H_
