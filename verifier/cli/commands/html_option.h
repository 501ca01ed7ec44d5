// --html OUT: a page, besides what the command prints.

#ifndef TORC_VERIFIER_CLI_COMMANDS_HTML_OPTION_H_
#define TORC_VERIFIER_CLI_COMMANDS_HTML_OPTION_H_

#include <string>

#include "absl/status/status.h"
#include "rulesets/plugin/command.h"

namespace torc {

// A member of a command. Call Check before the work, and Write after it.
class HtmlOption {
 public:
  Option Describe();
  bool wanted() const { return !path_.empty(); }

  // Refuses a path that cannot be written, and a file that is not a page.
  absl::Status Check() const;
  absl::Status Write(const std::string& page) const;

 private:
  std::string path_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_CLI_COMMANDS_HTML_OPTION_H_
