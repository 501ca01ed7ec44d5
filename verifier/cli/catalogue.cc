#include "verifier/cli/catalogue.h"

#include <algorithm>
#include <utility>
#include <variant>

#include "absl/strings/ascii.h"
#include "absl/strings/str_split.h"
#include "rulesets/library/plugins.h"

namespace torc {

Catalogue CatalogueOf(const Commands& commands, std::vector<Option> shared) {
  Catalogue catalogue = {{}, {}, std::move(shared)};
  for (const auto& command : commands) {
    catalogue.commands.push_back(command->Describe());
  }
  catalogue.groups.push_back(
      {"",
       "Rewrites strings and cyclic words, and checks claims about rules",
       "torc check general/both-ends",
       {}});
  for (const Plugin& plugin : Plugins()) {
    const auto first = std::find_if(
        catalogue.commands.begin(), catalogue.commands.end(),
        [&](const Usage& usage) { return GroupOf(usage) == plugin.name; });
    if (first == catalogue.commands.end()) continue;
    catalogue.groups.push_back(
        {plugin.name, plugin.summary, first->example, {}});
  }
  return catalogue;
}

std::string GroupOf(const Usage& usage) {
  const std::size_t space = usage.name.find(' ');
  return space == std::string::npos ? "" : usage.name.substr(0, space);
}

std::string LastName(const Usage& usage) {
  return usage.name.substr(usage.name.find(' ') + 1);
}

std::vector<std::string> FlagNames(const Option& option) {
  if (IsArgument(option)) return {};
  return absl::StrSplit(option.names, ',');
}

bool LooksLikeFlag(std::string_view word) {
  return word.size() > 1 && word[0] == '-' && !absl::ascii_isdigit(word[1]);
}

bool IsArgument(const Option& option) { return !option.names.starts_with('-'); }

bool TakesTheRest(const Option& option) {
  return IsArgument(option) &&
         std::holds_alternative<std::vector<std::string>*>(option.target);
}

std::string_view ValueKind(const Option& option) {
  const Option::Target& target = option.target;
  if (std::holds_alternative<bool*>(target)) return "";
  if (std::holds_alternative<double*>(target)) return "FLOAT";
  return std::holds_alternative<std::string*>(target) ||
                 std::holds_alternative<std::vector<std::string>*>(target)
             ? "TEXT"
             : "INT";
}

}  // namespace torc
