// The meet of two permutation braids, by sorting.
//
// Two neighbouring strands cross at the start of the meet just when they cross
// in both braids. So the meet is what any sort does that swaps only such
// neighbours. Thurston's merge sort takes O(n log n) steps: Algorithm 3 of Cha,
// Ko, Lee, Han and Cheon, "An efficient implementation of braid groups" (2001).

#ifndef TORC_RULESETS_BRAID_GARSIDE_WEAK_ORDER_H_
#define TORC_RULESETS_BRAID_GARSIDE_WEAK_ORDER_H_

#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// Both write the inverse of the permutation table of the greatest common prefix
// of `a` and `b`.

// Algorithm 3.
void MergeSortMeet(int strands, const Strand* a, const Strand* b, Strand* out);
// Inserts while that is cheap, which it is if the meet is short, and then
// merges. Returns whether the meet is other than the identity.
bool SortMeet(int strands, const Strand* a, const Strand* b, Strand* out);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_WEAK_ORDER_H_
