// Curves that enclose neighbouring strands, and the tubes that they sweep out.
//
// If a braid in Artin's generators takes a round curve to a round curve, then
// so does every prefix of its normal form (Benardete, Gutierrez and Nitecki).
// So round curves can be followed by permutations alone, and cycling and
// sliding keep them.

#ifndef TORC_RULESETS_BRAID_CONJUGACY_ROUND_CURVES_H_
#define TORC_RULESETS_BRAID_CONJUGACY_ROUND_CURVES_H_

#include <optional>
#include <span>
#include <vector>

#include "rulesets/braid/garside/braid.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// Encloses the strands `first` to `last`, counted from 0: more than one, and
// not all. The braid permutes `period` disjoint round curves, this among them.
struct RoundCurve {
  int first = 0;
  int last = 0;
  int period = 0;
};

// One of the widest. x must be in Artin's generators.
std::optional<RoundCurve> FindRoundCurve(const Braid& x);

// The widths of the tubes from left to right: one for each image of `curve`,
// and one for each other strand.
std::vector<int> Tubes(const Braid& x, const RoundCurve& curve);
// The braid of the tubes, which `word` must keep.
BraidWord Collapsed(BraidWordView word, std::span<const int> widths);
// Replaces each strand by so many parallel ones.
BraidWord Cabled(BraidWordView word, std::vector<int> widths);

// Calls `visit` with the position of every strand after each factor of x, until
// it returns false.
template <typename Visit>
void FollowStrands(const Braid& x, Visit visit) {
  Permutation positions = IdentityPermutation(x.structure().strands());
  for (std::size_t k = 0; k < x.length(); ++k) {
    const Permutation table = x.structure().ToPermutation(x.Leading(k));
    for (Strand& position : positions) position = table[position];
    if (!visit(positions)) return;
  }
}

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_CONJUGACY_ROUND_CURVES_H_
