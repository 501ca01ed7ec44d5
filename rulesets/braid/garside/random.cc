#include "rulesets/braid/garside/random.h"

#include <utility>

#include "boost/multiprecision/cpp_int.hpp"

namespace torc::braid {
namespace {

using Natural =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                  boost::multiprecision::et_off>;

// C_0 to C_n, at least.
const std::vector<Natural>& CatalanNumbers(int n) {
  thread_local std::vector<Natural> numbers = {1};
  for (auto i = std::ssize(numbers); i <= n; ++i) {
    numbers.push_back(numbers.back() * (4 * i - 2) / (i + 1));
  }
  return numbers;
}

Natural RandomNatural(const Natural& bound, Random& random) {
  const std::size_t bits = msb(bound) + 1;
  std::vector<std::uint64_t> limbs((bits + 63) / 64);
  Natural number;
  do {
    for (std::uint64_t& limb : limbs) limb = random();
    limbs.front() >>= 64 * limbs.size() - bits;
    import_bits(number, limbs.begin(), limbs.end());
  } while (number >= bound);
  return number;
}

// A sequence is: up, a sequence, down, a sequence. Returns the size of the
// inner one, and leaves in `rank` the rank among those of that shape. Most
// inner sequences are very short or very long, so it counts from both ends.
int InnerSize(int size, Natural& rank, const std::vector<Natural>& catalan) {
  Natural above = catalan[size] - 1 - rank;
  for (int low = 0, high = size - 1;; ++low, --high) {
    const Natural count = catalan[low] * catalan[high];
    if (rank < count) return low;
    if (above < count) {
      rank = count - 1 - above;
      return high;
    }
    rank -= count;
    above -= count;
  }
}

Ballot Unrank(int strands, Natural rank) {
  struct Part {
    int start;
    int size;
    Natural rank;
  };
  const std::vector<Natural>& catalan = CatalanNumbers(strands);
  Ballot ballot(2 * strands);
  std::vector<Part> parts = {{0, strands, std::move(rank)}};
  while (!parts.empty()) {
    Part part = std::move(parts.back());
    parts.pop_back();
    if (part.size == 0) continue;
    const int size = InnerSize(part.size, part.rank, catalan);
    Part inner = {part.start + 1, size, 0};
    Part rest = {part.start + 2 * size + 2, part.size - 1 - size, 0};
    divide_qr(part.rank, catalan[rest.size], inner.rank, rest.rank);
    ballot[part.start] = true;
    parts.push_back(std::move(inner));
    parts.push_back(std::move(rest));
  }
  return ballot;
}

}  // namespace

std::uint64_t RandomBelow(std::uint64_t bound, Random& random) {
  const std::uint64_t surplus = -bound % bound;
  for (;;) {
    if (const std::uint64_t draw = random(); draw >= surplus) {
      return draw % bound;
    }
  }
}

Factor RandomFactor(const Structure& structure, Random& random) {
  const int n = structure.strands();
  if (!structure.is_artin()) {
    return structure.FromPermutation(BallotToPermutation(
        Unrank(n, RandomNatural(CatalanNumbers(n)[n], random))));
  }
  Permutation table = IdentityPermutation(n);
  for (int i = 0; i + 1 < n; ++i) {
    std::swap(table[i], table[i + RandomBelow(n - i, random)]);
  }
  return structure.FromPermutation(table);
}

BraidWord RandomWord(int strands, std::size_t length, Random& random,
                     Signs signs) {
  BraidWord word(strands > 1 ? length : 0);
  for (std::int32_t& letter : word) {
    letter = static_cast<std::int32_t>(1 + RandomBelow(strands - 1, random));
    if (signs == Signs::kBoth && random() % 2 == 0) letter = -letter;
  }
  return word;
}

Ballot BallotOfRank(int strands, std::uint64_t rank) {
  return Unrank(strands, rank);
}

Permutation BallotToPermutation(const Ballot& ballot) {
  // Steps 2i and 2i+1 are the two sides of strand i. Matching steps join the
  // right side of one strand to the left side of the next in its block.
  Permutation table(ballot.size() / 2);
  std::vector<std::size_t> open;
  for (std::size_t step = 0; step < ballot.size(); ++step) {
    if (ballot[step]) {
      open.push_back(step);
      continue;
    }
    const auto [right, left] = step % 2 == 1 ? std::pair(step, open.back())
                                             : std::pair(open.back(), step);
    table[right / 2] = left / 2;
    open.pop_back();
  }
  return table;
}

}  // namespace torc::braid
