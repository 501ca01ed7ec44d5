#include <string>

#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "tests/driver/torc.h"
#include "tests/support/files.h"

namespace torc::testing {
namespace {

TEST_CASE("convert goes to each format and back") {
  const ScratchFolder folder;
  const std::string srs = "(RULES\n  a a -> a ,\n  a b a -> a\n)\n";
  for (const std::string format : {"rules", "ari", "srs"}) {
    const std::string path = folder.Path(format);
    const Transcript there =
        Torc({"convert", "general/both-ends", "--to", format, "-o", path});
    CHECK(there.status == 0);
    CHECK(there.out.empty());
    CHECK(Torc({"convert", path, "--to", "srs"}).out == srs);
  }
  const std::string kbmag =
      folder.Write("a5", Torc({"convert", "general/a5", "--to", "kbmag"}).out);
  CHECK(Torc({"convert", kbmag, "--to", "rules"}).out ==
        Torc({"convert", "general/a5", "--to", "rules"}).out);
  CHECK(nlohmann::json::parse(
            Torc({"convert", "general/both-ends", "--to", "srs", "--json"})
                .out) == nlohmann::json{{"to", "srs"}, {"text", srs}});
}

TEST_CASE("convert leaves the old file when it cannot write the new one") {
  const ScratchFolder folder;
  const std::string path = folder.Write("old", "kept");
  const Transcript run =
      Torc({"convert", "general/abxba", "--to", "ari", "-o", path});
  CHECK(run.status == 2);
  CHECK(run.err.find("rule 1 has word variables") != std::string::npos);
  CHECK(ReadFile(path) == "kept");
  CHECK(Torc({"convert", "general/a5", "--to", "rules", "-o", "/dev/full"})
            .status == 2);
}

TEST_CASE("list names the shipped rule sets, and shows one") {
  const std::string table = Torc({"list"}).out;
  CHECK(table.find("  The free group of rank n\n") != std::string::npos);
  const nlohmann::json sets =
      nlohmann::json::parse(Torc({"list", "--json"}).out).at("rulesets");
  CHECK(sets.size() >= 7);
  for (const nlohmann::json& set : sets) {
    const std::string name = set.at("name");
    CHECK(table.find(name + " ") != std::string::npos);
    CHECK(set.at("summary") != "");
    CHECK(Torc({"list", name}).out ==
          ReadFile(SourcePath("rulesets/" + name + ".rules")));
    if (name == "general/free") CHECK(set.at("params") == nlohmann::json{"n"});
  }
  CHECK(Torc({"list", "free"}).err.find("did you mean 'general/free'?") !=
        std::string::npos);
}

}  // namespace
}  // namespace torc::testing
