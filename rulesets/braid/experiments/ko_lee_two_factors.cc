// How often sigma_i is a prefix of the product of two factors: Lemma 2.1 beside
// a count of all pairs of factors, or of 10,000 a trial.

#include <cmath>
#include <cstddef>
#include <vector>

#include "absl/strings/str_cat.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/experiments/descent_bounds.h"

namespace torc::braid {
namespace {

class TwoFactorsExperiment final : public Experiment {
 public:
  // D(n, 2, i) = D(n, 2, n - i), so half of the generators are enough.
  explicit TwoFactorsExperiment(const ExperimentSettings& settings)
      : repeats_(settings.repeats) {
    for (int n = 2; n <= (settings.quick ? 5 : 7); ++n) {
      for (int i = 1; i <= n / 2; ++i) counted_.push_back({n, i});
    }
    for (const int n : {10, 20, 50}) {
      for (const int i : {1, 2, n / 2}) sampled_.push_back({n, i});
      if (settings.quick) break;
    }
  }

  std::vector<TrialColumn> Columns() const override {
    return {{"n"}, {"i"}, {"pairs"}, {"descents"}};
  }

  std::size_t Trials() const override {
    return counted_.size() + sampled_.size() * repeats_;
  }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const bool all = trial.index < counted_.size();
    const auto [n, i] =
        all ? counted_[trial.index]
            : sampled_[(trial.index - counted_.size()) / repeats_];
    const Structure& structure = Structure::Artin(n);
    const Factor atom = structure.Atom(i - 1);
    TrialRow row = {1.0 * n, 1.0 * i, 0, 0};
    const auto count = [&](Factor head, Factor rest) {
      structure.kernel().Weigh(head.bytes(), rest.bytes());
      row[kPairs] += 1;
      row[kDescents] += structure.IsPrefix(atom, head) ? 1 : 0;
    };
    if (all) {
      std::vector<Factor> factors;
      for (const Permutation& table : AllFactors(Generators::kArtin, n)) {
        factors.push_back(structure.FromPermutation(table));
      }
      for (const Factor& first : factors) {
        if (trial.deadline.Passed()) break;
        for (const Factor& second : factors) count(first, second);
      }
    }
    for (int pair = 0; !all && pair < kSampledPairs; ++pair) {
      const Factor first = RandomFactor(structure, trial.random);
      count(first, RandomFactor(structure, trial.random));
    }
    return row;
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    FindingsTable exact = {
        "counted",
        "D(n, 2, i) over all pairs of factors",
        {"n", "i", "pairs", "descents", "share", "lemma_2_1", "excess"}};
    FindingsTable sample = {"sampled",
                            "D(n, 2, i) over random pairs",
                            {"n", "i", "share", "lemma_2_1"}};
    Plot plot = {"The true D(n, 2, i) less that of Lemma 2.1",
                 {"strands n"},
                 {"excess"}};
    for (std::size_t j = 0; j < counted_.size(); ++j) {
      const auto [n, i] = counted_[j];
      const double pairs = rows[j][kPairs];
      const double share = rows[j][kDescents] / pairs;
      const double lemma = TwoFactorDescentChance(n, i);
      // Less than this is the formula's rounding error.
      const double excess = std::abs(share - lemma) < 1e-12 ? 0 : share - lemma;
      exact.rows.push_back({n,
                            i,
                            {pairs, 1},
                            {rows[j][kDescents], 1},
                            {share, 6},
                            {lemma, 6},
                            excess});
      if (i > std::ssize(plot.series)) {
        plot.series.push_back({absl::StrCat("i = ", i), i - 1});
      }
      plot.series[i - 1].points.emplace_back(n, excess);
    }
    for (std::size_t j = 0; j < sampled_.size(); ++j) {
      const auto [n, i] = sampled_[j];
      double descents = 0;
      for (const TrialRow& row :
           rows.subspan(counted_.size() + j * repeats_, repeats_)) {
        descents += row[kDescents];
      }
      const Estimate share = EstimateProportion(
          descents, kSampledPairs * static_cast<double>(repeats_));
      sample.rows.push_back(
          {n, i, {share, 4}, {TwoFactorDescentChance(n, i), 4}});
    }
    return {{exact, sample}, {plot}};
  }

 private:
  struct Place {
    int n;
    int i;
  };

  static constexpr int kSampledPairs = 10'000;
  static constexpr std::size_t kPairs = 2;
  static constexpr std::size_t kDescents = 3;

  std::size_t repeats_;
  std::vector<Place> counted_;
  std::vector<Place> sampled_;
};

}  // namespace

ExperimentEntry TwoFactorsEntry() {
  return {"two-factors", "Ko and Lee: Lemma 2.1 beside exact counts", 1, 1,
          200,           MakeExperiment<TwoFactorsExperiment>};
}

}  // namespace torc::braid
