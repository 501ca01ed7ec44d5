#include <string>
#include <vector>

#include "absl/strings/str_split.h"
#include "doctest/doctest.h"
#include "tests/driver/torc.h"
#include "tests/support/files.h"

namespace torc::testing {
namespace {

// Splits at spaces outside single quotes.
std::vector<std::string> ShellWords(const std::string& line) {
  std::vector<std::string> words = {""};
  bool quoted = false;
  for (const char character : line) {
    if (character == '\'') {
      quoted = !quoted;
    } else if (character == ' ' && !quoted) {
      words.emplace_back();
    } else {
      words.back() += character;
    }
  }
  return words;
}

TEST_CASE(
    "each transcript in the README and the commands page is what torc prints") {
  const std::string prompt = "$ torc ";
  int commands = 0;
  for (const char* page : {"README.md", "docs/commands.md", "docs/braids.md"}) {
    const std::vector<std::string> lines =
        absl::StrSplit(ReadFile(SourcePath(page)), '\n');
    for (std::size_t i = 0; i < lines.size(); ++i) {
      if (!lines[i].starts_with(prompt)) continue;
      CAPTURE(lines[i]);
      std::string shown;
      for (std::size_t j = i + 1;
           !lines.at(j).starts_with("$ ") && lines[j] != "```"; ++j) {
        shown += lines[j] + '\n';
      }
      CHECK(Torc(ShellWords(lines[i].substr(prompt.size()))).out == shown);
      ++commands;
    }
  }
  CHECK(commands >= 10);
}

}  // namespace
}  // namespace torc::testing
