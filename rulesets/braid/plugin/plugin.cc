#include "rulesets/braid/plugin/plugin.h"

#include "rulesets/braid/plugin/oracle.h"

namespace torc::braid {

Plugin BraidPlugin() {
  return {"braid", "Compute in the braid groups", MakeBraidOracle, nullptr};
}

}  // namespace torc::braid
