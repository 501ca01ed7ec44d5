// What Garber et al. leave open, and the variants that they only describe, on
// the cheap part of their grid.

#include <map>

#include "absl/strings/str_cat.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/experiments/equations.h"

namespace torc::braid {
namespace {

struct SolverVariant {
  const char* name;
  Sequences sequences = Sequences::kReduced;
  bool reduced_x = true;
  bool reduced_generators = false;
  bool length_known = true;
  std::size_t backtrack = 0;  // In multiples of M.
};

constexpr SolverVariant kSolverVariants[] = {
    {.name = "all", .sequences = Sequences::kAll},
    {.name = "all_unreduced_x",
     .sequences = Sequences::kAll,
     .reduced_x = false},
    {.name = "reduced"},
    {.name = "reduced_generators", .reduced_generators = true},
    {.name = "distinct", .sequences = Sequences::kDistinct},
    {.name = "distinct_unknown_length",
     .sequences = Sequences::kDistinct,
     .length_known = false},
    {.name = "distinct_going_back",
     .sequences = Sequences::kDistinct,
     .backtrack = 16},
};

class EquationsVariantsExperiment final : public Experiment {
 public:
  explicit EquationsVariantsExperiment(const ExperimentSettings& settings)
      : grid_(EquationsGrid(settings.quick, 16)), repeats_(settings.repeats) {}

  std::vector<TrialColumn> Columns() const override {
    std::vector<TrialColumn> columns;
    for (const SolverVariant& variant : kSolverVariants) {
      columns.push_back({absl::StrCat("place_", variant.name)});
      columns.push_back({absl::StrCat(variant.name, "_seconds")});
    }
    return EquationsColumns(columns);
  }
  std::size_t Trials() const override { return grid_.size() * repeats_; }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const EquationsSetting& setting = grid_[trial.index / repeats_];
    TrialRow row = setting.Row();
    for (const SolverVariant& variant : kSolverVariants) {
      ProblemShape shape = setting.shape;
      shape.reduced = variant.reduced_x;
      shape.reduced_generators = variant.reduced_generators;
      Random random = trial.random;  // One shape gives one problem.
      const PlantedProblem planted = RandomProblem(shape, random);
      SolverOptions options = setting.Options(variant.sequences);
      if (!variant.length_known) options.steps.reset();
      options.backtrack = variant.backtrack * setting.memory;
      const CpuTimer timer;
      row.push_back(PlaceAfterSolving(planted, options, trial));
      row.push_back(timer.Seconds());
    }
    return row;
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    FindingsTable table = {
        "variants",
        absl::StrCat("The settings with M up to ", grid_.back().memory),
        {"variant", "in_the_list", "first", "mean_seconds"}};
    Plot plot = {"Readings and variants",
                 {"memory M", PlotAxis::Scale::kLog2},
                 {"X in the list", PlotAxis::Scale::kUnit}};
    double predicted = 0;
    for (const auto& setting : grid_) predicted += setting.Predicted();
    predicted /= static_cast<double>(grid_.size());
    table.rows.push_back({"paper_fit", {predicted, 2}, {}, {}});
    std::size_t column = kSettingColumns;
    for (const SolverVariant& variant : kSolverVariants) {
      SuccessCount listed;
      SuccessCount first;
      std::map<std::size_t, SuccessCount> by_memory;
      double seconds = 0;
      for (std::size_t i = 0; i < rows.size(); ++i) {
        listed.Add(rows[i][column] > 0);
        first.Add(rows[i][column] == 1);
        by_memory[grid_[i / repeats_].memory].Add(rows[i][column] > 0);
        seconds += rows[i][column + 1];
      }
      table.rows.push_back({variant.name,
                            {listed.Share(), 2},
                            {first.Share(), 2},
                            {seconds / listed.trials, 2}});
      PlotSeries series = {variant.name, static_cast<int>(plot.series.size())};
      for (const auto& [memory, count] : by_memory) {
        series.points.emplace_back(memory, count.Share());
      }
      plot.series.push_back(std::move(series));
      column += 2;
    }
    return {{table}, {plot}};
  }

 private:
  std::vector<EquationsSetting> grid_;
  std::size_t repeats_;
};

}  // namespace

ExperimentEntry EquationsVariantsEntry() {
  return {"equations-variants",
          "Garber et al.: other readings, and the variants",
          1,
          2,
          3,
          MakeExperiment<EquationsVariantsExperiment>};
}

}  // namespace torc::braid
