// torc check, and the replay of its reports.

#include <functional>
#include <string>
#include <vector>

#include "absl/strings/match.h"
#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "tests/driver/torc.h"
#include "tests/support/files.h"
#include "verifier/evidence/json.h"

namespace torc::testing {
namespace {

Transcript CheckText(const std::string& text,
                     std::vector<std::string> flags = {}) {
  const ScratchFolder folder;
  flags.insert(flags.begin(), {"check", folder.Write("problem", text)});
  return Torc(flags);
}

// The file is gone by the time that the report is replayed.
Json ReportOn(const std::string& text, std::vector<std::string> flags = {}) {
  flags.emplace_back("--json");
  return Json::parse(CheckText(text, flags).out);
}

Transcript ReplayJson(const Json& report) {
  const ScratchFolder folder;
  return Torc({"replay", folder.Write("report.json", report.dump())});
}

constexpr char kGrowingFork[] = "(RULES a -> b, a -> c, b -> b b, c -> c c)";
constexpr char kLongValley[] =
    "(RULES a -> b, a -> c, b -> d, c -> e, d -> f, e -> f, f -> f f)";

TEST_CASE("rules that meet at both ends are confluent on strings only") {
  const Transcript strings = Torc({"check", "general/both-ends"});
  CHECK(strings.status == 0);
  CHECK(strings.out.starts_with("YES\nThe rules are confluent on strings."));
  const Transcript cycles = Torc({"check", "general/both-ends", "--cyclic"});
  CHECK(cycles.status == 1);
  CHECK(cycles.out.starts_with("NO\nThe rules are not confluent on cyclic"));
}

TEST_CASE("swapping two letters terminates on strings only") {
  const std::string swap = "letters a b  rule ab -> ba";
  CHECK(CheckText(swap, {"--termination"}).out.starts_with("YES\n"));
  CHECK(CheckText(swap, {"--termination", "--cyclic"}).out.starts_with("NO\n"));
}

TEST_CASE("relative rules count for termination and are refused otherwise") {
  const std::string relative = "(RULES a -> b, c ->= c c)";
  CHECK(CheckText(relative, {"--termination"}).status == 0);
  CHECK(CheckText("(RULES a -> b, b ->= a)", {"--termination"}).status == 1);
  const Transcript refused = CheckText(relative);
  CHECK(refused.status == 2);
  CHECK(refused.out.empty());
  CHECK(absl::StrContains(refused.err, "rule 2 is relative"));
}

TEST_CASE("equations are not taken for an empty set of rules") {
  const Transcript run = Torc({"check", "general/a5"});
  CHECK(run.status == 2);
  CHECK(absl::StrContains(run.err, "torc complete"));
}

TEST_CASE("MAYBE says what was tried, and has nothing to replay") {
  const Transcript run = CheckText(kGrowingFork, {"--time-limit", "0"});
  CHECK(run.status == 3);
  CHECK(run.out.starts_with("MAYBE\nTime ran out; --time-limit"));
  CHECK(absl::StrContains(run.out, "rule labelling"));
  const Json report = ReportOn(kGrowingFork, {"--time-limit", "0"});
  CHECK(report["answer"] == "MAYBE");
  CHECK_FALSE(report["tried"].empty());
  CHECK(ReplayJson(report).status == 0);
}

TEST_CASE("a report replays with nothing else at hand, and not if turned") {
  const std::vector<Json> reports = {
      ReportOn(kGrowingFork),
      ReportOn(kLongValley),
      ReportOn(kLongValley, {"--termination"}),
      ReportOn("(RULES a a -> b, b ->= b c)", {"--termination", "--cyclic"}),
      ReportOn(R"(include "general/both-ends")"),
      ReportOn(R"(include "general/both-ends")", {"--cyclic"}),
      ReportOn(R"(include "general/free")", {"-p", "n=3"}),
      ReportOn(R"(include "braid/wn")", {"-p", "n=4"})};
  for (Json report : reports) {
    INFO(report["sources"][0].dump());
    CHECK(report["format"] == 1);
    REQUIRE(report["answer"] != "MAYBE");
    CHECK(ReplayJson(report).status == 0);
    report["answer"] = report["answer"] == "YES" ? "NO" : "YES";
    CHECK(ReplayJson(report).status == 1);
  }
}

TEST_CASE("replay keeps to its time limit") {
  for (const Json& report :
       {ReportOn(R"(include "general/free")", {"--termination"}),
        ReportOn(R"(include "general/symmetric")"), ReportOn(kLongValley)}) {
    CHECK(Torc({"replay", "-"}, report.dump()).status == 0);
    CHECK(Torc({"replay", "-", "--time-limit", "0"}, report.dump()).status ==
          3);
  }
}

TEST_CASE("a report on no rules says nothing of a file of equations") {
  Json report = ReportOn("letters a b");
  REQUIRE(report["answer"] == "YES");
  report["sources"][0]["text"] = "letters a b  equation ab = ba";
  const Transcript run = ReplayJson(report);
  CHECK(run.status == 1);
  CHECK(absl::StrContains(run.out, "equations but no rules"));
}

TEST_CASE("a report is rejected for other rules or the other shape") {
  Json report = ReportOn(R"(include "general/both-ends")");
  report["cyclic"] = true;
  CHECK(ReplayJson(report).status == 1);
  report = ReportOn(kGrowingFork);
  report["sources"][0]["text"] =
      "(RULES a -> b, a -> c, b -> b b, c -> c c, c -> b)";
  const Transcript run = ReplayJson(report);
  CHECK(run.status == 1);
  CHECK(run.out.starts_with("rejected  NO  "));
}

TEST_CASE("growth series cannot be claimed of rules that they do not prove") {
  Json report = ReportOn(kGrowingFork);
  report["answer"] = "YES";
  report["evidence"]["argument"] = {{"technique", "growth-series"}};
  CHECK(ReplayJson(report).status == 1);
}

TEST_CASE("changing any one step of a chain gets a report rejected") {
  for (const char* text : {kGrowingFork, kLongValley}) {
    const Json report = ReportOn(text);
    const Json leaves = report.flatten();
    int changed = 0;
    for (const auto& [path, value] : leaves.items()) {
      if (!absl::StrContains(path, "/moves/")) continue;
      Json tampered = report;
      Json& leaf = tampered[Json::json_pointer(path)];
      if (value.is_boolean()) {
        leaf = !value.get<bool>();
      } else if (value.is_number()) {
        leaf = value == 0 ? 1 : 0;
      } else {
        leaf = value == "a" ? "b" : "a";
      }
      INFO(path);
      CHECK(ReplayJson(tampered).status == 1);
      ++changed;
    }
    CHECK(changed >= 6);
  }
}

TEST_CASE("a malformed report is bad input") {
  const Json report = ReportOn(kGrowingFork);
  for (const auto& [key, value] :
       std::vector<std::pair<std::string, Json>>{{"format", 2},
                                                 {"check", "soundness"},
                                                 {"cyclic", "no"},
                                                 {"answer", "yes"},
                                                 {"params", {{"n", 1.5}}},
                                                 {"sources", Json::array()}}) {
    Json broken = report;
    broken[key] = value;
    INFO(key);
    CHECK(ReplayJson(broken).status == 2);
  }
}

}  // namespace
}  // namespace torc::testing
