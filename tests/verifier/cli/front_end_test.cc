#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "doctest/doctest.h"
#include "tests/driver/torc.h"
#include "verifier/cli/commands/commands.h"
#include "verifier/cli/man_page.h"

namespace torc::testing {
namespace {

TEST_CASE("a slip on the command line is named, with what was likely meant") {
  for (const auto& [line, message] :
       {std::pair("frobnicate", "unknown command 'frobnicate'; --help lists"),
        std::pair("reduse x", "command 'reduse'; did you mean 'reduce'?"),
        std::pair("braid NF 1", "command 'NF'; did you mean 'nf'?"),
        std::pair("reduce x --cylic", "--cylic; did you mean '--cyclic'?"),
        std::pair("check x --cylic", "--cylic; did you mean '--cyclic'?"),
        std::pair("check x --treads=1", "did you mean '--threads'?"),
        std::pair("check x --frobnicate", "; --help lists them"),
        std::pair("check x y", "unexpected argument 'y'"),
        std::pair("convert x --to ARI", "did you mean 'ari'?")}) {
    const Transcript run = Torc(absl::StrSplit(line, ' '));
    CAPTURE(run.err);
    CHECK(run.status == 2);
    CHECK(run.err.starts_with("torc: error:"));
    CHECK(run.err.find(message) != std::string::npos);
  }
}

TEST_CASE("nothing after -- is an option") {
  CHECK(Torc({"braid", "equal", "-n", "3", "--", "-1 1", "[]"}).status == 0);
  CHECK(Torc({"reduce", "--", "general/both-ends", "aa"}).out == "a\n");
  CHECK(Torc({"reduce", "general/both-ends", "aa", "--", "b"}).out == "a\nb\n");
  CHECK(Torc({"check", "--", "--json"}).err.find("--json") !=
        std::string::npos);
}

TEST_CASE("help is --help, and shows the arguments") {
  const Transcript run = Torc({"help", "verify"});
  CHECK(run.out == Torc({"verify", "--help"}).out);
  CHECK(run.out.find("torc verify [OPTIONS] FILE...\n") != std::string::npos);
}

TEST_CASE("--version names the program") {
  const Transcript run = Torc({"--version"});
  CHECK(run.status == 0);
  CHECK(run.out.starts_with("torc "));
}

// The words that Tab offers at the end of `line`, without their descriptions.
std::string Offered(const std::string& line) {
  std::vector<std::string> offers =
      absl::StrSplit(Torc(absl::StrSplit("--suggest " + line, ' ')).out, '\n',
                     absl::SkipEmpty());
  for (std::string& offer : offers) offer = offer.substr(0, offer.find('\t'));
  return absl::StrJoin(offers, " ");
}

TEST_CASE("Tab offers what fits the place") {
  CHECK(Offered("red") == "reduce");
  CHECK(Offered("--v") == "--version");
  CHECK(Offered("frobnicate ").empty());
  CHECK(Offered("reduce --tra") == "--trace");
  CHECK(Offered("reduce --js") == "--json");
  CHECK(Offered("reduce general/both") == "general/both-ends :files");
  CHECK(Offered("reduce -p n=3 --cyclic general/both") ==
        "general/both-ends :files");
  CHECK(Offered("reduce general/a5 general/both").empty());
  CHECK(Offered("reduce --max-steps ").empty());
  CHECK(Offered("verify general/a5 general/both") ==
        "general/both-ends :files");
  CHECK(Offered("verify -- --br") == ":files");
  CHECK(Offered("complete --to ") == "rules kbmag");
  CHECK(Offered("complete --to=k") == "--to=kbmag");
  CHECK(Offered("complete -o ") == ":files");
  CHECK(Offered("replay general/both") == ":files");
}

TEST_CASE(
    "every command has an example, a suggestion and a place in the man page") {
  const std::string page = Torc({"--man"}).out;
  for (const auto& command : AllCommands()) {
    const Usage usage = command->Describe();
    CAPTURE(usage.name);
    CHECK(usage.example.find("torc " + usage.name) != std::string::npos);
    CHECK(Offered(usage.name).starts_with(LastName(usage)));
    CHECK(page.find(".SS \\&" + usage.name.substr(0, usage.name.find('-'))) !=
          std::string::npos);
  }
}

TEST_CASE("no description can be taken for a request of roff") {
  bool flag = false;
  const Catalogue catalogue = {
      {{"", "Does", "", {}}},
      {{"odd", ".so x\n'br", "torc odd '\\n^'", {{"--a-b", &flag, "A flag"}}}},
      {}};
  const std::string page = ManPage(catalogue);
  CHECK(page.find("\n\\&.so x\n\\&\\(aqbr\n") != std::string::npos);
  CHECK(page.find(R"(torc odd \(aq\en\(ha\(aq)") != std::string::npos);
  CHECK(page.find(R"(\-\-a\-b)") != std::string::npos);
}

}  // namespace
}  // namespace torc::testing
