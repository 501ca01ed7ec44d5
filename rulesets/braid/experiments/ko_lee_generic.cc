// How often the fast algorithm writes out the ultra summit set, beside Theorem
// 2.9 and Corollary 2.11.

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <vector>

#include "absl/strings/str_cat.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/generic.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/experiments/descent_bounds.h"

namespace torc::braid {
namespace {

// Step 2, word for word, for a braid x of `length` factors.
std::set<Braid> FastAlgorithmOutput(Braid y, std::size_t length) {
  const bool even = y.inf() % 2 == 0;
  std::set<Braid> output;
  for (std::size_t i = 0; i < (even ? length : 2 * length); ++i, Cycle(y)) {
    output.insert(y);
    Braid twisted = y;
    twisted.Twist(1);
    if (even) output.insert(twisted);
  }
  return output;
}

// The ultra summit set if it is one orbit under cycling and tau, else nothing.
std::optional<std::set<Braid>> SingleOrbit(Braid x, Meter& meter) {
  if (!SlideToCircuit(x, meter) || !MoveToLeast(x, Summit::kUltra, meter)) {
    return std::nullopt;
  }
  SummitGraph graph(x, Summit::kUltra, meter);
  if (!graph.Expand() || !graph.complete()) return std::nullopt;
  std::set<Braid> orbit;
  for (int twist = 0; twist < 2; ++twist, x.Twist(1)) {
    for (Braid y = x; orbit.insert(y).second;) Cycle(y);
  }
  return orbit;
}

class GenericExperiment final : public Experiment {
 public:
  explicit GenericExperiment(const ExperimentSettings& settings)
      : repeats_(settings.repeats) {
    if (!settings.quick) return;
    strands_ = {4, 10};
    factors_ = {5, 12};
  }

  std::vector<TrialColumn> Columns() const override {
    return {{"n"}, {"k"}, {"rigid"}, {"one_orbit"}, {"success"}};
  }

  std::size_t Trials() const override {
    return strands_.size() * factors_.size() * repeats_;
  }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const std::size_t setting = trial.index / repeats_;
    const int n = strands_[setting / factors_.size()];
    const int k = factors_[setting % factors_.size()];
    const Structure& structure = Structure::Artin(n);
    // Delta^2 is central, so only the parity of the power matters.
    Braid x(structure, static_cast<int>(RandomBelow(2, trial.random)));
    for (int i = 0; i < k; ++i) {
      x.Multiply(RandomFactor(structure, trial.random));
    }
    Meter meter(trial.deadline);
    Braid y = x;
    CycleHalfway(y, meter);
    const std::optional<std::set<Braid>> orbit = SingleOrbit(x, meter);
    return TrialRow{1.0 * n, 1.0 * k, IsRigid(y) ? 1.0 : 0.0, orbit ? 1.0 : 0.0,
                    orbit == FastAlgorithmOutput(y, x.length()) ? 1.0 : 0.0};
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    const DescentBounds bounds(strands_.back(), factors_.back() / 4);
    FindingsTable table = {
        "success",
        "Products of k random factors, and the bound 1 - 2 d(n, k/4)",
        {"n", "k", "rigid", "one_orbit", "success", "bound"}};
    Plot plot = {"The fast algorithm, and Corollary 2.11 (dashed)",
                 {"factors k"},
                 {"share of successes", PlotAxis::Scale::kUnit}};
    for (const int n : strands_) {
      const int colour = static_cast<int>(plot.series.size() / 2);
      PlotSeries ours = {absl::StrCat("n = ", n), colour};
      PlotSeries theirs = {"", colour, PlotSeries::Stroke::kDashed};
      for (const int k : factors_) {
        const auto own = rows.subspan(table.rows.size() * repeats_, repeats_);
        // The paper claims nothing for fewer factors.
        const double bound =
            k < 12 ? kNoValue : std::max(0.0, 1 - 2 * bounds.Added(n, k / 4));
        const Estimate success = ShareOfTrials(own, 4);
        table.rows.push_back({n,
                              k,
                              ShareOfTrials(own, 2),
                              ShareOfTrials(own, 3),
                              success,
                              {bound, 6}});
        ours.points.emplace_back(k, success);
        theirs.points.emplace_back(k, bound);
      }
      plot.series.insert(plot.series.end(), {ours, theirs});
    }
    return {{table}, {plot}};
  }

 private:
  std::size_t repeats_;
  std::vector<int> strands_ = {4, 6, 10, 20, 50, 100};
  std::vector<int> factors_ = {5, 12, 20, 40, 80};
};

}  // namespace

ExperimentEntry GenericEntry() {
  return {"generic", "Ko and Lee: the fast algorithm beside Corollary 2.11",
          1,         50,
          1000,      MakeExperiment<GenericExperiment>};
}

}  // namespace torc::braid
