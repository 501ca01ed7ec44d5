#include "tests/support/files.h"

#include <filesystem>
#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "grammar/formats/load.h"
#include "rulesets/library/library.h"
#include "tests/grammar/outcomes.h"
#include "tests/rules/rules.h"

namespace torc::testing {
namespace {

std::string Replaced(const std::string& text, char old,
                     const std::string& fresh) {
  std::string result;
  for (const char byte : text)
    result += byte == old ? fresh : std::string(1, byte);
  return result;
}

std::string InUtf16(const std::string& ascii, bool big_endian) {
  std::string bytes;
  for (const char byte : ascii)
    bytes += big_endian ? std::string{'\0', byte} : std::string{byte, '\0'};
  return bytes;
}

std::string OpenError(const std::string& name) {
  return std::string(OpenRuleFile(name).status().message());
}

TEST_CASE("every format reads the same however it was saved") {
  for (const std::string text :
       {"# caf?\nletters a b\nrule a b -> b\n",
        "; caf?\n(format TRS)\n(fun a 1)\n(fun b 1)\n(rule (a (b x)) (b x))\n",
        "(VAR x)\n(RULES a(b(x)) -> b(x))\n(COMMENT caf?)\n",
        "(COMMENT caf?)\n(RULES a b -> b)\n",
        ("# caf?\n_RWS := rec(isRWS := true, generatorOrder := [a, b],\n"
         "inverses := [], equations := [[a*b, b]]);\n")}) {
    const std::string windows = Replaced(text, '\n', "\r\n");
    for (const std::string& variant :
         {"\xEF\xBB\xBF" + text, windows, Replaced(text, '\n', "\r"),
          "\xFF\xFE" + InUtf16(windows, false),
          "\xFE\xFF" + InUtf16(text, true), InUtf16(text, false),
          Replaced(text, '?', "\xE9"), Replaced(text, ' ', "\t"),
          Replaced(text, ' ', "\u00A0"), Replaced(text, ' ', "\xA0"),
          "\n" + Replaced(text, '\n', "\n \n"),
          text.substr(0, text.size() - 1)}) {
      CAPTURE(variant);
      CheckSameSystem(SystemOf(variant), SystemOf(text));
    }
  }
  CHECK(ErrorOf(std::string("letters a\0b", 11))
            .starts_with("test.rules:1:10: error: a zero byte"));
}

TEST_CASE("an include looks beside the file, then among the shipped sets") {
  const ScratchFolder folder;
  const std::string main =
      folder.Write("main.rules", "include \"free.rules\" claim: terminates");
  CHECK(LoadSystem(main).alphabet.size() == 4);
  CHECK(LoadClaims(main).size() == 1);
  folder.Write("free.rules", "letters z");
  CHECK(LoadSystem(main).alphabet.size() == 1);
}

TEST_CASE("a file is included once, and never by itself") {
  const ScratchFolder folder;
  std::filesystem::create_directory(folder.Path("sub"));
  folder.Write("base.rules", "letters a b order recursive");
  folder.Write("sub/left.rules", "include \"../base\" rule a -> 1");
  const std::string top =
      folder.Write("top.rules",
                   "include \"sub/left.rules\" include \"base.rules\" rule b "
                   "-> 1 order shortlex");
  CHECK(LoadSystem(top).rules.size() == 2);
  CHECK(LoadSystem(top).order == Order());
  folder.Write("base.rules", "\ninclude \"top.rules\"");
  CHECK(OpenError(top).starts_with(folder.Path("base.rules") +
                                   ":2:9: error: " + top + " includes itself"));
}

TEST_CASE(
    "an included file may be in any format, and loads again from memory") {
  std::vector<Source> sources;
  {
    const ScratchFolder folder;
    const std::string top = folder.Write(
        "top.rules", "include \"p.srs\" include \"a5\" claim: terminates");
    folder.Write("p.srs", "(RULES x -> y\n z -> x)");
    CHECK(OpenError(top).starts_with(folder.Path("p.srs") +
                                     ":2:4: error: expected ','"));
    folder.Write("p.srs", "(RULES x y -> y)");
    sources = LoadFile(top).sources();
  }
  const absl::StatusOr<RuleFile> file = Reload(sources, StandardLibrary());
  REQUIRE(file.ok());
  const System system = *file->Claims()->at(0).system;
  CHECK(system.equations.size() == 3);
  CHECK(RulesOf(system) == std::vector<std::string>{"x y -> y"});
}

TEST_CASE("a missing file gets a suggestion") {
  const ScratchFolder folder;
  folder.Write("mine.rules", "");
  CHECK(OpenError(folder.Path("mine"))
            .ends_with("did you mean '" + folder.Path("mine.rules") + "'?"));
  CHECK(OpenError("a5").ends_with("did you mean 'general/a5'?"));
  CHECK(OpenError("nothing").ends_with("'torc list' shows the shipped ones"));
  CHECK(OpenError(folder.Path("")).ends_with("is a folder; expected a file"));
}

}  // namespace
}  // namespace torc::testing
