// Runs a subcommand without the front end, whose parser is slow to set up.

#ifndef TORC_TESTS_FUZZ_COMMANDS_H_
#define TORC_TESTS_FUZZ_COMMANDS_H_

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "rulesets/plugin/command.h"

namespace torc::fuzz {

// By the names that the command describes, as in "-n,--strands".
using Settings = std::map<std::string, std::vector<std::string>>;

// Runs the command called `name` for at most a moment, and returns whether it
// accepted its input.
bool Accepts(const Commands& commands, std::string_view name,
             const Settings& settings, std::string_view input = "");

// The same, with each of the Parts of `bytes` in a file that `argument` names.
bool AcceptsFiles(const Commands& commands, std::string_view name,
                  Settings settings, const std::string& argument,
                  std::string_view bytes);

}  // namespace torc::fuzz

#endif  // TORC_TESTS_FUZZ_COMMANDS_H_
