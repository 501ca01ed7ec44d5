#include "rulesets/braid/garside/word.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>

namespace torc::braid {

Permutation IdentityPermutation(int strands) {
  Permutation table(strands);
  std::iota(table.begin(), table.end(), Strand{0});
  return table;
}

Permutation PermutationOf(int strands, BraidWordView word) {
  Permutation table = IdentityPermutation(strands);
  for (std::size_t k = word.size(); k-- > 0;) {
    const int i = std::abs(word[k]);
    std::swap(table[i - 1], table[i]);
  }
  return table;
}

std::int64_t ExponentSum(BraidWordView word) {
  std::int64_t sum = 0;
  for (const std::int32_t letter : word) sum += letter > 0 ? 1 : -1;
  return sum;
}

BraidWord InverseWord(BraidWordView word) {
  BraidWord inverse(word.rbegin(), word.rend());
  for (std::int32_t& letter : inverse) letter = -letter;
  return inverse;
}

void Append(BraidWord& word, BraidWordView more, int shift) {
  for (const std::int32_t letter : more) {
    word.push_back(letter > 0 ? letter + shift : letter - shift);
  }
}

BraidWord ConjugateWord(BraidWordView u, BraidWordView c) {
  BraidWord word = InverseWord(c);
  Append(word, u);
  Append(word, c);
  return word;
}

BraidWord Cancelled(BraidWordView word) {
  int highest = 0;
  for (const std::int32_t letter : word) {
    highest = std::max(highest, std::abs(letter));
  }
  // For each generator, a linked stack of the places where it still stands.
  std::vector<std::int64_t> top(highest + 2, -1);
  std::vector<std::int64_t> below(word.size());
  BraidWord result(word.begin(), word.end());
  for (std::int64_t place = 0; place < std::ssize(word); ++place) {
    const int i = std::abs(word[place]);
    const std::int64_t last = top[i];
    if (last > std::max(top[i - 1], top[i + 1]) && word[last] == -word[place]) {
      result[last] = result[place] = 0;
      top[i] = below[last];
    } else {
      below[place] = std::exchange(top[i], place);
    }
  }
  std::erase(result, 0);
  return result;
}

}  // namespace torc::braid
