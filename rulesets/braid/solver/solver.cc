#include "rulesets/braid/solver/solver.h"

#include <algorithm>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/solver/backtracking.h"
#include "rulesets/braid/solver/beam.h"
#include "rulesets/braid/solver/length.h"

namespace torc::braid {
namespace {

using ProblemKind = EquationProblem::Kind;

// Example 1.1 asks that taking off the parameters make the braids
// "significantly" shorter. Here that is by this share of their length.
constexpr double kParameterShare = 0.5;

double TotalLength(const std::vector<Braid>& braids) {
  std::int64_t total = 0;
  for (const Braid& braid : braids) total += ReducedLength(braid);
  return static_cast<double>(total);
}

// Checks X from the problem's own words, with nothing that the search kept.
bool Solves(const EquationProblem& problem, const Sequence& x, Meter& meter) {
  const Structure& artin = Structure::Artin(problem.strands);
  if (!meter.Keep(problem.BytesToSpell(x))) return false;
  const BraidWord word = problem.Spell(x);
  for (std::size_t i = 0; i < problem.equations.size(); ++i) {
    const BraidWord left =
        problem.kind == ProblemKind::kMembership
            ? word
            : ConjugateWord(*problem.parameters[i], InverseWord(word));
    if (AreEqual(artin, left, problem.equations[i], meter) != true) {
      return false;
    }
  }
  return true;
}

// Counts the steps since the list last got better.
class Patience {
 public:
  void See(std::span<const Beam::Entry> list, std::size_t memory) {
    // While the list still fills, its sum says nothing.
    std::int64_t sum = list.size() < memory ? INT64_MAX : 0;
    for (std::size_t i = 0; i < memory && memory <= list.size(); ++i) {
      sum += list[i].score;
    }
    idle_ = list[0].score < least_ || sum < least_sum_ ? 0 : idle_ + 1;
    least_ = std::min(least_, list[0].score);
    least_sum_ = std::min(least_sum_, sum);
  }
  std::size_t idle() const { return idle_; }

 private:
  std::int64_t least_ = INT64_MAX;
  std::int64_t least_sum_ = INT64_MAX;
  std::size_t idle_ = 0;
};

class Peeling {
 public:
  // `parameters` are those that the W_i start with, if any are known.
  Peeling(const EquationProblem& problem, const SolverOptions& options,
          BeamSetting setting, std::vector<Braid> parameters)
      : problem_(problem),
        options_(options),
        parameters_(std::move(parameters)),
        enough_gain_(kParameterShare * TotalLength(parameters_)),
        exact_length_(setting.by_parity),
        backtracking_(options.memory, options.backtrack, FullFall(setting)),
        beam_(std::move(setting)) {}

  Solution Run() && {
    solution_.halt = Search();
    solution_.scored = beam_.scored();
    if (solution_.halt != Halt::kVerified) ListCandidates();
    return std::move(solution_);
  }

 private:
  static double FullFall(const BeamSetting& setting) {
    return TotalLength(setting.generators) * (setting.both_sides ? 2 : 1) *
           static_cast<double>(setting.equations.size()) /
           static_cast<double>(setting.generators.size());
  }

  Halt Search() {
    if (const std::optional<Halt> halt = Examine()) return *halt;
    for (;;) {
      const bool done = beam_.steps() == options_.steps;
      const bool idle =
          !options_.steps && patience_.back().idle() >= options_.patience;
      const std::optional<std::size_t> back =
          backtracking_.Review(least_scores_, idle);
      if (back && !fits_) {
        if (!beam_.Rewind(*back)) return HaltAt(beam_.stop());
        ++solution_.backtracks;
        least_scores_.resize(*back + 1);
        patience_.resize(*back + 1);
      } else if (done || idle) {
        return Ended(done ? Halt::kSteps : Halt::kScores);
      }
      if (!beam_.Step(backtracking_.Memory(beam_.steps()))) {
        return HaltAt(beam_.stop());
      }
      if (const std::optional<Halt> halt = Examine()) return *halt;
    }
  }

  Halt Ended(Halt halt) const { return fits_ ? Halt::kParameters : halt; }

  Halt HaltAt(Stop stop) {
    solution_.stop = stop;
    return stop == Stop::kNone ? Ended(Halt::kScores) : Halt::kLimit;
  }

  // Takes in a new list, and says whether it ends the search.
  std::optional<Halt> Examine() {
    const std::span<const Beam::Entry> list = beam_.list();
    StepSummary summary = {beam_.steps(), list.size(), INT64_MAX, 0};
    for (const Beam::Entry& entry : list) {
      scores_.push_back(entry.score);
      summary.least = std::min(summary.least, entry.score);
      summary.mean += static_cast<double>(entry.score);
    }
    summary.mean /= static_cast<double>(list.size());
    solution_.trace.push_back(summary);
    if (options_.on_step) options_.on_step(summary);
    least_scores_.push_back(static_cast<double>(summary.least));
    patience_.push_back(patience_.empty() ? Patience() : patience_.back());
    patience_.back().See(list, options_.memory);
    if (list[0].at_goal) {
      Sequence x = beam_.SequenceOf(beam_.first());
      Meter meter(options_.deadline, Meter::kNoLimit, options_.bytes);
      if (Solves(problem_, x, meter)) {
        solution_.candidates = {{std::move(x), list[0].score, true}};
        return Halt::kVerified;
      }
      if (meter.spent()) return HaltAt(meter.stop());
    }
    return parameters_.empty() ? std::nullopt : TryParameters();
  }

