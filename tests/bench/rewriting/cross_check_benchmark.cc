// What `verify` does for "Algorithm 3.2" on all positive words of B_4 up to
// length 12, beside libbraiding's normal form alone. One thread, CPU time.
//
// `ratio` is libbraiding's time for a word over ours. libbraiding gets every
// 16th of the same words. `peak_MB` is the whole process's, so run this first.

#include <sys/resource.h>

#include <ctime>

#include "benchmark/benchmark.h"
#include "oneapi/tbb/global_control.h"
#include "tests/libbraiding/libbraiding.h"
#include "tests/rules/rules.h"
#include "tests/support/small_words.h"
#include "verifier/search/exhaustion.h"

namespace torc::testing {
namespace {

constexpr int kStrands = 4;
constexpr std::size_t kLength = 12;

std::optional<double> PeerSecondsPerWord() {
  constexpr std::size_t kStride = 16;
  const std::vector<Word> all = AllWords(kStrands - 1, kLength);
  libbraiding::Words words;
  for (std::size_t i = 1; i < all.size(); i += kStride) {
    libbraiding::Letters& letters = words.emplace_back();
    for (const Letter letter : all[i]) letters.push_back(letter + 1);
  }
  const auto seconds = libbraiding::NormalFormSeconds(kStrands, words);
  return seconds ? std::optional(*seconds / words.size()) : std::nullopt;
}

void CrossCheck(benchmark::State& state) {
  const tbb::global_control one(tbb::global_control::max_allowed_parallelism,
                                1);
  const Claim claim = LoadClaims("braid/wn", {{"n", kStrands}}).back();
  double words = 0;
  const std::clock_t start = std::clock();
  while (state.KeepRunning()) {
    Exhaustion all(claim, SplitReading::kAsWritten,
                   claim.system->alphabet.Positive().letters(), {});
    for (std::size_t length = 0; length <= kLength; ++length) {
      const Tally tally = all.Extend();
      if (!tally.complete || tally.failures + tally.sampled > 0) {
        return state.SkipWithError("not every run of every word agreed");
      }
      words += tally.words;
    }
  }
  const double ours =
      static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / words;
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  const std::optional<double> peer = PeerSecondsPerWord();
  if (!peer) return state.SkipWithError("libbraiding failed");
  state.counters["words"] = words;
  state.counters["torc_us"] = 1e6 * ours;
  state.counters["libbraiding_us"] = 1e6 * *peer;
  state.counters["ratio"] = *peer / ours;
  state.counters["peak_MB"] = usage.ru_maxrss / 1024.0;
}
BENCHMARK(CrossCheck)->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace torc::testing

BENCHMARK_MAIN();
