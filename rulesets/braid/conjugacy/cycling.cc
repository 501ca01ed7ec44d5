#include "rulesets/braid/conjugacy/cycling.h"

#include <optional>

namespace torc::braid {

Factor InitialFactor(const Braid& x) {
  return x.length() == 0 ? x.structure().identity() : Factor(x.Leading(0));
}

Factor FinalFactor(const Braid& x) {
  return x.length() == 0 ? x.structure().delta() : x.FactorAt(x.length() - 1);
}

Factor PreferredPrefix(const Braid& x) {
  const Structure& structure = x.structure();
  return structure.Meet(InitialFactor(x), structure.Complement(FinalFactor(x)));
}

bool IsRigid(const Braid& x) {
  return PreferredPrefix(x) == x.structure().identity();
}

std::size_t Rigidity(const Braid& x) {
  Braid longer = x;
  longer.Multiply(InitialFactor(x));
  if (longer.inf() != x.inf()) return 0;
  std::size_t kept = 0;
  while (kept < x.length() && longer.Leading(kept) == x.Leading(kept)) ++kept;
  return kept;
}

void Cycle(Braid& x, Braid* trail) {
  if (x.length() == 0) return;
  const Factor initial(x.Leading(0));
  x.DropPrefix(initial);
  x.Multiply(initial);
  if (trail != nullptr) trail->Multiply(initial);
}

void Decycle(Braid& x, Braid* trail) {
  if (x.length() == 0) return;
  const Factor last = FinalFactor(x);
  x.Divide(last);
  x.LeftMultiply(last);
  if (trail != nullptr) trail->Divide(last);
}

bool Slide(Braid& x, Braid* trail) {
  const Factor prefix = PreferredPrefix(x);
  if (prefix == x.structure().identity()) return false;
  x.DropPrefix(prefix);
  x.Multiply(prefix);
  if (trail != nullptr) trail->Multiply(prefix);
  return true;
}

bool SlideToCircuit(Braid& x, Meter& meter, Braid* trail) {
  // Brent's search for a repeat, begun afresh whenever x gets shorter.
  std::optional<Braid> mark;
  std::size_t steps = 0;
  for (std::size_t length = x.length(); Slide(x, trail);) {
    if (!meter.Spend(PassCost(x))) return false;
    if (x.length() < length) {
      length = x.length();
      steps = 0;
    } else if (mark && x == *mark) {
      break;
    } else if (++steps; (steps & (steps - 1)) == 0) {
      mark = x;
    }
  }
  return true;
}

}  // namespace torc::braid
