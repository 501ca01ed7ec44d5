// The files on disk, the rule sets that are built into torc, and its plugins.

#ifndef TORC_RULESETS_LIBRARY_LIBRARY_H_
#define TORC_RULESETS_LIBRARY_LIBRARY_H_

#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "grammar/language/library.h"
#include "grammar/language/rule_file.h"
#include "grammar/text/source.h"

namespace torc {

// Every .rules file under rulesets/, sorted, named as in `general/free`.
const std::vector<Source>& ShippedRuleSets();

// The one of that name, which may end in `.rules`.
absl::StatusOr<Source> ReadShipped(std::string_view name);

// Includes come from beside the file, else from the shipped rule sets.
const Library& StandardLibrary();

// The bytes of the file at a path, else of the shipped rule set of that name.
absl::StatusOr<Source> ReadSource(std::string_view path_or_name);

// Reads and loads it, in any format.
absl::StatusOr<RuleFile> OpenRuleFile(std::string_view path_or_name);

}  // namespace torc

#endif  // TORC_RULESETS_LIBRARY_LIBRARY_H_