  // Halts once the best sequence fits, and a further step has found no better.
  std::optional<Halt> TryParameters() {
    const auto scores = beam_.ScoresWithout(parameters_);
    if (!scores) {
      scores_.resize(beam_.first());
      return HaltAt(beam_.stop());
    }
    std::copy(scores->begin(), scores->end(), &scores_[beam_.first()]);
    const auto best = std::min_element(scores->begin(), scores->end());
    if (*best >= least_without_) {
      return fits_ ? std::optional(Halt::kParameters) : std::nullopt;
    }
    least_without_ = *best;
    const std::int64_t gain =
        beam_.list()[best - scores->begin()].score - *best;
    fits_ = gain > 0 && static_cast<double>(gain) >= enough_gain_;
    return std::nullopt;
  }

  void ListCandidates() {
    const bool distinct = options_.sequences == Sequences::kDistinct;
    const bool last_list = exact_length_ && !distinct;
    std::vector<std::size_t> order;
    for (std::size_t entry = last_list ? beam_.first() : 0;
         entry <
         (last_list ? beam_.first() + beam_.list().size() : scores_.size());
         ++entry) {
      if (!exact_length_ || last_list ||
          beam_.entries()[entry].odd == (*options_.steps % 2 == 1)) {
        order.push_back(entry);
      }
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](auto a, auto b) { return scores_[a] < scores_[b]; });
    // After going back, one braid can have several entries.
    absl::flat_hash_set<std::size_t> listed;
    for (const std::size_t entry : order) {
      if (solution_.candidates.size() == options_.memory) break;
      if (!distinct ||
          listed.insert(beam_.entries()[entry].fingerprint).second) {
        solution_.candidates.push_back(
            {beam_.SequenceOf(entry), scores_[entry], false});
      }
    }
  }

  const EquationProblem& problem_;
  const SolverOptions& options_;
  const std::vector<Braid> parameters_;
  const double enough_gain_;
  const bool exact_length_;
  Backtracking backtracking_;
  Beam beam_;
  Solution solution_;
  std::vector<std::int64_t> scores_;  // Of each entry, as a candidate.
  // After 0, 1, ... steps.
  std::vector<double> least_scores_;
  std::vector<Patience> patience_;
  // The least score without the parameters, and whether they fit its sequence.
  std::int64_t least_without_ = INT64_MAX;
  bool fits_ = false;
};

}  // namespace

Solution Solve(const EquationProblem& problem, const SolverOptions& options) {
  const Structure& artin = Structure::Artin(problem.strands);
  Meter meter(options.deadline, Meter::kNoLimit, options.bytes);
  const auto add = [&](BraidWordView word, std::vector<Braid>& braids) {
    if (meter.spent()) return;
    braids.push_back(NormalForm(artin, word, meter).value_or(Braid(artin)));
    // The search keeps a braid, its inverse and a copy.
    meter.Keep(3 * (sizeof(Braid) + braids.back().length() * artin.width()));
  };
  BeamSetting setting;
  std::vector<Braid> parameters;
  for (const auto& word : problem.generators) add(word, setting.generators);
  for (const auto& word : problem.equations) add(word, setting.equations);
  for (const auto& word : problem.parameters) {
    add(word.value_or(BraidWord()), parameters);
  }
  if (meter.spent()) {
    Solution none;
    none.halt = Halt::kLimit;
    none.stop = meter.stop();
    return none;
  }
  setting.both_sides = problem.kind == ProblemKind::kConjugacy;
  if (problem.kind == ProblemKind::kMembership) {
    setting.goal.assign(problem.equations.size(), Braid(artin));
  } else if (problem.IsCheckable()) {
    setting.goal = parameters;
  }
  if (problem.kind != ProblemKind::kEquations || TotalLength(parameters) == 0) {
    parameters.clear();
  }
  setting.sequences = options.sequences;
  setting.by_parity =
      options.steps && parameters.empty() && setting.goal.empty();
  setting.parallel = options.parallel;
  setting.deadline = options.deadline;
  setting.bytes = options.bytes;
  return Peeling(problem, options, std::move(setting), std::move(parameters))
      .Run();
}

std::optional<BraidWord> PeelConjugator(int strands, BraidWordView u,
                                        BraidWordView v, std::size_t memory,
                                        const Deadline& deadline) {
  EquationProblem problem = {ProblemKind::kConjugacy,
                             strands,
                             {},
                             {BraidWord(v.begin(), v.end())},
                             {BraidWord(u.begin(), u.end())}};
  for (int i = 1; i < strands; ++i) problem.generators.push_back({i});
  if (problem.generators.empty()) return BraidWord();
  SolverOptions options;
  options.memory = memory;
  options.parallel = false;
  options.deadline = deadline;
  const Solution solution = Solve(problem, options);
  if (solution.halt != Halt::kVerified) return std::nullopt;
  return InverseWord(problem.Spell(solution.candidates[0].generators));
}

}  // namespace torc::braid
