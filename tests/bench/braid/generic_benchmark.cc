// What the default method gains by trying the generic one.
//
// The counters are ratios to the time of the default method without that step.
// `now` is the default method. `first` runs the generic method before even the
// cheap invariants, and to its end.

#include <ctime>
#include <iterator>
#include <utility>
#include <vector>

#include "benchmark/benchmark.h"
#include "rulesets/braid/conjugacy/generic.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/garside/random.h"

namespace torc::braid {
namespace {

enum class Draw { kFactors, kLetters };
// No invariant tells a word from its reverse, though few are conjugate to it.
// Only the Burau trace tells it from its product with a pure commutator.
enum class Partner { kConjugate, kReverse, kCommutator, kUnrelated };

std::vector<std::pair<BraidWord, BraidWord>> DrawPairs(const Structure& artin,
                                                       int length, Draw what,
                                                       Partner partner) {
  Random random(3);
  const auto draw = [&] {
    if (what == Draw::kLetters) {
      return RandomWord(artin.strands(), length, random);
    }
    BraidWord word;
    for (int i = 0; i < length; ++i) {
      artin.Spell(RandomFactor(artin, random), word);
    }
    return word;
  };
  std::vector<std::pair<BraidWord, BraidWord>> pairs(10);
  for (auto& [u, v] : pairs) {
    u = draw();
    v = draw();
    if (partner == Partner::kConjugate) v = ConjugateWord(u, v);
    if (partner == Partner::kReverse) v.assign(u.rbegin(), u.rend());
    if (partner == Partner::kCommutator) {
      v = u;
      Append(v, BraidWord{1, 1, 2, 2, -1, -1, -2, -2});
    }
  }
  return pairs;
}

void GenericFirst(benchmark::State& state, Draw what, Partner partner) {
  const int n = static_cast<int>(state.range(0));
  const Structure& artin = Structure::Artin(n);
  const auto pairs =
      DrawPairs(artin, static_cast<int>(state.range(1)), what, partner);
  double alone = 0;
  double first = 0;
  double now = 0;
  double decided = 0;
  std::clock_t mark = 0;
  const auto lap = [&mark] {
    const std::clock_t start = std::exchange(mark, std::clock());
    return static_cast<double>(mark - start);
  };
  while (state.KeepRunningBatch(std::ssize(pairs))) {
    for (const auto& [u, v] : pairs) {
      Meter unlimited;
      Meter too_small_for_generic(Deadline(), Meter::kNoLimit, 32 << 20);
      lap();
      DecideConjugacy(n, u, v, too_small_for_generic);
      const double without = lap();
      DecideConjugacy(n, u, v, unlimited);
      now += lap();
      const Decision fast = DecideGenerically(artin, u, v, unlimited);
      first += lap() + (fast.conjugate ? 0 : without);
      alone += without;
      decided += fast.conjugate ? 1 : 0;
    }
  }
  const auto count = static_cast<double>(state.iterations());
  state.counters["without_ms"] = 1e3 * alone / CLOCKS_PER_SEC / count;
  state.counters["decided"] = decided / count;
  state.counters["first"] = first / alone;
  state.counters["now"] = now / alone;
}

void FactorSizes(benchmark::internal::Benchmark* sizes) {
  sizes->ArgNames({"n", "k"})->ArgsProduct({{4, 20, 50}, {10, 40}});
}
void LetterSizes(benchmark::internal::Benchmark* sizes) {
  sizes->ArgNames({"n", "letters"})->ArgsProduct({{4, 20, 50}, {1000, 5000}});
}

BENCHMARK_CAPTURE(GenericFirst, conjugate, Draw::kFactors, Partner::kConjugate)
    ->Apply(FactorSizes);
BENCHMARK_CAPTURE(GenericFirst, reverse, Draw::kFactors, Partner::kReverse)
    ->Apply(FactorSizes);
BENCHMARK_CAPTURE(GenericFirst, unrelated, Draw::kFactors, Partner::kUnrelated)
    ->Apply(FactorSizes);
BENCHMARK_CAPTURE(GenericFirst, conjugate, Draw::kLetters, Partner::kConjugate)
    ->Apply(LetterSizes);
BENCHMARK_CAPTURE(GenericFirst, commutator, Draw::kFactors,
                  Partner::kCommutator)
    ->Apply(FactorSizes);
BENCHMARK_CAPTURE(GenericFirst, unrelated, Draw::kLetters, Partner::kUnrelated)
    ->Apply(LetterSizes);

}  // namespace
}  // namespace torc::braid
