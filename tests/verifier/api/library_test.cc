// The public library, against the commands that it stands for.

#include <limits>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#include "absl/strings/str_join.h"
#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "tests/driver/torc.h"
#include "tests/support/files.h"
#include "verifier/api/torc.h"

namespace torc::testing {
namespace {

TEST_CASE("the library reduces as the command does") {
  const RuleSet gn = RuleSet::Shipped("braid/gn", {{"n", 4}});
  for (const bool cyclic : {false, true}) {
    for (const std::string word :
         {"1", "s3^-1 s1", "[2,1,2,-3]", "s1 s2 s1 s2 s3 s2 s2 s3"}) {
      CAPTURE(word);
      std::vector<std::string> line = {"reduce", "braid/gn", "-p",
                                       "n=4",    "--json",   word};
      if (cyclic) line.emplace_back("--cyclic");
      const auto json = nlohmann::json::parse(Torc(line).out);
      const ReduceResult result = gn.Reduce(word, {.cyclic = cyclic});
      CHECK(json["pieces"].get<std::vector<Letters>>() == result.pieces);
      CHECK(json["counters"].get<NamedValues>() == result.counters);
      CHECK(json["steps"] == result.steps);
      CHECK(json.value("reason", "") == result.reason);
      CHECK((json["status"] == "irreducible") ==
            (result.status == ReduceResult::Status::kIrreducible));
    }
  }
}

TEST_CASE("in the library a loop or a limit is a result") {
  using enum ReduceResult::Status;
  const RuleSet rules = RuleSet::FromText(
      "letters a b c rule Swap: a -> b rule Back: b -> a rule c -> c c");
  CHECK(rules.Alphabet() == Letters{"a", "b", "c"});
  CHECK(rules.Reduce("a").status == kLoop);
  CHECK(rules.Reduce("a a", {.strategy = "repeat Swap"}).text == "b b");
  CHECK(rules.Reduce("a a", {.strategy = "Swap"}).text == "b a");
  const ReduceResult stopped = rules.Reduce("c", {.max_steps = 3});
  CHECK(stopped.status == kLimit);
  CHECK(stopped.text == "c c c c");
  CHECK(rules.Reduce("c", {.max_letters = 2}).text == "c c");
  CHECK(rules.Reduce("c", {.time_limit = 0}).reason.find("time") !=
        std::string::npos);
}

TEST_CASE("threads may share a rule set") {
  const RuleSet a5 = RuleSet::Shipped("general/a5").Complete().rules;
  std::vector<std::string> results(4);
  {
    std::vector<std::jthread> threads;
    threads.reserve(results.size());
    for (std::string& result : results) {
      threads.emplace_back([&] {
        for (int i = 0; i < 50; ++i) result += a5.Reduce("(a b)^10").text;
      });
    }
  }
  CHECK(results == std::vector(4, std::string(50, '1')));
}

TEST_CASE("the library completes as the command does, and can go on") {
  const RuleSet a5 = RuleSet::Shipped("general/a5");
  const CompleteResult whole = a5.Complete();
  CHECK(whole.complete);
  CHECK(whole.reason.empty());
  CHECK(whole.rules.Text() == Torc({"complete", "general/a5"}).out);

  const CompleteResult part = a5.Complete({.max_rules = 5});
  CHECK_FALSE(part.complete);
  CHECK(part.reason.find("rules") != std::string::npos);
  CHECK(part.rules.Complete().rules.Rules() == whole.rules.Rules());

  const CompleteResult cyclic =
      RuleSet::Shipped("general/both-ends").Complete({.cyclic = true});
  CHECK(cyclic.complete);
  CHECK(cyclic.rules.Text() ==
        Torc({"complete", "general/both-ends", "--cyclic"}).out);
}

TEST_CASE("the library's checks replay") {
  using enum CheckResult::Answer;
  const RuleSet rules = RuleSet::Shipped("general/both-ends");
  const RuleSet looping = RuleSet::FromText("letters a b rule a -> b a");
  const RuleSet completed = RuleSet::Shipped("general/free").Complete().rules;
  for (const auto& [result, answer] :
       {std::pair(rules.CheckConfluence(), kYes),
        std::pair(rules.CheckConfluence({.cyclic = true}), kNo),
        std::pair(rules.CheckTermination(), kYes),
        std::pair(looping.CheckTermination(), kNo),
        std::pair(completed.CheckConfluence(), kYes)}) {
    CHECK(result.answer == answer);
    CHECK_FALSE(result.method.empty());
    CHECK(Torc({"replay", "-"}, result.json).status == 0);
  }
  CHECK(looping.CheckTermination({.time_limit = 0}).answer != kYes);
}

TEST_CASE("the library verifies as the command does") {
  const ScratchFolder folder;
  const std::string path = folder.Write("fork.rules", R"(
      letters a b c
      rule a -> b
      rule a -> c
      claim "ends": terminates
      claim "joins": confluent)");
  const VerifyResult result = RuleSet::FromFile(path).Verify({.effort = 0.01});
  REQUIRE(result.claims.size() == 2);
  CHECK(result.claims[0].verdict == ClaimResult::Verdict::kProved);
  CHECK(result.claims[0].as_expected);
  CHECK(result.claims[1].label == "joins");
  CHECK(result.claims[1].property == "confluent");
  CHECK(result.claims[1].verdict == ClaimResult::Verdict::kRefuted);
  CHECK(result.claims[1].witness == std::vector<Letters>{{"a"}});
  CHECK_FALSE(result.as_expected);
  CHECK(result.text ==
        Torc({"verify", path, "--effort", "0.01", "--brief"}).out);
  CHECK(result.json + '\n' ==
        Torc({"verify", path, "--effort", "0.01", "--json"}).out);
}

TEST_CASE("the library throws at bad input") {
  using Bad = std::invalid_argument;
  CHECK_THROWS_WITH_AS(RuleSet::FromText("letters a\nrule b -> a"),
                       doctest::Contains("text:2:6: error:"), Bad);
  CHECK_THROWS_AS(RuleSet::FromFile("no/such/file"), Bad);
  CHECK_THROWS_AS(RuleSet::Shipped("general/a6"), Bad);
  CHECK_THROWS_AS(RuleSet::Shipped("general/a5", {{"n", 1}}), Bad);
  const RuleSet a5 = RuleSet::Shipped("general/a5");
  CHECK_THROWS_AS(a5.Reduce("z"), Bad);
  CHECK_THROWS_AS(a5.Reduce("a", {.strategy = "none"}), Bad);
  CHECK_THROWS_AS(a5.Reduce("a", {.max_steps = -1}), Bad);
  CHECK_THROWS_AS(a5.Complete({.max_memory = 0}), Bad);
  CHECK_THROWS_AS(
      a5.Verify({.effort = std::numeric_limits<double>::quiet_NaN()}), Bad);
  CHECK_THROWS_WITH_AS(a5.CheckConfluence(), doctest::Contains("no rules"),
                       Bad);
}

TEST_CASE("the library has the program's version and rule sets") {
  CHECK(Torc({"--version"}).out == "torc " + Version() + '\n');
  CHECK(Torc({"--suggest", "list", ""}).out ==
        absl::StrJoin(ShippedNames(), "\t\n") + "\t\n");
}

}  // namespace
}  // namespace torc::testing
