// All that torc says about its command line. The parser, the help, the man page
// and the shells' suggestions are made from it.

#ifndef TORC_VERIFIER_CLI_CATALOGUE_H_
#define TORC_VERIFIER_CLI_CATALOGUE_H_

#include <string>
#include <string_view>
#include <vector>

#include "rulesets/plugin/command.h"

namespace torc {

struct Catalogue {
  // The program itself, whose name is empty, and then each group of commands.
  std::vector<Usage> groups;
  std::vector<Usage> commands;
  // What every command takes besides its own options.
  std::vector<Option> shared;
};

// The options point into `commands`.
Catalogue CatalogueOf(const Commands& commands, std::vector<Option> shared);

// "group" for "group name", and "" for "reduce".
std::string GroupOf(const Usage& usage);
// "name" for "group name".
std::string LastName(const Usage& usage);

// {"-p", "--param"}; none for an argument.
std::vector<std::string> FlagNames(const Option& option);
bool IsArgument(const Option& option);
// Whether it is an argument that takes all the words left on the line.
bool TakesTheRest(const Option& option);
// "INT", "FLOAT" or "TEXT"; empty for a flag that takes no value.
std::string_view ValueKind(const Option& option);

// `-1` is a word, not a flag.
bool LooksLikeFlag(std::string_view word);

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_CATALOGUE_H_
