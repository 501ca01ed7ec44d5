// The main experiment of Garber et al. Each problem is solved twice: with all
// sequences, as section 1.2 is written, and with the freely reduced ones.

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>

#include "absl/strings/str_cat.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/experiments/equations.h"
#include "rulesets/braid/experiments/logistic.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/solver/length.h"

namespace torc::braid {
namespace {

struct GridOutcome {
  EquationsSetting setting;
  double shortest_generator;
  std::array<double, 2> places;  // With all sequences, and with reduced ones.
};
using GridOutcomes = std::vector<GridOutcome>;
using GridFilter = std::function<bool(const GridOutcome&)>;

// Of the outcomes that pass a filter.
struct GridShares {
  // Counts those with X in `place`, or if that is 0 anywhere in the list.
  GridShares(const GridOutcomes& outcomes, const GridFilter& filter,
             double place = 0) {
    for (const GridOutcome& outcome : outcomes) {
      if (!filter(outcome)) continue;
      predicted += outcome.setting.Predicted();
      for (std::size_t i = 0; i < counts.size(); ++i) {
        counts[i].Add(place == 0 ? outcome.places[i] > 0
                                 : outcome.places[i] == place);
      }
    }
    predicted = trials() > 0 ? predicted / trials() : kNoValue;
  }
  int trials() const { return counts[0].trials; }
  std::vector<TableCell> Cells(const std::string& name, double paper) const {
    return {name,
            trials(),
            {paper, 2},
            {counts[0].Share(), 2},
            {counts[1].Share(), 2}};
  }

  std::array<SuccessCount, 2> counts;
  double predicted = 0;  // The mean of the fit (3).
};

FindingsTable GridRates(const GridOutcomes& outcomes) {
  FindingsTable table = {
      "rates",
      "How often X is found",
      {"event", "trials", "paper", "all_sequences", "reduced_sequences"}};
  const auto add = [&](const std::string& name, double paper,
                       const GridFilter& filter, double place) {
    const GridShares shares(outcomes, filter, place);
    if (shares.trials() > 0) table.rows.push_back(shares.Cells(name, paper));
  };
  const GridFilter any = [](const GridOutcome&) { return true; };
  const GridFilter largest = [](const GridOutcome& outcome) {
    return outcome.setting.memory == 512;
  };
  add("in the list", 0.83, any, 0);
  add("first", 0.71, any, 1);
  int place = 0;
  for (const double paper : {0.83, 0.08, 0.03, 0.01}) {
    ++place;
    add(absl::StrCat("place ", place, ", M = 512"), paper, largest, place);
  }
  const GridFilter membership = [&](const GridOutcome& outcome) {
    const ProblemShape& shape = outcome.setting.shape;
    return largest(outcome) && shape.equations == 1 && shape.generators >= 4;
  };
  add("membership", 0.98, membership, 0);
  return table;
}

std::vector<LogisticCoefficient> FitGrid(const GridOutcomes& outcomes,
                                         std::size_t reading, bool with_l) {
  std::vector<LogisticObservation> observations;
  for (const GridOutcome& outcome : outcomes) {
    LogisticObservation observation = {{1}, outcome.places[reading] > 0};
    const auto [m, n, k, l, memory] = outcome.setting.List();
    for (const std::size_t value : {m, n, k, memory, l}) {
      observation.x.push_back(std::log2(value));
    }
    if (!with_l) observation.x.pop_back();
    observations.push_back(std::move(observation));
  }
  return FitLogistic(observations);
}

FindingsTable GridFit(const GridOutcomes& outcomes) {
  FindingsTable table = {
      "fit",
      "The logistic fit (3) of X in the list; l is from a fit with all terms",
      {"term", "paper", "all_sequences", "reduced_sequences",
       "significance_of_reduced"},
      {{"1", {kPaperFit[0], 5}},
       {"log2 m", {kPaperFit[1], 5}},
       {"log2 n", {kPaperFit[2], 4}},
       {"log2 k", {kPaperFit[3], 4}},
       {"log2 M", {kPaperFit[5], 4}},
       {"log2 l", {}}}};
  for (std::size_t reading = 0; reading < 2; ++reading) {
    std::vector<LogisticCoefficient> fit = FitGrid(outcomes, reading, false);
    const std::vector<LogisticCoefficient> full =
        FitGrid(outcomes, reading, true);
    if (!fit.empty() && !full.empty()) fit.push_back(full.back());
    fit.resize(table.rows.size(), {{kNoValue, kNoValue, kNoValue}, kNoValue});
    for (std::size_t i = 0; i < fit.size(); ++i) {
      table.rows[i].emplace_back(fit[i].estimate);
      if (reading == 1) table.rows[i].emplace_back(fit[i].significance, 2);
    }
  }
  return table;
}

FindingsTable GridMargins(const GridOutcomes& outcomes) {
  FindingsTable table = {
      "parameters",
      "X in the list, by each parameter and by the shortest generator",
      {"setting", "trials", "paper_fit", "all_sequences", "reduced_sequences"}};
  for (std::size_t i = 0; i < kListNames.size(); ++i) {
    for (std::size_t value = 1; value <= 512; value *= 2) {
      const GridShares shares(outcomes, [&](const GridOutcome& outcome) {
        return outcome.setting.List()[i] == value;
      });
      if (shares.trials() == 0) continue;
      table.rows.push_back(shares.Cells(
          absl::StrCat(kListNames[i], " = ", value), shares.predicted));
    }
  }
  for (const bool is_short : {true, false}) {
    const GridShares shares(outcomes, [&](const GridOutcome& outcome) {
      return (outcome.shortest_generator <= 4) == is_short;
    });
    table.rows.push_back(shares.Cells(
        is_short ? "a generator of length 4 or less" : "no such generator",
        shares.predicted));
  }
  return table;
}

Plot GridPlot(const GridOutcomes& outcomes, std::size_t reading) {
  Plot plot = {reading == 0 ? "All sequences" : "Reduced sequences",
               {"memory M", PlotAxis::Scale::kLog2},
               {"X in the list", PlotAxis::Scale::kUnit}};
  int colour = 0;
  for (const std::size_t m : {2, 4, 8}) {
    PlotSeries ours = {absl::StrCat("m = ", m), colour};
    PlotSeries paper = {absl::StrCat("m = ", m, ", the paper's fit"), colour++,
                        PlotSeries::Stroke::kDashed};
    for (std::size_t memory = 2; memory <= 512; memory *= 2) {
      const GridShares shares(outcomes, [&](const GridOutcome& outcome) {
        return outcome.setting.shape.generators == m &&
               outcome.setting.memory == memory;
      });
      if (shares.trials() == 0) continue;
      ours.points.emplace_back(memory, shares.counts[reading].Share());
      paper.points.emplace_back(memory, shares.predicted);
    }
    if (!ours.points.empty())
      plot.series.insert(plot.series.end(), {ours, paper});
  }
  return plot;
}

class EquationsGridExperiment final : public Experiment {
 public:
  explicit EquationsGridExperiment(const ExperimentSettings& settings)
      : grid_(EquationsGrid(settings.quick, 512)), repeats_(settings.repeats) {}

