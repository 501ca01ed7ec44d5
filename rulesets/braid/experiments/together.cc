// Four ways to recognise a conjugate pair, on the same pairs: Bangert's
// Algorithm 5.1, Ko and Lee's algorithm, the length-based solver and the
// oracle.

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <iterator>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "grammar/language/library.h"
#include "grammar/language/rule_file.h"
#include "rewrite/run/reducer.h"
#include "rulesets/braid/conjugacy/generic.h"
#include "rulesets/braid/experiments/catalog.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/oracle/oracle.h"
#include "rulesets/braid/solver/solver.h"

namespace torc::braid {
namespace {

// The limits count steps and not time, so that a seed fixes every result.
constexpr std::uint64_t kRewritingSteps = 1'000'000;
constexpr std::size_t kPeelingMemory = 64;
constexpr int kOracleQuestions = 10'000;

// In the order of kAttemptNames.
enum class Attempt { kSuccess, kUndecided, kWrong, kLoop, kLimit };
constexpr const char* kAttemptNames[] = {"success", "undecided", "wrong",
                                         "loop", "limit"};
constexpr const char* kRivalNames[] = {"rewriting", "generic", "solver",
                                       "oracle"};

struct PairShape {
  const char* unit() const { return of_factors ? "factors" : "letters"; }

  int strands;
  bool of_factors;
  int length;
};

BraidWord DrawWord(const PairShape& shape, Random& random) {
  if (!shape.of_factors) return RandomWord(shape.strands, shape.length, random);
  const Structure& structure = Structure::Artin(shape.strands);
  BraidWord word;
  for (int i = 0; i < shape.length; ++i) {
    structure.Spell(RandomFactor(structure, random), word);
  }
  return word;
}

// u, and another braid c^-1 u c. That is spelled from its normal form, so that
// c cannot be read off.
std::pair<BraidWord, BraidWord> DrawConjugates(const PairShape& shape,
                                               Random& random) {
  const Structure& structure = Structure::Artin(shape.strands);
  for (;;) {
    BraidWord u = DrawWord(shape, random);
    const Braid v =
        NormalForm(structure, ConjugateWord(u, DrawWord(shape, random)));
    if (v != NormalForm(structure, u)) return {std::move(u), ToWord(v)};
  }
}

// The standard library needs every plugin, so no plugin can use it.
class BraidRuleLibrary final : public MemoryLibrary {
 public:
  BraidRuleLibrary()
      : MemoryLibrary({
#include "shipped.inc"
        }) {
  }

  absl::StatusOr<OracleMaker> FindPlugin(std::string_view) const override {
    return OracleMaker(MakeBraidOracle);
  }
};

// The rules of Algorithm 5.1.
absl::StatusOr<std::shared_ptr<const System>> LoadGlobalRules(int strands) {
  const BraidRuleLibrary library;
  const absl::StatusOr<Source> source = library.Include("braid/gn", "");
  if (!source.ok()) return source.status();
  const absl::StatusOr<RuleFile> file = RuleFile::Parse(*source, library);
  if (!file.ok()) return file.status();
  return file->Instantiate({{"n", strands}});
}

// In the letters of braid/gn.
Word SpellForRules(const System& system, BraidWordView braid) {
  Word word;
  for (const std::int32_t i : braid) {
    const std::string name = absl::StrCat("s", std::abs(i), i < 0 ? "^-1" : "");
    word += system.alphabet.Find(name).value();
  }
  return word;
}

// As `torc reduce braid/gn --cyclic` does for each word.
Attempt TryRewriting(Reducer& reducer, std::span<const Word> words,
                     const Deadline& deadline) {
  std::vector<torc::Outcome> outcomes;
  for (const Word& word : words) {
    Reduction reduction =
        reducer.Reduce(word, {.steps = kRewritingSteps, .deadline = deadline});
    if (reduction.loops) return Attempt::kLoop;
    if (!reduction.finished()) return Attempt::kLimit;
    outcomes.push_back(std::move(reduction.outcome));
  }
  return outcomes[0] == outcomes[1] ? Attempt::kSuccess : Attempt::kWrong;
}

Attempt Judge(const Decision& decision, const Meter& meter) {
  if (decision.conjugate) {
    return *decision.conjugate ? Attempt::kSuccess : Attempt::kWrong;
  }
  return meter.spent() ? Attempt::kLimit : Attempt::kUndecided;
}

class TogetherExperiment final : public Experiment {
 public:
  explicit TogetherExperiment(const ExperimentSettings& settings)
      : repeats_(settings.repeats) {
    using Sizes = std::vector<int>;
    for (const int n : settings.quick ? Sizes{3, 4} : Sizes{3, 4, 6, 12}) {
      rules_.emplace(n, LoadGlobalRules(n));
      for (const int length :
           settings.quick ? Sizes{2, 4} : Sizes{2, 4, 16, 64}) {
        shapes_.push_back({n, false, length});
      }
      for (const int length : settings.quick ? Sizes{2} : Sizes{4, 16}) {
        shapes_.push_back({n, true, length});
      }
    }
  }

  std::vector<TrialColumn> Columns() const override {
    std::vector<TrialColumn> columns = {
        {"n"}, {"unit", {"letters", "factors"}}, {"length"}};
    for (const char* rival : kRivalNames) {
      columns.push_back(
          {rival, {std::begin(kAttemptNames), std::end(kAttemptNames)}});
      columns.push_back({absl::StrCat(rival, "_seconds")});
    }
    return columns;
  }

  std::size_t Trials() const override { return shapes_.size() * repeats_; }

