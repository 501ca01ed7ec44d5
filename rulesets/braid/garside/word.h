// Words in Artin's generators: i stands for sigma_i, and -i for its inverse.

#ifndef TORC_RULESETS_BRAID_GARSIDE_WORD_H_
#define TORC_RULESETS_BRAID_GARSIDE_WORD_H_

#include <cstdint>
#include <span>
#include <vector>

namespace torc::braid {

inline constexpr int kMaxStrands = 4096;

using BraidWord = std::vector<std::int32_t>;
using BraidWordView = std::span<const std::int32_t>;

// A position, counted from 0.
using Strand = std::uint16_t;
// The strand that starts at position i ends at position table[i].
using Permutation = std::vector<Strand>;

Permutation IdentityPermutation(int strands);
Permutation PermutationOf(int strands, BraidWordView word);
std::int64_t ExponentSum(BraidWordView word);

BraidWord InverseWord(BraidWordView word);
// Appends `more` with every index raised by `shift`.
void Append(BraidWord& word, BraidWordView more, int shift = 0);
// c^-1 u c.
BraidWord ConjugateWord(BraidWordView u, BraidWordView c);
// Cancels each letter against an inverse that only commuting letters keep from
// it. The result is freely reduced. Linear time.
BraidWord Cancelled(BraidWordView word);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_GARSIDE_WORD_H_
