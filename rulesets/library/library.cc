#include "rulesets/library/library.h"

#include <algorithm>
#include <filesystem>
#include <string>
#include <system_error>
#include <utility>

#include "absl/strings/str_join.h"
#include "grammar/formats/load.h"
#include "grammar/text/files.h"
#include "grammar/text/spelling.h"
#include "rulesets/library/plugins.h"

namespace torc {
namespace {

bool IsShipped(std::string_view name) {
  return std::ranges::count(ShippedRuleSets(), name, &Source::name) > 0;
}

// A pipe or a device counts, as in `torc check <(...)`.
bool IsFile(const std::string& path) {
  std::error_code error;
  const std::filesystem::file_status status =
      std::filesystem::status(path, error);
  return error == std::errc::permission_denied ||
         (std::filesystem::exists(status) &&
          !std::filesystem::is_directory(status));
}

// A file must not pass for the shipped rule set whose name it has.
absl::StatusOr<Source> ReadRulePath(const std::string& path) {
  return ReadPath(IsShipped(path) ? "./" + path : path);
}

std::string SuggestShipped(std::string_view name) {
  if (const Source* near =
          IncludeCandidates(name, "").FindShipped(ShippedRuleSets())) {
    return "; did you mean '" + near->name + "'?";
  }
  std::vector<std::string> known;
  for (const Source& source : ShippedRuleSets()) known.push_back(source.name);
  const std::string hint = DidYouMean(name, known);
  return hint.empty() ? "; 'torc list' shows the shipped ones" : hint;
}

absl::Status NoSuchFile(const std::string& name) {
  std::error_code ignored;
  if (std::filesystem::is_directory(name, ignored)) {
    return absl::InvalidArgumentError("'" + name +
                                      "' is a folder; expected a file");
  }
  return absl::InvalidArgumentError(
      "there is no file or shipped rule set '" + name + "'" +
      (IsFile(name + ".rules") ? "; did you mean '" + name + ".rules'?"
                               : SuggestShipped(name)));
}

class DiskLibrary final : public Library {
 public:
  absl::StatusOr<Source> Include(std::string_view name,
                                 std::string_view from) const override {
    const IncludeCandidates candidates(name, from);
    for (const std::string& path : candidates.paths) {
      if (!IsShipped(from) && IsFile(path)) return ReadRulePath(path);
    }
    if (const Source* shipped = candidates.FindShipped(ShippedRuleSets()))
      return *shipped;
    return NoSuchFile(std::string(name));
  }

  absl::StatusOr<OracleMaker> FindPlugin(std::string_view name) const override {
    std::vector<std::string> known;
    for (const Plugin& plugin : Plugins()) {
      if (plugin.name == name) return plugin.make_oracle;
      known.push_back(plugin.name);
    }
    const std::string hint = DidYouMean(name, known);
    return absl::InvalidArgumentError(
        "there is no plugin '" + std::string(name) + "'" +
        (hint.empty() ? "; expected " + absl::StrJoin(known, " or ") : hint));
  }
};

}  // namespace

const std::vector<Source>& ShippedRuleSets() {
  static const std::vector<Source> kShipped = {
#include "shipped.inc"
  };
  return kShipped;
}

const Library& StandardLibrary() {
  static const DiskLibrary kLibrary;
  return kLibrary;
}

absl::StatusOr<Source> ReadShipped(std::string_view name) {
  for (const Source& source : ShippedRuleSets()) {
    if (source.name == name || source.name + ".rules" == name) return source;
  }
  return absl::InvalidArgumentError("there is no shipped rule set '" +
                                    std::string(name) + "'" +
                                    SuggestShipped(name));
}

absl::StatusOr<Source> ReadSource(std::string_view path_or_name) {
  const std::string name(path_or_name);
  if (IsFile(name)) return ReadRulePath(name);
  absl::StatusOr<Source> shipped = ReadShipped(name);
  if (!shipped.ok()) return NoSuchFile(name);
  return shipped;
}

absl::StatusOr<RuleFile> OpenRuleFile(std::string_view path_or_name) {
  absl::StatusOr<Source> source = ReadSource(path_or_name);
  if (!source.ok()) return source.status();
  return Load(*std::move(source), StandardLibrary());
}

}  // namespace torc
