// Section 2.2 of Garber et al.: two parameters lists, on more and more strands.

#include <cmath>
#include <string>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/experiments/equations.h"
#include "rulesets/braid/experiments/logistic.h"

namespace torc::braid {
namespace {

constexpr std::array kStrandsReadings = {"all", "reduced"};

// The first list is cheap, and is tried so many times as often.
constexpr std::size_t kSmallListTimes = 20;

class EquationsStrandsExperiment final : public Experiment {
 public:
  explicit EquationsStrandsExperiment(const ExperimentSettings& settings)
      : repeats_{kSmallListTimes * settings.repeats, settings.repeats} {
    if (settings.quick) {
      repeats_[0] = settings.repeats;
      lists_ = {{{8, 2, 6, 2, 4}, 2}, {{8, 4, 6, 2, 4}, 8}};
      strands_ = {8, 20, 100};
    }
  }

  std::vector<TrialColumn> Columns() const override {
    return EquationsColumns({{"place_all"}, {"place_reduced"}, {"seconds"}});
  }
  std::size_t Trials() const override {
    return strands_.size() * (repeats_[0] + repeats_[1]);
  }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const CpuTimer timer;
    const std::size_t list = trial.index < SmallTrials() ? 0 : 1;
    EquationsSetting setting = lists_[list];
    setting.shape.strands =
        strands_[(trial.index - list * SmallTrials()) / repeats_[list]];
    const PlantedProblem planted = RandomProblem(setting.shape, trial.random);
    TrialRow row = setting.Row();
    for (const Sequences sequences : {Sequences::kAll, Sequences::kReduced}) {
      row.push_back(
          PlaceAfterSolving(planted, setting.Options(sequences), trial));
    }
    row.push_back(timer.Seconds());
    return row;
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    Findings findings;
    FindingsTable trend = {
        "trend",
        "The change in the log odds of success when the strands double",
        {"list", "all_sequences", "reduced_sequences"}};
    SummarizeList(0, rows.first(SmallTrials()), findings, trend);
    SummarizeList(1, rows.subspan(SmallTrials()), findings, trend);
    findings.tables.push_back(std::move(trend));
    return findings;
  }

 private:
  std::size_t SmallTrials() const { return strands_.size() * repeats_[0]; }

  void SummarizeList(std::size_t list, std::span<const TrialRow> rows,
                     Findings& findings, FindingsTable& trend) const {
    const EquationsSetting& setting = lists_[list];
    const std::size_t repeats = repeats_[list];
    const std::string values =
        absl::StrCat("(", absl::StrJoin(setting.List(), ", "), ")");
    const std::string title = "(m, n, k, l, M) = " + values;
    FindingsTable table = {list == 0 ? "small_list" : "large_list",
                           absl::StrCat("X in the list for ", title, ", in ",
                                        repeats, " trials each"),
                           {"strands", "paper_fit"}};
    trend.rows.push_back({values});
    Plot plot = {title,
                 {"strands", PlotAxis::Scale::kLog2},
                 {"X in the list", PlotAxis::Scale::kUnit}};
    // The paper draws its results, and the only numbers are those of its fit.
    for (const int strands : strands_) {
      table.rows.push_back(
          {strands, {strands == 8 ? setting.Predicted() : kNoValue, 2}});
    }
    for (std::size_t way = 0; way < kStrandsReadings.size(); ++way) {
      const std::string reading = kStrandsReadings[way];
      table.columns.push_back(reading + "_sequences");
      plot.series.push_back({reading + " sequences", static_cast<int>(way)});
      std::vector<LogisticObservation> observations;
      for (std::size_t i = 0; i < strands_.size(); ++i) {
        SuccessCount count;
        for (const TrialRow& row : rows.subspan(i * repeats, repeats)) {
          const bool listed = row[kSettingColumns + way] > 0;
          count.Add(listed);
          observations.push_back({{1, std::log2(strands_[i])}, listed});
        }
        table.rows[i].emplace_back(count.Share(), 2);
        plot.series.back().points.emplace_back(strands_[i], count.Share());
      }
      const std::vector<LogisticCoefficient> fit = FitLogistic(observations);
      trend.rows.back().push_back(fit.empty() ? TableCell()
                                              : TableCell(fit[1].estimate, 2));
    }
    findings.tables.push_back(std::move(table));
    findings.plots.push_back(std::move(plot));
  }

  std::array<std::size_t, 2> repeats_;  // Of each list.
  std::vector<EquationsSetting> lists_ = {{{8, 2, 16, 8, 8}, 2},
                                          {{8, 8, 16, 8, 8}, 128}};
  std::vector<int> strands_ = {8,  10, 12, 14, 16, 20, 24, 28, 32,
                               36, 40, 50, 60, 70, 80, 96, 100};
};

}  // namespace

ExperimentEntry EquationsStrandsEntry() {
  return {"equations-strands",
          "Garber et al.: success by the number of strands",
          1,
          2,
          10,
          MakeExperiment<EquationsStrandsExperiment>};
}

}  // namespace torc::braid
