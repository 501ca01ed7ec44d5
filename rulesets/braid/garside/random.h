// Uniformly random factors and words: section 5 of Cha et al. (2001).
//
// A factor in bands is drawn as a number below the Catalan number C_n, exactly.
// That is the rank of a ballot sequence, which is a non-crossing partition.

#ifndef TORC_RULESETS_BRAID_GARSIDE_RANDOM_H_
#define TORC_RULESETS_BRAID_GARSIDE_RANDOM_H_

#include <cstddef>
#include <cstdint>
#include <random>
#include <vector>

#include "rulesets/braid/garside/structure.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

// A seed gives the same draws with every standard library.
using Random = std::mt19937_64;

// One of 0 to bound - 1.
std::uint64_t RandomBelow(std::uint64_t bound, Random& random);

// Each of the n! or C_n factors is as likely as any other, 1 and Delta too.
Factor RandomFactor(const Structure& structure, Random& random);

enum class Signs { kPositive, kBoth };

// Independent letters. On one strand there are none, and the word is empty.
BraidWord RandomWord(int strands, std::size_t length, Random& random,
                     Signs signs = Signs::kBoth);

// n steps up (true) and n down, of which no prefix has more down than up.
using Ballot = std::vector<bool>;

// Algorithm 6, with ranks from 0 to C_n - 1.
Ballot BallotOfRank(int strands, std::uint64_t rank);
// Algorithm 7: the table of a factor in bands.
Permutation BallotToPermutation(const Ballot& ballot);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_RANDOM_H_
