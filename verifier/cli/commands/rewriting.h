// What the commands that run a strategy on words read from their flags.

#ifndef TORC_VERIFIER_CLI_COMMANDS_REWRITING_H_
#define TORC_VERIFIER_CLI_COMMANDS_REWRITING_H_

#include <vector>

#include "verifier/cli/commands/input.h"
#include "verifier/cli/commands/notation.h"
#include "verifier/queries/reduce.h"

namespace torc {

// Adds --cyclic, --strategy, --max-steps and --max-letters.
void AddRunOptions(RunOptions& run, std::vector<Option>& options);

struct Rewriting {
  std::shared_ptr<const System> system;
  Strategy strategy;
};

// Also checks `notation` against the system.
absl::StatusOr<Rewriting> LoadRewriting(const Input& input,
                                        NotationChoice& notation,
                                        const RunOptions& run);

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_COMMANDS_REWRITING_H_
