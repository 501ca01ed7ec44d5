#include "rewrite/system/strategy.h"

#include <algorithm>

namespace torc {

bool Tactic::Contains(Kind wanted) const {
  return kind == wanted ||
         std::any_of(parts.begin(), parts.end(),
                     [&](const Tactic& part) { return part.Contains(wanted); });
}

Strategy AnyOrder(Shape shape) {
  return {"repeat any", shape, {Tactic::Kind::kRepeat, {}, {Tactic()}}};
}

}  // namespace torc
