// Cycling, decycling and sliding: the conjugations that simplify a braid.
//
// None lowers the infimum or raises the supremum. Sliding is from Gebhardt and
// Gonzalez-Meneses, "The cyclic sliding operation in Garside groups" (2010).

#ifndef TORC_RULESETS_BRAID_CONJUGACY_CYCLING_H_
#define TORC_RULESETS_BRAID_CONJUGACY_CYCLING_H_

#include <cstddef>

#include "rewrite/limits/meter.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

// For x = Delta^p f_1 ... f_k: tau^-p(f_1), and f_k. If k = 0: 1, and Delta.
Factor InitialFactor(const Braid& x);
Factor FinalFactor(const Braid& x);
// What the final factor could take from the initial one.
Factor PreferredPrefix(const Braid& x);

// Whether the form is left-weighted around the circle too. Ko and Lee say
// "cyclically weighted". Powers of Delta are rigid.
bool IsRigid(const Braid& x);
// How many of its first factors x keeps when it is multiplied by its initial
// factor. It is the length just when x is rigid.
std::size_t Rigidity(const Braid& x);

// Each move replaces x by c^-1 x c, and multiplies `trail`, if given, by c on
// the right. Here c is the initial factor, the inverse of the final factor, and
// the preferred prefix. Slide returns false if x is rigid.
void Cycle(Braid& x, Braid* trail = nullptr);
void Decycle(Braid& x, Braid* trail = nullptr);
bool Slide(Braid& x, Braid* trail = nullptr);

// Slides x until it is on a circuit, and so in every summit set of its class.
// False if the meter ran out.
bool SlideToCircuit(Braid& x, Meter& meter, Braid* trail = nullptr);

// The work of one pass along x, for a Meter.
inline std::uint64_t PassCost(const Braid& x) {
  return (x.length() + 1) * x.structure().strands();
}

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_CYCLING_H_
