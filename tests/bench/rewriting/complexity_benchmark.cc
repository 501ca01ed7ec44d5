// The steps of Algorithm 3.2 against the length L and the strands n.
//
// Each row doubles L or n and gives the steps at each size, and the slope of a
// least-squares line through the last three on log-log axes. `random` is the
// mean over 10 seeded words with inverses. `worst` is the most that was found:
// the best of all words x..x y..y and xy..xy, then 200 tries to change a
// letter.

#include <algorithm>
#include <cmath>
#include <random>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "benchmark/benchmark.h"
#include "rewrite/run/reducer.h"
#include "tests/rules/rules.h"
#include "tests/support/small_words.h"

namespace torc::testing {
namespace {

struct Size {
  int strands;
  std::size_t length;
};

class StepCount {
 public:
  explicit StepCount(Size size)
      : system_(LoadSystem("braid/wn", {{"n", size.strands}})),
        reducer_(system_, *system_.FindStrategy("word")),
        letters_(system_.alphabet.size()),
        length_(size.length) {}

  double Random() {
    constexpr int kWords = 10;
    double total = 0;
    for (int i = 0; i < kWords; ++i)
      total += Of(RandomWord(letters_, length_, random_));
    return total / kWords;
  }

  double Worst() {
    constexpr int kChanges = 200;
    Word worst;
    double most = -1;
    const auto attempt = [&](const Word& word) {
      if (const double steps = Of(word); steps >= most) {
        most = steps;
        worst = word;
      }
    };
    for (const Word& pair : AllWords(letters_, 2)) {
      if (pair.size() < 2) continue;
      attempt(Word(length_ / 2, pair[0]) + Word(length_ / 2, pair[1]));
      Word alternating;
      while (alternating.size() < length_) alternating += pair;
      attempt(alternating);
    }
    for (int i = 0; i < kChanges; ++i) {
      Word changed = worst;
      changed[random_() % length_] = random_() % letters_;
      attempt(changed);
    }
    return most;
  }

 private:
  double Of(const Word& word) {
    const Reduction reduction = reducer_.Reduce(word);
    return reduction.finished() ? reduction.steps : NAN;
  }

  System system_;
  Reducer reducer_;
  std::size_t letters_;
  std::size_t length_;
  std::mt19937 random_;
};

void Complexity(benchmark::State& state, bool worst,
                const std::vector<Size>& sizes) {
  const bool by_length = sizes[0].strands == sizes[1].strands;
  std::vector<double> steps;
  std::string label;
  while (state.KeepRunning()) {
    for (const Size size : sizes) {
      StepCount count(size);
      steps.push_back(worst ? count.Worst() : count.Random());
      absl::StrAppend(&label, by_length ? size.length : size.strands, ":",
                      std::llround(steps.back()), " ");
    }
  }
  // Through three evenly spaced points, the fitted slope is that of the ends.
  state.counters["exponent"] =
      std::log2(steps.back() / steps[steps.size() - 3]) / 2;
  state.SetLabel(label);
}

std::vector<Size> Lengths(int strands, std::size_t longest) {
  return {{strands, longest / 8},
          {strands, longest / 4},
          {strands, longest / 2},
          {strands, longest}};
}

std::vector<Size> Strands(std::size_t length) {
  return {{3, length}, {6, length}, {12, length}};
}

void Once(benchmark::internal::Benchmark* row) {
  row->Iterations(1)->Unit(benchmark::kSecond);
}

BENCHMARK_CAPTURE(Complexity, random_L_at_n4, false, Lengths(4, 1024))
    ->Apply(Once);
BENCHMARK_CAPTURE(Complexity, random_L_at_n8, false, Lengths(8, 64))
    ->Apply(Once);
BENCHMARK_CAPTURE(Complexity, random_n_at_L16, false, Strands(16))->Apply(Once);
BENCHMARK_CAPTURE(Complexity, worst_L_at_n4, true, Lengths(4, 64))->Apply(Once);
BENCHMARK_CAPTURE(Complexity, worst_L_at_n6, true, Lengths(6, 16))->Apply(Once);
BENCHMARK_CAPTURE(Complexity, worst_n_at_L2, true, Strands(2))->Apply(Once);

}  // namespace
}  // namespace torc::testing
