// The options of the commands that run a strategy on words.

#ifndef TORC_VERIFIER_CLI_COMMANDS_RUN_OPTIONS_H_
#define TORC_VERIFIER_CLI_COMMANDS_RUN_OPTIONS_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/run/reducer.h"
#include "rulesets/plugin/command.h"
#include "verifier/cli/commands/input.h"
#include "verifier/cli/commands/notation.h"

namespace torc {

struct Rewriting {
  std::shared_ptr<const System> system;
  Strategy strategy;
};

class RunOptions {
 public:
  RunOptions() = default;
  // As if the flags had been given.
  RunOptions(bool cyclic, std::string strategy,
             std::optional<std::int64_t> max_steps,
             std::optional<std::int64_t> max_letters)
      : cyclic_(cyclic),
        strategy_(std::move(strategy)),
        max_steps_(max_steps),
        max_letters_(max_letters) {}

  // Adds --cyclic, --strategy, --max-steps and --max-letters.
  void AddTo(std::vector<Option>& options);

  // Also checks `notation` against the system.
  absl::StatusOr<Rewriting> Load(const Input& input,
                                 NotationChoice& notation) const;
  // The one that is named or written out, else the default for the shape.
  absl::StatusOr<Strategy> Choose(const Input& input,
                                  const System& system) const;
  // A trace is kept in memory, so by default it has fewer steps.
  RunLimits Limits(std::size_t letters, bool traced,
                   const Deadline& deadline) const;

 private:
  bool cyclic_ = false;
  std::string strategy_;
  std::optional<std::int64_t> max_steps_;
  std::optional<std::int64_t> max_letters_;
};

// Why a run did not finish, and the flag that raises the limit.
std::string WhyStopped(const Reduction& reduction);

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_COMMANDS_RUN_OPTIONS_H_
