#include "rulesets/braid/conjugacy/rigid_power.h"

#include <utility>

#include "rulesets/braid/conjugacy/cycling.h"

namespace torc::braid {
namespace {

// Nothing if cycling repeats itself first, as found by Brent's method.
std::optional<std::int64_t> CyclingsToRigid(Braid x, Meter& meter) {
  Braid mark = x;
  std::int64_t cyclings = 0;
  while (!IsRigid(x)) {
    Cycle(x);
    ++cyclings;
    if (!meter.Spend(PassCost(x)) || x == mark) return std::nullopt;
    if ((cyclings & (cyclings - 1)) == 0) mark = x;
  }
  return cyclings;
}

}  // namespace

std::optional<RigidPower> LeastRigidPower(const Braid& x, std::int64_t most,
                                          Meter& meter) {
  Braid short_x = x;
  if (!SlideToCircuit(short_x, meter)) return std::nullopt;
  Braid power(x.structure());
  Braid short_power = power;
  for (std::int64_t exponent = 1; exponent <= most; ++exponent) {
    if (!power.Multiply(x, meter) || !short_power.Multiply(short_x, meter) ||
        !meter.Keep(4 * short_x.length() * x.structure().width())) {
      break;
    }
    Braid slid = short_power;
    if (!meter.Spend(PassCost(slid)) || !SlideToCircuit(slid, meter)) break;
    if (!IsRigid(slid)) continue;
    const std::optional<std::int64_t> cyclings = CyclingsToRigid(power, meter);
    if (!cyclings) continue;
    Braid trail(x.structure());
    for (std::int64_t i = 0; i < *cyclings; ++i) {
      if (!meter.Spend(PassCost(power))) return std::nullopt;
      Cycle(power, &trail);
    }
    return RigidPower{exponent, *cyclings, std::move(power), std::move(trail)};
  }
  return std::nullopt;
}

}  // namespace torc::braid
