#include "verifier/api/torc.h"

#include <cstddef>
#include <limits>
#include <mutex>
#include <sstream>
#include <stdexcept>
#include <utility>

#include "absl/strings/str_format.h"
#include "grammar/formats/load.h"
#include "grammar/language/parse_word.h"
#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "rulesets/library/library.h"
#include "verifier/cli/commands/check_report.h"
#include "verifier/cli/commands/completion_ending.h"
#include "verifier/cli/commands/run_options.h"
#include "verifier/kernel/claims/witness.h"
#include "verifier/provers/confluence/decide.h"
#include "verifier/provers/termination/decide.h"
#include "verifier/report/explain.h"
#include "verifier/report/report_json.h"
#include "verifier/report/report_text.h"
#include "verifier/report/runs.h"

namespace torc {
namespace {

constexpr double kNoLimit = std::numeric_limits<double>::infinity();

void ThrowIfError(const absl::Status& status) {
  if (status.ok()) return;
  throw std::invalid_argument(std::string(status.message()));
}

template <typename Value>
Value OrThrow(absl::StatusOr<Value> value) {
  ThrowIfError(value.status());
  return *std::move(value);
}

template <typename Number>
std::optional<Number> InRange(const char* name, std::optional<Number> option,
                              double least = 0, double most = kNoLimit) {
  const double value = option ? static_cast<double>(*option) : least;
  if (value >= least && value <= most) return option;
  throw std::invalid_argument(
      absl::StrFormat("%s is %.15g, but must be from %.15g to %.15g", name,
                      value, least, most));
}

Deadline After(std::optional<double> seconds, double otherwise = kNoLimit) {
  return Deadline().Within(InRange("time_limit", seconds).value_or(otherwise));
}

Shape ShapeOf(bool cyclic) { return cyclic ? Shape::kCycle : Shape::kString; }

std::string JsonText(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::vector<Letters> Spelled(const std::vector<Word>& words,
                             const System& system) {
  std::vector<Letters> spelled;
  spelled.reserve(words.size());
  for (const Word& word : words) {
    spelled.push_back(LetterNames(word, system.alphabet));
  }
  return spelled;
}

ClaimResult::Verdict Published(Verdict verdict) {
  switch (verdict) {
    case Verdict::kProved:
      return ClaimResult::Verdict::kProved;
    case Verdict::kRefuted:
      return ClaimResult::Verdict::kRefuted;
    case Verdict::kBounded:
      return ClaimResult::Verdict::kBounded;
    case Verdict::kUnknown:
      break;
  }
  return ClaimResult::Verdict::kUnknown;
}

ClaimResult Published(const Judgement& judgement) {
  const Claim& claim = judgement.claim;
  ClaimResult result;
  result.label = claim.label;
  result.property = Name(claim.property);
  result.parameters = claim.system->params;
  result.verdict = Published(judgement.verdict);
  result.as_expected = judgement.AsExpected();
  result.method = judgement.method;
  if (const std::optional<Witness>& witness = judgement.findings.witness) {
    result.witness = Spelled(InputWords(claim, *witness), *claim.system);
  }
  if (judgement.verdict == Verdict::kUnknown) result.reason = judgement.limit;
  return result;
}

template <typename Decide>
CheckResult CheckBy(Decide decide, Property property, const RuleFile& file,
                    const System& system, const CheckOptions& options) {
  ThrowIfError(RefuseUncheckable(file, system, property));
  const Shape shape = ShapeOf(options.cyclic);
  const auto decision = decide(system, shape, Effort::kFull,
                               After(options.time_limit, kCheckSeconds));
  CheckResult result;
  if (const std::optional<Theorem>& theorem = decision.theorem) {
    result.answer =
        theorem->holds() ? CheckResult::Answer::kYes : CheckResult::Answer::kNo;
    result.method = theorem->method();
    result.facts = Explain(*theorem);
  }
  result.json = JsonText(CheckReport(file, system, shape, decision));
  return result;
}

CyclicLimits LimitsOf(const CompleteOptions& options) {
  CyclicLimits limits;
  limits.strings.rules =
      InRange("max_rules", options.max_rules).value_or(limits.strings.rules);
  if (InRange("max_memory", options.max_memory, 1, 1 << 30)) {
    limits.strings.memory = *options.max_memory << 20;
  }
  limits.global_rules = InRange("max_global_rules", options.max_global_rules)
                            .value_or(limits.global_rules);
  limits.new_letters = InRange("max_new_letters", options.max_new_letters)
                           .value_or(limits.new_letters);
  return limits;
}

}  // namespace

std::string Version() { return TORC_VERSION; }

std::vector<std::string> ShippedNames() {
  std::vector<std::string> names;
  for (const Source& source : ShippedRuleSets()) names.push_back(source.name);
  return names;
}

struct RuleSet::State {
  // Reducers that are not in use. Each keeps the automaton that it has built.
  class ReducerShelf {
   public:
    // Whether it is for cyclic words, and the strategy as the caller gave it.
    using Key = std::pair<bool, std::string>;

    // Null if there is none.
    std::unique_ptr<Reducer> Take(const Key& key) {
      const std::lock_guard lock(mutex_);
      auto node = idle_.extract(key);
      return node ? std::move(node.mapped()) : nullptr;
    }

    void Return(const Key& key, std::unique_ptr<Reducer> reducer) {
      constexpr std::size_t kMost = 256;
      const std::lock_guard lock(mutex_);
      if (idle_.size() == kMost) idle_.clear();
      idle_.emplace(key, std::move(reducer));
    }

   private:
    std::mutex mutex_;
    std::multimap<Key, std::unique_ptr<Reducer>> idle_;
  };

