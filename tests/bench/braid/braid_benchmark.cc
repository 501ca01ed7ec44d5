// The Garside code beside libbraiding, on one thread and in CPU time.
//
//     tests_bench_braid [FOLDER] [--benchmark_filter=...]
//
// With the folder of a braid corpus, it first checks every answer there, and
// also times the hard pairs. Each row is the mean over a few seeded inputs.
// `ratio` is libbraiding's time over ours; if libbraiding was stopped, the row
// says so and the ratio is a lower bound.

#include <algorithm>
#include <ctime>
#include <exception>
#include <functional>
#include <iostream>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "benchmark/benchmark.h"
#include "corpus.h"
#include "peak_memory.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/garside/random.h"
#include "rulesets/braid/oracle/oracle.h"
#include "tests/libbraiding/libbraiding.h"
#include "tests/support/files.h"

namespace torc::braid {
namespace {

namespace peer = testing::libbraiding;

constexpr int kPeerSeconds = 30;

double CpuSeconds() {
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

// Both sides do the same `jobs` jobs. `target` is the ratio that we aim at, or
// 0 if there is none.
void Compare(const std::string& name, std::size_t jobs, double target,
             const std::function<bool()>& ours,
             const std::function<std::optional<double>()>& theirs) {
  const auto kept = std::make_shared<std::optional<std::optional<double>>>();
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    if (!*kept) *kept = theirs();
    const double start = CpuSeconds();
    while (state.KeepRunningBatch(static_cast<int>(jobs))) {
      if (!ours()) return state.SkipWithError("a wrong answer");
    }
    const double each = (CpuSeconds() - start) / state.iterations();
    const double peer_each = (*kept)->value_or(kPeerSeconds) / jobs;
    state.counters["libbraiding_ms"] = 1e3 * peer_each;
    state.counters["ratio"] = peer_each / each;
    if (target > 0) state.counters["target"] = target;
    if (!**kept) state.SetLabel("libbraiding was stopped");
  })->Unit(benchmark::kMillisecond);
}

void CompareForms(Generators generators, int strands, double target) {
  Random random(1);
  const peer::Words words = {RandomWord(strands, 10'000, random)};
  const Structure& structure = Structure::Of(generators, strands);
  Compare(
      absl::StrCat(structure.is_artin() ? "nf" : "band", "/n:", strands), 1,
      target,
      [words, &structure] {
        return NormalForm(structure, words[0]).length() > 0;
      },
      [words, strands, &structure] {
        return structure.is_artin()
                   ? peer::NormalFormSeconds(strands, words, kPeerSeconds)
                   : peer::BandFormSeconds(strands, words, kPeerSeconds);
      });
}

void CompareProducts() {
  constexpr int kStrands = 250;
  const Structure& artin = Structure::Artin(kStrands);
  Random random(2);
  std::vector<peer::Tables> products(100, peer::Tables(40));
  for (peer::Tables& tables : products) {
    for (auto& table : tables)
      table = artin.ToPermutation(RandomFactor(artin, random));
  }
  const auto multiply = [&artin](const peer::Tables& tables) {
    Braid x(artin);
    for (const auto& table : tables) x.Multiply(artin.FromPermutation(table));
    return x.length() > 0;
  };
  Compare(
      "factors/n:250", products.size(), 2,
      [=] { return std::all_of(products.begin(), products.end(), multiply); },
      [=] { return peer::ProductSeconds(kStrands, products, kPeerSeconds); });
}

void ComparePairs(const std::string& name, int strands, double target,
                  const peer::Pairs& pairs) {
  const auto decide = [strands](const auto& pair) {
    Meter unlimited;
    return DecideConjugacy(strands, pair.first, pair.second, unlimited)
               .conjugate == true;
  };
  Compare(
      absl::StrCat(name, "/n:", strands), pairs.size(), target,
      [=] { return std::all_of(pairs.begin(), pairs.end(), decide); },
      [=] { return peer::ConjugacySeconds(strands, pairs, kPeerSeconds); });
}

// u and c^-1 u c, where u and c are random and equally long.
peer::Pairs ConjugatePairs(int strands, std::size_t letters,
                           std::size_t count) {
  Random random(3);
  peer::Pairs pairs(count);
  for (auto& [u, v] : pairs) {
    u = RandomWord(strands, letters, random);
    v = ConjugateWord(u, RandomWord(strands, letters, random));
  }
  return pairs;
}

// The counters are the growth from a tenth of the letters. The two sizes take
// turns on equally many letters, so that other load falls on both alike.
void Scaling(benchmark::State& state, Generators generators) {
  const auto strands = static_cast<int>(state.range(0));
  const auto letters = static_cast<std::size_t>(state.range(1));
  const Structure& structure = Structure::Of(generators, strands);
  Random random(4);
  const BraidWord word = RandomWord(strands, letters, random);
  const auto normalize = [&](std::size_t parts) {
    for (std::size_t i = 0, size = letters / parts; i < parts; ++i) {
      NormalForm(structure, BraidWordView(word).subspan(i * size, size));
    }
  };
  double whole = 0;
  double tenths = 0;
  while (state.KeepRunning()) {
    const double start = CpuSeconds();
    normalize(1);
    const double middle = CpuSeconds();
    whole += middle - start;
    state.PauseTiming();
    normalize(10);
    tenths += CpuSeconds() - middle;
    state.ResumeTiming();
  }
  const auto bytes = static_cast<double>(PeakBytes([&] { normalize(1); }));
  state.counters["bytes"] = bytes;
  state.counters["memory_growth"] = bytes / PeakBytes([&] { normalize(10); });
  state.counters["time_growth"] = 10 * whole / tenths;
}
BENCHMARK_CAPTURE(Scaling, artin, Generators::kArtin)
    ->ArgNames({"n", "letters"})
    ->ArgsProduct({{4, 16, 100}, {10'000, 100'000, 1'000'000}})
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Scaling, band, Generators::kBand)
    ->ArgNames({"n", "letters"})
    ->ArgsProduct({{16}, {10'000, 100'000, 1'000'000}})
    ->Unit(benchmark::kMillisecond);

// What `verify` asks, of words of 12 letters.
void OracleKeys(benchmark::State& state, bool of_classes) {
  const std::int64_t strands = state.range(0);
  const auto oracle = *MakeBraidOracle({&strands, 1});
  Random random(5);
  std::vector<BraidWord> words(1 << 14);
  for (BraidWord& word : words)
    word = RandomWord(static_cast<int>(strands), 12, random);
  const Deadline never;
  for (std::size_t i = 0; state.KeepRunning(); ++i) {
    const BraidWord& word = words[i % words.size()];
    benchmark::DoNotOptimize(of_classes ? *oracle->ConjugacyKey(word, never)
                                        : oracle->Key(word));
  }
}
BENCHMARK_CAPTURE(OracleKeys, equality, false)->ArgName("n")->DenseRange(3, 6);
BENCHMARK_CAPTURE(OracleKeys, conjugacy, true)->ArgName("n")->DenseRange(3, 6);

int RunBenchmarks(const std::vector<std::string>& arguments) {
  if (arguments.size() > 1) {
    std::cerr << "usage: tests_bench_braid [FOLDER] [--benchmark_...]\n";
    return 2;
  }
  CompareForms(Generators::kArtin, 4, 2500);
  CompareForms(Generators::kArtin, 16, 550);
  CompareForms(Generators::kArtin, 100, 165);
  CompareForms(Generators::kBand, 16, 120);
  CompareProducts();
  ComparePairs("conjugacy", 8, 30, ConjugatePairs(8, 100, 50));
  ComparePairs("conjugacy", 20, 60, ConjugatePairs(20, 1000, 3));
  if (!arguments.empty()) {
    const std::filesystem::path folder = arguments[0];
    if (!CheckCorpus(folder)) return 1;
    for (const auto& row : testing::ReadTable(folder / "hard_pairs.tsv")) {
      const int n = std::stoi(row[1]);
      ComparePairs("hard/" + row[0], n, 0,
                   {{CorpusWord(row[2], n), CorpusWord(row[3], n)}});
    }
  }
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}

}  // namespace
}  // namespace torc::braid

int main(int argc, char** argv) {
  try {
    benchmark::Initialize(&argc, argv);
    return torc::braid::RunBenchmarks({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 2;
  }
}
