// torc list: the rule sets that are built in.

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "nlohmann/json.hpp"
#include "rulesets/library/library.h"
#include "rulesets/plugin/command.h"

namespace torc {
namespace {

// The first sentence of the comment that a shipped file opens with.
std::string OpeningSentence(std::string_view text) {
  std::string comment;
  while (text.starts_with('#')) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1);
    comment += text.substr(1, end - 1);
    text.remove_prefix(end + 1);
  }
  comment += ' ';
  return std::string(
      absl::StripAsciiWhitespace(comment.substr(0, comment.find(". "))));
}

class ListCommand final : public Command {
 public:
  Usage Describe() override {
    return {"list",
            "List the shipped rule sets, or show one",
            "torc list general/free",
            {Option("RULESET", &name_, "Show the text of this rule set")}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    if (!name_.empty()) return Show(console);
    std::size_t width = 0;
    for (const Source& source : ShippedRuleSets())
      width = std::max(width, source.name.size());
    nlohmann::ordered_json sets = nlohmann::ordered_json::array();
    for (const Source& source : ShippedRuleSets()) {
      const std::string summary = OpeningSentence(source.text);
      if (!console.json) {
        console.out << absl::StrFormat("%-*s  %s\n", static_cast<int>(width),
                                       source.name, summary);
        continue;
      }
      const absl::StatusOr<RuleFile> file =
          RuleFile::Parse(source, StandardLibrary());
      if (!file.ok()) return file.status();
      sets.push_back({{"name", source.name},
                      {"summary", summary},
                      {"params", file->parameters()}});
    }
    if (console.json) console.PrintJson({{"rulesets", sets}});
    return Exit::kDone;
  }

 private:
  absl::StatusOr<Exit> Show(const Console& console) const {
    const absl::StatusOr<Source> source = ReadShipped(name_);
    if (!source.ok()) return source.status();
    if (console.json) {
      console.PrintJson({{"name", source->name}, {"text", source->text}});
    } else {
      console.out << source->text;
    }
    return Exit::kDone;
  }

  std::string name_;
};

}  // namespace

std::unique_ptr<Command> MakeListCommand() {
  return std::make_unique<ListCommand>();
}

}  // namespace torc
