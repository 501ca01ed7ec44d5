#include "rulesets/braid/conjugacy/periodic.h"

#include <numeric>
#include <vector>

#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/summit_graph.h"

namespace torc::braid {
namespace {

// The lowest strand of each block that has more than one.
std::vector<Strand> BlockStarts(const Permutation& table) {
  std::vector<Strand> starts;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (table[i] < i) starts.push_back(table[i]);
  }
  return starts;
}

// x is conjugate to epsilon^d for a divisor d of n - 1, and is one factor times
// delta^d. Moving a block of the factor from the front to the back turns it by
// d places, and within (n - 1) / d turns it meets another block.
bool MergeBlocks(Braid& x, Braid& trail, Meter& meter) {
  const Structure& bands = x.structure();
  for (;;) {
    const Permutation table = bands.ToPermutation(x.Leading(0));
    const std::vector<Strand> starts = BlockStarts(table);
    if (starts.size() == 1) return true;
    Permutation alone = IdentityPermutation(bands.strands());
    for (Strand i = starts[0]; alone[i] == i; i = table[i]) alone[i] = table[i];
    Factor block = bands.FromPermutation(alone);
    do {
      if (!meter.Spend(4 * PassCost(x))) return false;
      x.Conjugate(block);
      trail.Multiply(block);
      block = bands.Tau(block, -x.inf());
    } while (BlockStarts(bands.ToPermutation(x.Leading(0))).size() ==
             starts.size());
  }
}

}  // namespace

bool IsPeriodic(const Braid& x) {
  if (x.length() != 1) return x.length() == 0;
  // delta^n and epsilon^(n-1) are the full twist, of n(n-1) letters.
  const int n = x.structure().strands();
  const std::int64_t sum = ExponentSum(x);
  return (sum % (n - 1) == 0 && Power(x, n).length() == 0) ||
         (sum % n == 0 && Power(x, n - 1).length() == 0);
}

std::optional<Braid> ToStandardPeriodic(Braid x, Meter& meter) {
  Braid trail(x.structure());
  if (!SlideToCircuit(x, meter, &trail)) return std::nullopt;
  if (x.length() == 0) return trail;
  // Up to the centre, epsilon^k and epsilon^gcd(k, n-1) are powers of each
  // other, so that one conjugator serves both.
  const int order = x.structure().strands() - 1;
  const std::int64_t k = (ExponentSum(x) / (order + 1) % order + order) % order;
  std::int64_t exponent = 1;
  while (exponent * k % order != std::gcd(k, order)) ++exponent;
  x = Power(x, exponent);
  if (!SlideToCircuit(x, meter, &trail) || !MergeBlocks(x, trail, meter) ||
      !MoveToLeast(x, Summit::kSuper, meter, &trail)) {
    return std::nullopt;
  }
  return trail;
}

}  // namespace torc::braid
