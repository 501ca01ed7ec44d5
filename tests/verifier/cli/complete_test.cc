#include <chrono>
#include <csignal>
#include <string>
#include <thread>
#include <vector>

#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "tests/driver/torc.h"
#include "tests/support/files.h"

namespace torc {
namespace {

using doctest::Contains;
using testing::ReadFile;
using testing::ScratchFolder;
using testing::Torc;
using testing::Transcript;

constexpr const char* kSymmetricGroup =
    "letters a b  equation aa = 1  equation bb = 1  equation ababab = 1\n";
constexpr const char* kEndless = "letters a b  equation bab = ba\n";

TEST_CASE("complete writes the reduced system, which completes to itself") {
  const ScratchFolder folder;
  const Transcript run =
      Torc({"complete", folder.Write("s3", kSymmetricGroup)});
  CHECK(run.status == 0);
  CHECK(run.out ==
        "letters a b\n\nrule a a -> 1\nrule b b -> 1\nrule b a b -> a b a\n\n"
        "strategy normal_form = sweep\n");
  CHECK(run.err == "complete: 3 rules\n");
  CHECK(Torc({"complete", folder.Write("again", run.out)}).out == run.out);
}

TEST_CASE("complete --json lists the rules, and what is left of the input") {
  const ScratchFolder folder;
  const std::string file =
      folder.Write("in", "letters a b  equation aa = 1  equation ab = ba");
  CHECK(Torc({"complete", file, "--json"}).out ==
        R"({"complete":true,"rules":[)"
        R"({"left":["a","a"],"right":[],"global":false},)"
        R"({"left":["b","a"],"right":["a","b"],"global":false}]})"
        "\n");
  CHECK(
      Torc({"complete", file, "--json", "--max-rules", "1"}).out ==
      R"({"complete":false,"rules":[)"
      R"({"left":["a","a"],"right":[],"global":false}],"stop":"rules","stopped_by":"rules",)"
      R"("equations":[{"left":["a","b"],"right":["b","a"]}]})"
      "\n");
}

TEST_CASE("complete goes on from a partial file, in either format") {
  const ScratchFolder folder;
  const std::string part = folder.Path("part");
  const std::string whole = Torc({"complete", "general/a5"}).out;
  for (const std::string format : {"rules", "kbmag"}) {
    for (const std::string limit : {"0", "3", "12"}) {
      const Transcript cut = Torc({"complete", "general/a5", "--max-rules",
                                   limit, "--to", format, "-o", part});
      CHECK(cut.status == 3);
      CHECK(cut.err.c_str() == Contains("--max-rules"));
      CHECK(ReadFile(part).c_str() == Contains(format == "rules"
                                                   ? "incomplete\n"
                                                   : "isConfluent := false"));
      CHECK(Torc({"complete", part, "-o", part}).status == 0);
      CHECK(ReadFile(part) == whole);
    }
  }
}

TEST_CASE("time, memory and Ctrl-C each leave a partial file") {
  const ScratchFolder folder;
  const std::string part = folder.Path("part");
  std::vector<std::string> line = {"complete", folder.Write("in", kEndless),
                                   "--json", "-o", part};
  std::string stop;
  std::jthread user;
  SUBCASE("time") {
    stop = "time";
    line.insert(line.end(), {"--time-limit", "0.01"});
  }
  SUBCASE("memory") {
    stop = "memory";
    line.insert(line.end(), {"--max-memory", "1"});
  }
  SUBCASE("Ctrl-C") {
    stop = "interrupt";
    struct sigaction before{};
    sigaction(SIGINT, nullptr, &before);
    user = std::jthread([before](const std::stop_token& done) {
      struct sigaction now = before;
      while (now.sa_handler == before.sa_handler && !done.stop_requested()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
        sigaction(SIGINT, nullptr, &now);
      }
      if (!done.stop_requested()) std::raise(SIGINT);
    });
  }
  const Transcript run = Torc(line);
  CHECK(run.status == 3);
  const auto json = nlohmann::json::parse(run.out);
  CHECK(json["stop"] == stop);
  const std::string more = std::to_string(json["rules"].size() + 5);
  CHECK(ReadFile(part).starts_with("incomplete\n"));
  CHECK(Torc({"complete", part, "--max-rules", more}).out ==
        Torc({"complete", line[1], "--max-rules", more}).out);
}

TEST_CASE("a file NAME.kbprog gets the automaton that wordreduce needs") {
  const ScratchFolder folder;
  CHECK(Torc({"complete", folder.Write("s3", kSymmetricGroup), "--to", "kbmag",
              "-o", folder.Path("s3.kbprog")})
            .status == 0);
  CHECK(ReadFile(folder.Path("s3.kbprog")).c_str() ==
        Contains("isConfluent := true"));
  // The states are 1, a, b and ba, and -i is the left side of rule i.
  CHECK(ReadFile(folder.Path("s3.reduce")).c_str() ==
        Contains("[2,3],\n      [-1,3],\n      [4,-2],\n      [-1,-3]\n"));
}

TEST_CASE("complete refuses what it cannot do, and leaves the output alone") {
  const ScratchFolder folder;
  const std::string out = folder.Write("out", "old");
  const Transcript variables = Torc({"complete", "general/abxba", "-o", out});
  CHECK(variables.status == 2);
  CHECK(variables.err.c_str() == Contains("has variables"));
  CHECK(Torc({"complete", "general/a5", "--cyclic", "--to", "kbmag", "-o", out})
            .status == 2);
  CHECK(ReadFile(out) == "old");

  // This would never end, if the path were not checked first.
  const Transcript nowhere = Torc({"complete", folder.Write("in", kEndless),
                                   "-o", folder.Path("absent/out")});
  CHECK(nowhere.status == 2);
  CHECK(nowhere.err.c_str() == Contains("cannot write"));
}

TEST_CASE("complete --cyclic adds global rules") {
  const Transcript run =
      Torc({"complete", "general/both-ends", "--cyclic", "--json"});
  CHECK(run.status == 0);
  const auto json = nlohmann::json::parse(run.out);
  CHECK(json["complete"] == true);
  CHECK(json["rules"].back()["global"] == true);
}

}  // namespace
}  // namespace torc
