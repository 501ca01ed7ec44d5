// The rigid pseudo-Anosov braid of section 3 that has ten orbits, and how rare
// so many are.

#include <cstddef>
#include <vector>

#include "rulesets/braid/conjugacy/classify.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/summit_set.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

// Trial 0 is the example. Each other is a random braid that is like it in being
// rigid and pseudo-Anosov, with 7 strands, infimum 0 and 4 factors.
class QuasiReducibleExperiment final : public Experiment {
 public:
  explicit QuasiReducibleExperiment(const ExperimentSettings& settings)
      : repeats_(settings.repeats) {}

  std::vector<TrialColumn> Columns() const override {
    return {{"rigid"},
            {"pseudo_anosov"},
            {"sigma_5_gives_new_orbit"},
            {"orbits"},
            {"elements"}};
  }

  std::size_t Trials() const override { return 1 + repeats_; }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const Structure& structure = Structure::Artin(7);
    Meter meter(trial.deadline);
    const auto is_pseudo_anosov = [&](const Braid& x) {
      const auto found = Classify(x, meter);
      return found && found->type == ThurstonType::kPseudoAnosov;
    };
    Braid x = NormalForm(
        structure, BraidWord{2, 1, 3, 2, 5, 2, 5, 6, 2, 6, 5, 2, 5, 4, 6, 5});
    while (trial.index > 0 && !meter.spent()) {
      x.Reset(structure);
      for (int i = 0; i < 4; ++i) {
        x.Multiply(RandomFactor(structure, trial.random));
      }
      if (!SlideToCircuit(x, meter)) break;
      if (x.inf() == 0 && x.length() == 4 && IsRigid(x) &&
          is_pseudo_anosov(x)) {
        break;
      }
    }
    const auto set =
        FindSummitSet(x, Summit::kReducedSuper, Listing::kCount, meter);
    if (!set) return absl::DeadlineExceededError("no time was left");
    Braid other = x;
    other.Conjugate(structure.Atom(4));
    bool is_new = IsRigid(other);
    Braid walker = x;
    for (std::size_t i = 0; i < x.length(); ++i, Cycle(walker)) {
      if (walker == other) is_new = false;
    }
    return TrialRow{IsRigid(x) ? 1.0 : 0.0, is_pseudo_anosov(x) ? 1.0 : 0.0,
                    is_new ? 1.0 : 0.0,
                    static_cast<double>(set->orbits.value_or(0)),
                    static_cast<double>(set->size)};
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    const TrialRow& ours = rows[0];
    const auto said = [&](int column) {
      return ours[column] == 1 ? "yes" : "no";
    };
    const FindingsTable example = {
        "example",
        "The example in B_7",
        {"fact", "paper", "ours"},
        {{"rigid", "yes", said(0)},
         {"pseudo-Anosov", "yes", said(1)},
         {"sigma_5 leads to a new rigid orbit", "yes", said(2)},
         {"cycling orbits in RSSS", 10, {ours[kOrbits], 1}},
         {"elements of RSSS", {}, {ours[4], 1}}}};
    FindingsTable others = {
        "random",
        "Random rigid pseudo-Anosov braids with 7 strands and 4 factors",
        {"least_orbits", "share"}};
    PlotSeries shares = {"random braids; the example has 10"};
    for (const int least : {2, 3, 5, 10, 20}) {
      const Estimate share = ShareOfTrials(rows.subspan(1), kOrbits, least);
      others.rows.push_back({least, share});
      shares.points.emplace_back(least, share);
    }
    return {{example, others},
            {{"Rigid pseudo-Anosov braids: 7 strands, 4 factors",
              {"cycling orbits in RSSS"},
              {"share with at least so many", PlotAxis::Scale::kLog10},
              {shares}}}};
  }

 private:
  static constexpr std::size_t kOrbits = 3;

  std::size_t repeats_;
};

}  // namespace

ExperimentEntry QuasiReducibleEntry() {
  return {"quasi-reducible",
          "Ko and Lee: the example in B_7",
          1,
          50,
          20'000,
          MakeExperiment<QuasiReducibleExperiment>};
}

}  // namespace torc::braid
