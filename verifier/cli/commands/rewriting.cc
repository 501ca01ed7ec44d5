#include "verifier/cli/commands/rewriting.h"

namespace torc {

void AddRunOptions(RunOptions& run, std::vector<Option>& options) {
  options.emplace_back("--cyclic", &run.cyclic, "Read words round a circle");
  options.emplace_back("--strategy", &run.strategy,
                       "A strategy's name, or one written out: 'repeat any'");
  options.push_back(Option("--max-steps", &run.max_steps,
                           "Stop a word after this many steps (100 million)")
                        .AtLeast(0));
  options.push_back(Option("--max-letters", &run.max_letters,
                           "Stop a word that grows past this (4 million, or "
                           "100 times its length)")
                        .AtLeast(0));
}

absl::StatusOr<Rewriting> LoadRewriting(const Input& input,
                                        NotationChoice& notation,
                                        const RunOptions& run) {
  const absl::StatusOr<LoadedRules> rules = input.Load();
  if (!rules.ok()) return rules.status();
  if (absl::Status known = notation.Check(*rules->system); !known.ok())
    return known;
  const auto strategy = ChooseStrategy(*rules, run.strategy, run.cyclic);
  if (!strategy.ok()) return strategy.status();
  return Rewriting{rules->system, *strategy};
}

}  // namespace torc