  std::vector<TrialColumn> Columns() const override {
    return EquationsColumns({{"shortest_generator"},
                             {"place_all"},
                             {"place_reduced"},
                             {"seconds"}});
  }
  std::size_t Trials() const override { return grid_.size() * repeats_; }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const CpuTimer timer;
    const EquationsSetting& setting = grid_[trial.index / repeats_];
    const PlantedProblem planted = RandomProblem(setting.shape, trial.random);
    const Structure& artin = Structure::Artin(setting.shape.strands);
    std::int64_t shortest = INT64_MAX;
    for (const BraidWord& word : planted.problem.generators) {
      shortest = std::min(shortest, ReducedLength(NormalForm(artin, word)));
    }
    TrialRow row = setting.Row();
    row.push_back(static_cast<double>(shortest));
    for (const Sequences sequences : {Sequences::kAll, Sequences::kReduced}) {
      row.push_back(
          PlaceAfterSolving(planted, setting.Options(sequences), trial));
    }
    row.push_back(timer.Seconds());
    return row;
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    GridOutcomes outcomes;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const double* const own = &rows[i][kSettingColumns];
      outcomes.push_back({grid_[i / repeats_], own[0], {own[1], own[2]}});
    }
    return {{GridRates(outcomes), GridFit(outcomes), GridMargins(outcomes)},
            {GridPlot(outcomes, 0), GridPlot(outcomes, 1)}};
  }

 private:
  std::vector<EquationsSetting> grid_;
  std::size_t repeats_;
};

}  // namespace

ExperimentEntry EquationsGridEntry() {
  return {
      "equations", "Garber et al.: the grid of 648 settings, and the fit (3)",
      1,           2,
      4,           MakeExperiment<EquationsGridExperiment>};
}

}  // namespace torc::braid
