// Canonical factors in band generators, which are non-crossing partitions.
//
// The block t > s > ... > r is the descending cycle a(t,s) ... a(.,r), and it
// takes each of its strands to the next higher, and the highest to the lowest.
// A cycle table gives, for each strand, the highest in its block. These are
// Algorithms 1, 2 and 4 of Cha et al. (2001), whose permutation tables are the
// inverses of ours. Each takes O(n) steps.

#ifndef TORC_RULESETS_BRAID_GARSIDE_PARTITION_H_
#define TORC_RULESETS_BRAID_GARSIDE_PARTITION_H_

#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// Whether the cycles of a permutation rise from their least strands, and do
// not cross: that is a factor in bands.
bool IsNonCrossing(const Permutation& table);

void ToCycleTable(int strands, const Strand* permutation, Strand* cycles);
void FromCycleTable(int strands, const Strand* cycles, Strand* permutation);

// The common refinement, which is the meet on the left and on the right. It
// takes and gives permutation tables, whose cycles serve as the paper's
// buckets.
void PartitionMeet(int strands, const Strand* a, const Strand* b, Strand* out);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_PARTITION_H_
