#include "tests/verifier/report/samples.h"

#include <cstdlib>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "doctest/doctest.h"
#include "tests/driver/torc.h"

namespace torc::testing {

const char* const kHostileRules =
    R"rules(
    # </pre><script>ran()</script>
    letters "<script>ran()</script>" "<b>&lt;" "'\"\\N" "é)rules"
    "\x1b\u2028"
    R"rules("
    let a = "<script>ran()</script>"
    let b = "<b>&lt;"
    let c = "'\"\\N"
    let d = "é)rules"
    "\x1b\u2028"
    R"rules("
    counter "<img src=k.png>"
    rule "<img src=r.png onerror=ran()>": a b -> c, "<img src=k.png>" += 1
    rule "</text></svg><u>": b c -> d
    rule "--><s>": d a -> b d a
    claim "</h3><script>ran()</script>": confluent expect refuted
    claim "\" onclick=\"ran()": terminates expect refuted)rules";

std::string PageOf(const std::string& command, const std::string& rules,
                   std::vector<std::string> options) {
  const ScratchFolder folder;
  options.insert(options.begin(), {command, folder.Write("<em>&.rules", rules),
                                   "--html", folder.Path("page.html")});
  const Transcript run = Torc(options);
  REQUIRE_MESSAGE(run.status != 2, run.err);
  return ReadFile(folder.Path("page.html"));
}

std::string OutputOf(const std::vector<std::string>& command,
                     const ScratchFolder& folder) {
  const auto quoted = [](const std::string& word) {
    return absl::StrCat("'", absl::StrReplaceAll(word, {{"'", "'\\''"}}), "' ");
  };
  std::string line = "timeout 300 ";
  for (const std::string& word : command) line += quoted(word);
  line +=
      "> " + quoted(folder.Path("out")) + "2> " + quoted(folder.Path("err"));
  // NOLINTNEXTLINE(bugprone-command-processor): every word is quoted.
  const int status = std::system(line.c_str());
  REQUIRE_MESSAGE(status == 0, ReadFile(folder.Path("err")));
  return ReadFile(folder.Path("out"));
}

}  // namespace torc::testing
