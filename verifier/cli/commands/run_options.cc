#include "verifier/cli/commands/run_options.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "grammar/formats/load.h"
#include "grammar/text/spelling.h"
#include "rulesets/library/library.h"

namespace torc {
namespace {

// Reads `text` as the last strategy of the file, so that it can use its names.
std::optional<Strategy> ParseStrategy(const Input& input, const System& system,
                                      const std::string& text) {
  const absl::StatusOr<RuleFile> file = input.LoadFile();
  if (!file.ok()) return std::nullopt;
  std::vector<Source> sources = file->sources();
  absl::StrAppend(&sources[0].text, "\nstrategy command_line = (", text, ")\n");
  const absl::StatusOr<RuleFile> longer = Reload(sources, StandardLibrary());
  if (!longer.ok()) return std::nullopt;
  const auto extended = longer->Instantiate(system.params);
  if (!extended.ok() || (*extended)->rules != system.rules ||
      (*extended)->strategies.size() != system.strategies.size() + 1) {
    return std::nullopt;
  }
  return (*extended)->strategies.back();
}

}  // namespace

void RunOptions::AddTo(std::vector<Option>& options) {
  options.emplace_back("--cyclic", &cyclic_, "Read words round a circle");
  options.emplace_back("--strategy", &strategy_,
                       "A strategy's name, or one written out: 'repeat any'");
  options.push_back(Option("--max-steps", &max_steps_,
                           "Stop a word after this many steps (100 million)")
                        .AtLeast(0));
  options.push_back(Option("--max-letters", &max_letters_,
                           "Stop a word that grows past this (4 million, or "
                           "100 times its length)")
                        .AtLeast(0));
}

absl::StatusOr<Rewriting> RunOptions::Load(const Input& input,
                                           NotationChoice& notation) const {
  const auto system = input.LoadSystem();
  if (!system.ok()) return system.status();
  if (absl::Status known = notation.Check(**system); !known.ok()) return known;
  const absl::StatusOr<Strategy> strategy = Choose(input, **system);
  if (!strategy.ok()) return strategy.status();
  return Rewriting{*system, *strategy};
}

absl::StatusOr<Strategy> RunOptions::Choose(const Input& input,
                                            const System& system) const {
  if (strategy_.empty()) {
    return system.DefaultStrategy(cyclic_ ? Shape::kCycle : Shape::kString);
  }
  std::optional<Strategy> strategy;
  if (const Strategy* named = system.FindStrategy(strategy_)) {
    strategy = *named;
  } else if (strategy_ == "repeat any") {
    strategy = AnyOrder(Shape::kString);
  } else if (strategy_ == "sweep") {
    strategy = SweepStrategy();
  } else {
    strategy = ParseStrategy(input, system, strategy_);
  }
  if (strategy) {
    if (cyclic_) strategy->shape = Shape::kCycle;
    return *strategy;
  }
  std::vector<std::string> names;
  names.reserve(system.strategies.size());
  for (const Strategy& known : system.strategies) names.push_back(known.name);
  return absl::InvalidArgumentError(absl::StrFormat(
      "--strategy: '%s' is no strategy of %s, which declares %s%s", strategy_,
      input.file(), names.empty() ? "none" : absl::StrJoin(names, ", "),
      DidYouMean(strategy_, names)));
}

RunLimits RunOptions::Limits(std::size_t letters, bool traced,
                             const Deadline& deadline) const {
  constexpr std::int64_t kTracedSteps = 10'000;
  constexpr std::size_t kGrowth = 100;
  RunLimits limits;
  limits.steps = max_steps_.value_or(traced ? kTracedSteps : limits.steps);
  limits.letters =
      max_letters_.value_or(std::max(limits.letters, kGrowth * letters));
  limits.deadline = deadline;
  return limits;
}

std::string WhyStopped(const Reduction& reduction) {
  if (reduction.finished()) return "";
  if (reduction.loops) {
    return absl::StrCat("loop: a word came back within ", reduction.steps,
                        " steps");
  }
  const std::string after = absl::StrCat(" after ", reduction.steps, " steps");
  std::string what = "time ran out";
  if (reduction.stop == Stop::kSteps) what = "stopped" + after;
  if (reduction.stop == Stop::kLetters) what = "too long" + after;
  return absl::StrCat("limit: ", what, "; raise ", FlagOf(reduction.stop));
}

}  // namespace torc
