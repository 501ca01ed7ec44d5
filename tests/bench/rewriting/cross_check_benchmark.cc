// What `verify` does for "Algorithm 3.2" on all positive words of B_4 up to
// length 12, beside libbraiding's normal form alone. One thread, CPU time.
//
// `ratio` is libbraiding's time for a word over ours, each the least of ten
// turns. libbraiding gets every 16th of the words. `peak_MB` is the whole
// process's, so run this first.

#include <sys/resource.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <optional>

#include "benchmark/benchmark.h"
#include "oneapi/tbb/global_control.h"
#include "tests/libbraiding/libbraiding.h"
#include "tests/rules/rules.h"
#include "verifier/counterexamples/exhaustive_search.h"

namespace torc::testing {
namespace {

constexpr int kStrands = 4;
constexpr std::size_t kLength = 12;

libbraiding::Words EverySixteenthWord() {
  constexpr std::size_t kStride = 16;
  libbraiding::Words words;
  std::size_t all = 1;
  for (std::size_t length = 1; length <= kLength; ++length) {
    all *= kStrands - 1;
    for (std::size_t place = 0; place < all; place += kStride) {
      libbraiding::Letters& letters = words.emplace_back();
      for (std::size_t rest = place; letters.size() < length;
           rest /= kStrands - 1) {
        letters.push_back(1 + rest % (kStrands - 1));
      }
    }
  }
  return words;
}

// Nothing unless every run of every word agrees with the oracle.
std::optional<double> OurSecondsPerWord(const Claim& claim) {
  const std::clock_t start = std::clock();
  ExhaustiveSearch all(claim, SplitReading::kAsWritten,
                       claim.system->alphabet.Positive().letters(), {});
  double words = 0;
  for (std::size_t length = 0; length <= kLength; ++length) {
    const Tally tally = all.Extend();
    if (!tally.complete || tally.failures + tally.sampled > 0)
      return std::nullopt;
    words += tally.words;
  }
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / words;
}

void CrossCheck(benchmark::State& state) {
  const tbb::global_control one(tbb::global_control::max_allowed_parallelism,
                                1);
  const Claim claim = LoadClaims("braid/wn", {{"n", kStrands}}).back();
  const libbraiding::Words words = EverySixteenthWord();
  double ours = INFINITY;
  double theirs = INFINITY;
  while (state.KeepRunning()) {
    const std::optional<double> each = OurSecondsPerWord(claim);
    const auto peer = libbraiding::NormalFormSeconds(kStrands, words);
    if (!each || !peer) return state.SkipWithError("a side failed");
    ours = std::min(ours, *each);
    theirs = std::min(theirs, *peer / words.size());
  }
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  state.counters["torc_us"] = 1e6 * ours;
  state.counters["libbraiding_us"] = 1e6 * theirs;
  state.counters["ratio"] = theirs / ours;
  state.counters["peak_MB"] = usage.ru_maxrss / 1024.0;
}
BENCHMARK(CrossCheck)->Iterations(10)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace torc::testing

BENCHMARK_MAIN();