  absl::StatusOr<TrialRow> Run(Trial& trial) const override {
    const PairShape& shape = shapes_[trial.index / repeats_];
    const int n = shape.strands;
    const auto& rules = rules_.at(n);
    if (!rules.ok()) return rules.status();
    const System& system = **rules;
    const auto pair = DrawConjugates(shape, trial.random);
    const BraidWord& u = pair.first;
    const BraidWord& v = pair.second;
    const Word words[] = {SpellForRules(system, u), SpellForRules(system, v)};
    Reducer reducer(system, system.DefaultStrategy(Shape::kCycle));
    const Structure& structure = Structure::Artin(n);

    TrialRow row = {1.0 * n, shape.of_factors ? 1.0 : 0.0, 1.0 * shape.length};
    const auto attempt = [&](const auto& method) {
      const CpuTimer timer;
      row.push_back(static_cast<int>(method()));
      row.push_back(timer.Seconds());
    };
    Meter meter(trial.deadline);
    attempt([&] { return TryRewriting(reducer, words, trial.deadline); });
    attempt([&] {
      return Judge(DecideGenerically(structure, u, v, meter), meter);
    });
    attempt([&] {
      return PeelConjugator(n, u, v, kPeelingMemory, trial.deadline)
                 ? Attempt::kSuccess
                 : Attempt::kUndecided;
    });
    Meter counted(trial.deadline.OrWhen(
        [asked = 0]() mutable { return ++asked > kOracleQuestions; }));
    attempt([&] { return Judge(DecideConjugacy(n, u, v, counted), counted); });
    return row;
  }

  Findings Summarize(std::span<const TrialRow> rows) const override {
    std::vector<std::string> columns = {"n", "length", "unit"};
    columns.insert(columns.end(), std::begin(kRivalNames),
                   std::end(kRivalNames));
    FindingsTable shares = {"success", "Conjugate pairs that are recognised",
                            columns};
    FindingsTable times = {"milliseconds",
                           "Median milliseconds for a pair that is recognised",
                           columns};
    std::map<int, std::pair<Plot, Plot>> plots;
    for (std::size_t i = 0; i < shapes_.size(); ++i) {
      const PairShape& shape = shapes_[i];
      const auto own = rows.subspan(i * repeats_, repeats_);
      for (FindingsTable* table : {&shares, &times}) {
        table->rows.push_back({shape.strands, shape.length, shape.unit()});
      }
      auto& [share_plot, time_plot] =
          plots.try_emplace(shape.strands, EmptyPlots(shape.strands))
              .first->second;
      for (std::size_t rival = 0; rival < std::size(kRivalNames); ++rival) {
        std::vector<double> spent = Milliseconds(own, rival, Attempt::kSuccess);
        const Estimate share = EstimateProportion(
            static_cast<double>(spent.size()), static_cast<double>(repeats_));
        const Estimate median = EstimateMedian(std::move(spent));
        shares.rows.back().emplace_back(share, 2);
        times.rows.back().emplace_back(median, 2);
        if (shape.of_factors) continue;
        share_plot.series[rival].points.emplace_back(shape.length, share);
        time_plot.series[rival].points.emplace_back(shape.length, median);
      }
    }
    Findings findings = {{shares, times, Endings(rows)}, {}};
    for (const auto& [n, pair] : plots) {
      findings.plots.insert(findings.plots.end(), {pair.first, pair.second});
    }
    return findings;
  }

 private:
  FindingsTable Endings(std::span<const TrialRow> rows) const {
    FindingsTable table = {
        "endings", "How the attempts end, in pairs", {"method", "n"}};
    table.columns.insert(table.columns.end(), std::begin(kAttemptNames),
                         std::end(kAttemptNames));
    // Every number of strands has the same lengths.
    const std::size_t each = rows.size() / rules_.size();
    for (std::size_t rival = 0; rival < std::size(kRivalNames); ++rival) {
      for (std::size_t first = 0; first < rows.size(); first += each) {
        table.rows.push_back(
            {kRivalNames[rival], shapes_[first / repeats_].strands});
        for (std::size_t end = 0; end < std::size(kAttemptNames); ++end) {
          table.rows.back().emplace_back(Milliseconds(rows.subspan(first, each),
                                                      rival,
                                                      static_cast<Attempt>(end))
                                             .size());
        }
      }
    }
    return table;
  }

  // Of those attempts of a method that had this end.
  static std::vector<double> Milliseconds(std::span<const TrialRow> rows,
                                          std::size_t rival, Attempt end) {
    const std::size_t column = 3 + 2 * rival;
    std::vector<double> spent;
    for (const TrialRow& row : rows) {
      if (row[column] != static_cast<int>(end)) continue;
      spent.push_back(1e3 * row[column + 1]);
    }
    return spent;
  }

  static std::pair<Plot, Plot> EmptyPlots(int n) {
    const PlotAxis x = {"letters in u, and in c", PlotAxis::Scale::kLog2};
    const std::vector<PlotSeries> series = {{"Algorithm 5.1", 1},
                                            {"Ko and Lee", 2},
                                            {"length-based solver", 3},
                                            {"oracle", 0}};
    return {{absl::StrCat("Pairs recognised on ", n, " strands"),
             x,
             {"share", PlotAxis::Scale::kUnit},
             series},
            {absl::StrCat("Time of a success on ", n, " strands"),
             x,
             {"median milliseconds", PlotAxis::Scale::kLog10},
             series}};
  }

  std::size_t repeats_;
  std::vector<PairShape> shapes_;
  std::map<int, absl::StatusOr<std::shared_ptr<const System>>> rules_;
};

}  // namespace

ExperimentEntry TogetherEntry() {
  return {"together", "Four methods on the same conjugate pairs", 1, 10,
          50,         MakeExperiment<TogetherExperiment>};
}

}  // namespace torc::braid
