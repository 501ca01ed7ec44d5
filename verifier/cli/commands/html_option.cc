#include "verifier/cli/commands/html_option.h"

#include <filesystem>
#include <fstream>
#include <system_error>

#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "rulesets/plugin/output_file.h"

namespace torc {

Option HtmlOption::Describe() {
  return {"--html", &path_, "Also write a page with pictures to this file"};
}

absl::Status HtmlOption::Check() const {
  if (!wanted()) return absl::OkStatus();
  // If OUT is forgotten, the next argument would be taken for it.
  std::error_code ignored;
  if (std::filesystem::is_regular_file(path_, ignored) &&
      !absl::EndsWithIgnoreCase(path_, ".html") &&
      !absl::EndsWithIgnoreCase(path_, ".htm")) {
    std::ifstream file(path_);
    if (char first = 0; file >> first && first != '<') {
      return absl::InvalidArgumentError(absl::StrCat(
          "--html ", path_,
          ": this file exists and is no page; name the page right after "
          "--html, as in --html report.html"));
    }
  }
  return CheckReplaceable(path_);
}

absl::Status HtmlOption::Write(const std::string& page) const {
  return ReplaceFile(path_, page);
}

}  // namespace torc
