#include "rulesets/braid/garside/lattice.h"

#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {

Braid Gcd(const Braid& a, const Braid& b) {
  // If a^-1 b = p^-1 q, then a = g p and b = g q.
  return a * ToFraction(a.Inverse() * b).denominator.Inverse();
}

Braid Lcm(const Braid& a, const Braid& b) {
  // If a^-1 b = p q^-1, then a p = b q.
  return a * Reversed(ToFraction(Reversed(a.Inverse() * b)).numerator);
}

Braid RightGcd(const Braid& a, const Braid& b) {
  return Lcm(a.Inverse(), b.Inverse()).Inverse();
}

Braid RightLcm(const Braid& a, const Braid& b) {
  return Gcd(a.Inverse(), b.Inverse()).Inverse();
}

}  // namespace torc::braid
