// How many descents the k-th factor of a random product adds: Table 1 and
// Theorem 2.3 beside sampled d(n, k). A trial is 1,000 products.

#include <cstddef>
#include <iterator>
#include <vector>

#include "absl/strings/str_cat.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/experiments/descent_bounds.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {
namespace {

constexpr int kTableStrands[] = {4, 6, 8, 10, 15, 20, 30, 50, 75, 100};
constexpr int kTableFactors[] = {2, 5, 10, 20, 30, 40, 50};
// Table 1 as printed. Its last three entries say only "below 1e-15".
constexpr double kPrintedDescents[7][10] = {
    {6.04e-1, 8.58e-1, 1.06, 1.22, 1.54, 1.78, 2.13, 2.59, 2.97, 3.24},
    {9.08e-2, 1.67e-1, 2.01e-1, 2.01e-1, 1.57e-1, 1.18e-1, 7.4e-2, 3.82e-2,
     2.17e-2, 1.43e-2},
    {3.00e-3, 7.17e-3, 1.19e-2, 1.57e-1, 1.54e-2, 9.33e-3, 3.21e-3, 8.61e-4,
     3.22e-4, 1.65e-4},
    {2.91e-6, 7.03e-6, 1.21e-5, 1.70e-5, 2.18e-5, 1.70e-5, 6.85e-6, 1.74e-6,
     6.25e-7, 3.14e-7},
    {2.85e-9, 6.86e-9, 1.18e-8, 1.66e-8, 2.12e-8, 1.66e-8, 6.77e-9, 1.73e-9,
     6.20e-10, 3.11e-10},
    {2.78e-12, 6.70e-12, 1.16e-11, 1.62e-11, 2.07e-11, 1.62e-11, 6.61e-12,
     1.67e-12, 6.08e-13, 2.97e-13},
    {3.00e-15, 6.11e-15, 1.24e-14, 1.50e-14, 2.02e-14, 1.48e-14, 6.44e-15,
     kNoValue, kNoValue, kNoValue}};

class DescentsExperiment final : public Experiment {
 public:
  explicit DescentsExperiment(const ExperimentSettings& settings)
      : repeats_(settings.repeats),
        strands_(kTableStrands, settings.quick ? 3 : std::size(kTableStrands)),
        factors_(kTableFactors, settings.quick ? 3 : std::size(kTableFactors)) {
  }

  std::vector<TrialColumn> Columns() const override {
    std::vector<TrialColumn> columns = {{"n"}, {"products"}};
    for (const int k : factors_) {
      columns.push_back({absl::StrCat("added_", k)});
      columns.push_back({absl::StrCat("added_squared_", k)});
    }
    return columns;
  }

  std::size_t Trials() const override { return strands_.size() * repeats_; }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const int n = strands_[trial.index / repeats_];
    const Structure& structure = Structure::Artin(n);
    TrialRow row(kFirstSum + 2 * factors_.size());
    row[0] = n;
    row[1] = kProducts;
    Braid x(structure);
    std::vector<int> atoms;
    const auto descents = [&]() -> double {
      if (x.inf() > 0) return n - 1;
      if (x.length() == 0) return 0;
      structure.StartingAtoms(x.Leading(0), atoms);
      return static_cast<double>(atoms.size());
    };
    for (int product = 0; product < kProducts; ++product) {
      x.Reset(structure);
      for (std::size_t k = 1, next = 0; next < factors_.size(); ++k) {
        const bool wanted = static_cast<int>(k) == factors_[next];
        const double before = wanted ? descents() : 0;
        x.Multiply(RandomFactor(structure, trial.random));
        if (!wanted) continue;
        const double added = descents() - before;
        row[kFirstSum + 2 * next] += added;
        row[kFirstSum + 2 * next++ + 1] += added * added;
      }
    }
    return row;
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    const DescentBounds bounds(strands_.back(), factors_.back());
    FindingsTable table = {
        "descents",
        "d(n, k): the descents that the k-th random factor adds",
        {"n", "k", "table_1", "theorem_2_3", "sampled"}};
    Plot plot = {"Descents added: sampled, and Theorem 2.3 (dashed)",
                 {"factor k"},
                 {"d(n, k)", PlotAxis::Scale::kLog10}};
    for (std::size_t i = 0; i < strands_.size(); ++i) {
      const int n = strands_[i];
      const int colour = static_cast<int>(plot.series.size() / 2);
      PlotSeries ours = {absl::StrCat("n = ", n), colour};
      PlotSeries theirs = {"", colour, PlotSeries::Stroke::kDashed};
      for (std::size_t j = 0; j < factors_.size(); ++j) {
        const int k = factors_[j];
        const Estimate sampled = Added(rows.subspan(i * repeats_, repeats_), j);
        const double printed = kPrintedDescents[j][i];
        table.rows.push_back({n, k, printed, bounds.Added(n, k), sampled});
        ours.points.emplace_back(k, sampled);
        if (k <= 30) theirs.points.emplace_back(k, bounds.Added(n, k));
      }
      if (n > 10 && n != 20 && n != 100) continue;
      plot.series.insert(plot.series.end(), {ours, theirs});
    }
    return {{table}, {plot}};
  }

 private:
  static constexpr int kProducts = 1000;
  static constexpr std::size_t kFirstSum = 2;

  static Estimate Added(std::span<const TrialRow> rows, std::size_t column) {
    double sum = 0;
    double squares = 0;
    for (const TrialRow& row : rows) {
      sum += row[kFirstSum + 2 * column];
      squares += row[kFirstSum + 2 * column + 1];
    }
    const double size = kProducts * static_cast<double>(rows.size());
    // Rare events add one descent each, and Student's interval fails on them.
    return sum == squares ? EstimateProportion(sum, size)
                          : EstimateMean(size, sum, squares);
  }

  std::size_t repeats_;
  std::span<const int> strands_;
  std::span<const int> factors_;
};

}  // namespace

ExperimentEntry DescentsEntry() {
  return {"descents", "Ko and Lee: Table 1 beside sampled d(n, k)",
          1,          2,
          200,        MakeExperiment<DescentsExperiment>};
}

}  // namespace torc::braid
