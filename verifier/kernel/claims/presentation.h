// Rules that derive every equality of the oracle's group G.
//
// Write s ~ t if local steps, forwards or backwards, lead from one string with
// counters to another. This respects products, so the classes form a monoid Q.
// Choose any term to spell each generator and each inverse. The premise is that
// the two sides of each of these laws join by local steps on strings:
//
//  1. g g^-1 = 1 and g^-1 g = 1, spelled out, for each generator g;
//  2. each relation of the oracle's presentation, spelled out;
//  3. each letter, and its meaning spelled out.
//
// By 1 and 2, spelling is a homomorphism from G to Q. By 3 it takes the meaning
// of a word to the class of that word. So u ~ v for words that are equal in G.
// Words start with their counters at 0, so counters need no law of their own.
//
// If c^-1 u c = v in G, then C' u C ~ v, where C and C' spell c and c^-1. As a
// cycle C' u C is u C C', and u C C' ~ u. A local step on a string is a step on
// its cycle, so steps on cycles lead from u to v, forwards or backwards.

#ifndef TORC_VERIFIER_KERNEL_CLAIMS_PRESENTATION_H_
#define TORC_VERIFIER_KERNEL_CLAIMS_PRESENTATION_H_

#include <array>
#include <map>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/oracle/oracle.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

using Spellings = std::map<Generator, naive::Term>;

struct GroupLaw {
  std::string name;
  std::array<naive::Term, 2> sides;
};

// The laws above, in a fixed order.
absl::StatusOr<std::vector<GroupLaw>> GroupLaws(const System& system,
                                                const Spellings& spellings);

struct PresentationEvidence {
  Spellings spellings;
  // For each law, the steps from each side.
  std::vector<std::array<std::vector<Redex>, 2>> joins;
};

absl::StatusOr<Lemma> CheckPresentation(const System& system,
                                        const PresentationEvidence& evidence);

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CLAIMS_PRESENTATION_H_