  State(RuleFile loaded, Params given)
      : file(std::move(loaded)),
        overrides(std::move(given)),
        system(OrThrow(file.Instantiate(overrides))) {}

  RuleFile file;
  Params overrides;
  std::shared_ptr<const System> system;
  mutable ReducerShelf reducers;
};

RuleSet::RuleSet(std::shared_ptr<const State> state)
    : state_(std::move(state)) {}

RuleSet RuleSet::FromText(std::string_view text,
                          const NamedValues& parameters) {
  return RuleSet(std::make_shared<State>(
      OrThrow(Load({"text", std::string(text)}, StandardLibrary())),
      parameters));
}

RuleSet RuleSet::FromFile(std::string_view path,
                          const NamedValues& parameters) {
  return RuleSet(
      std::make_shared<State>(OrThrow(OpenRuleFile(path)), parameters));
}

RuleSet RuleSet::Shipped(std::string_view name, const NamedValues& parameters) {
  return RuleSet(std::make_shared<State>(
      OrThrow(Load(OrThrow(ReadShipped(name)), StandardLibrary())),
      parameters));
}

Letters RuleSet::Alphabet() const {
  const torc::Alphabet& alphabet = state_->system->alphabet;
  Letters names(alphabet.size());
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = alphabet.name(i);
  return names;
}

std::vector<std::string> RuleSet::Rules() const {
  const System& system = *state_->system;
  std::vector<std::string> rules;
  rules.reserve(system.rules.size());
  for (const Rule& rule : system.rules) {
    rules.push_back(PrintRule(rule, system));
  }
  return rules;
}

std::string RuleSet::Text() const { return PrintSystem(*state_->system); }

ReduceResult RuleSet::Reduce(std::string_view word,
                             const ReduceOptions& options) const {
  const System& system = *state_->system;
  const Word start = OrThrow(
      ParseWord({"word", std::string(word)}, 1, 0, word.size(), system.alphabet,
                system.model ? &*system.model : nullptr));
  const RunOptions run(options.cyclic, options.strategy,
                       InRange("max_steps", options.max_steps),
                       InRange("max_letters", options.max_letters));
  const State::ReducerShelf::Key key(options.cyclic, options.strategy);
  std::unique_ptr<Reducer> reducer = state_->reducers.Take(key);
  if (!reducer) {
    reducer = std::make_unique<Reducer>(
        system, OrThrow(run.Choose(Input(state_->file), system)));
  }
  const Reduction reduction = reducer->Reduce(
      start, run.Limits(start.size(), false, After(options.time_limit)));
  state_->reducers.Return(key, std::move(reducer));

  ReduceResult result;
  if (reduction.finished()) {
    result.status = ReduceResult::Status::kIrreducible;
  } else if (reduction.loops) {
    result.status = ReduceResult::Status::kLoop;
  }
  result.pieces = Spelled(reduction.outcome.pieces, system);
  for (std::size_t i = 0; i < system.counters.size(); ++i) {
    result.counters[system.counters[i]] = reduction.outcome.counters[i];
  }
  result.text = PrintOutcome(system, reduction.outcome);
  result.steps = reduction.steps;
  result.reason = WhyStopped(reduction);
  return result;
}

CompleteResult RuleSet::Complete(const CompleteOptions& options) const {
  const CyclicLimits limits = LimitsOf(options);
  const Deadline deadline = After(options.time_limit);
  const auto publish = [&](auto completion) -> CompleteResult {
    // A report is replayed from the text, which does not record these.
    completion.system.params.clear();
    for (Rule& rule : completion.system.rules) rule.indices.clear();
    Source source = {"completion", PrintSystem(completion.system)};
    return {
        RuleSet(std::make_shared<State>(
            RuleFile::Imported(std::move(source), std::move(completion.system)),
            Params())),
        completion.complete(),
        EndingOf(completion.complete(), completion.stop).reason};
  };
  const System& system = *state_->system;
  if (options.cyclic) {
    return publish(OrThrow(CompleteCyclic(system, limits, deadline)));
  }
  return publish(OrThrow(torc::Complete(system, limits.strings, deadline)));
}

VerifyResult RuleSet::Verify(const VerifyOptions& options) const {
  JudgeOptions judging;
  SearchOptions& search = judging.search;
  search.effort =
      InRange("effort", options.effort, 0.001, 1e6).value_or(search.effort);
  search.seed = options.seed.value_or(search.seed);
  search.deadline = After(options.time_limit);
  const std::vector<Claim> claims =
      OrThrow(state_->file.Claims(state_->overrides));
  ThrowIfError(RefuseUncheckable(state_->file, claims));
  const std::vector<FileReport> reports = {
      {state_->file, state_->overrides, Judge(claims, judging)}};

  VerifyResult result;
  result.as_expected = true;
  for (const Judgement& judgement : reports.front().judgements) {
    result.claims.push_back(Published(judgement));
    result.as_expected &= judgement.AsExpected();
  }
  std::ostringstream text;
  PrintVerdicts(reports, text);
  PrintTotals(reports, text);
  result.text = text.str();
  result.json = JsonText(ReportToJson(reports));
  return result;
}

CheckResult RuleSet::CheckConfluence(const CheckOptions& options) const {
  return CheckBy([](const auto&... all) { return DecideConfluence(all...); },
                 Property::kConfluent, state_->file, *state_->system, options);
}

CheckResult RuleSet::CheckTermination(const CheckOptions& options) const {
  return CheckBy([](const auto&... all) { return DecideTermination(all...); },
                 Property::kTerminates, state_->file, *state_->system, options);
}

}  // namespace torc
