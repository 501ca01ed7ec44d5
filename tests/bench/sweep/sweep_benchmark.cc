// Letters a second that a sweep reduces, without input and output, on random
// words over two of kbmag's examples. $TORC_CORPUS names their folder.

#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "benchmark/benchmark.h"
#include "grammar/kbmag/read.h"
#include "rewrite/sweep/sweeper.h"
#include "tests/support/files.h"
#include "tests/support/small_words.h"

namespace torc {
namespace {

void SweepRandomWords(benchmark::State& state, const std::string& example) {
  const auto path =
      testing::CorpusPath("kbmag/completed/" + example + ".kbprog");
  if (!path) {
    state.SkipWithError("the example is absent");
    return;
  }
  const System system = ReadKbmag({*path, testing::ReadFile(*path)}).value();
  const Sweeper sweeper(system);

  // Too many for a branch predictor to learn.
  constexpr std::int64_t kLetters = 4'000'000;
  std::mt19937 random(1);
  std::vector<Word> words(kLetters / state.range(0));
  for (Word& word : words) {
    word = testing::RandomWord(system.alphabet.size(), state.range(0), random);
  }
  Sweeper::Buffers buffers;
  Word reduced;
  while (state.KeepRunning()) {
    for (const Word& word : words) {
      reduced = word;
      benchmark::DoNotOptimize(sweeper.Reduce(reduced, buffers));
    }
  }
  state.SetItemsProcessed(state.iterations() * kLetters);
}

void ThreeLengths(benchmark::internal::Benchmark* benchmark) {
  benchmark->Arg(100)->Arg(10'000)->Arg(1'000'000);
  benchmark->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(SweepRandomWords, m11, "m11")->Apply(ThreeLengths);
BENCHMARK_CAPTURE(SweepRandomWords, 237, "237")->Apply(ThreeLengths);

}  // namespace
}  // namespace torc

BENCHMARK_MAIN();
