#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_split.h"
#include "braid_words.h"
#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "rulesets/braid/solver/random_problem.h"
#include "tests/driver/torc.h"
#include "tests/support/files.h"

namespace torc::braid {
namespace {

testing::Transcript RunSolve(const std::string& problem,
                             const std::string& flags) {
  return testing::Torc(absl::StrSplit("braid solve - " + flags, ' '), problem);
}

nlohmann::json AsProblemJson(const EquationProblem& problem) {
  return {{"strands", problem.strands},
          {"generators", problem.generators},
          {"equations", problem.equations}};
}

// X = g1 g2^-1, and W is sigma_1 or sigma_3.
constexpr char kTwoEquations[] = R"({"strands":4,"generators":[[1,1,2],[3,-2]],
    "equations":[[1,1,2,2,-3,1],[1,1,2,2,-3,-3]]})";

TEST_CASE("braid solve gives candidates, and calls them so") {
  const auto json = RunSolve(kTwoEquations, "--memory 1 --steps 2 --json");
  CHECK(json.status == 0);
  CHECK(json.out ==
        R"({"candidates":[{"generators":[1,-2],"word":[1,1,2,2,-3],)"
        R"("score":2,"verified":false}],"halt":"steps"})"
        "\n");
  const auto text = RunSolve(kTwoEquations, "--memory 2");
  CHECK(text.status == 0);
  CHECK(text.out.starts_with("not verified: "));
  CHECK(text.out.find("falling\ncandidate: score 2, generators [1,-2]") !=
        std::string::npos);
}

TEST_CASE("each flag of braid solve reaches the solver") {
  Random random(5);
  const EquationProblem problem =
      RandomProblem({8, 3, 20, 1, 3}, random).problem;
  std::vector<std::pair<std::string, SolverOptions>> runs(6);
  runs[1] = {" --steps 7", {}};
  runs[1].second.steps = 7;
  runs[2].first = " --patience 1";
  runs[2].second.patience = 1;
  runs[3].first = " --backtrack 32";
  runs[3].second.backtrack = 32;
  runs[4].first = " --sequences all";
  runs[4].second.sequences = Sequences::kAll;
  runs[5].first = " --sequences reduced";
  runs[5].second.sequences = Sequences::kReduced;
  for (auto& [flags, options] : runs) {
    CAPTURE(flags);
    options.memory = 2;
    const auto run =
        RunSolve(AsProblemJson(problem).dump(), "--json --memory 2" + flags);
    auto expected = nlohmann::json::array();
    for (const Candidate& candidate : Solve(problem, options).candidates) {
      expected.push_back({{"generators", candidate.generators},
                          {"word", problem.Spell(candidate.generators)},
                          {"score", candidate.score},
                          {"verified", false}});
    }
    CHECK(nlohmann::json::parse(run.out).at("candidates") == expected);
  }
  CHECK(RunSolve(kTwoEquations, "--memory 4 --backtrack 4").status == 2);
  CHECK(RunSolve(kTwoEquations, "--memory 0").status == 2);
  CHECK(RunSolve(kTwoEquations, "--json").status == 2);
}

TEST_CASE("braid solve reads a stored problem of format 1, and verifies X") {
  const std::string path =
      testing::SourcePath("tests/stored/0.1/problem.json").string();
  const auto run =
      testing::Torc({"braid", "solve", path, "--memory", "8", "--json"});
  REQUIRE_MESSAGE(run.status == 0, run.err);
  const auto json = nlohmann::json::parse(run.out);
  CHECK(json.at("halt") == "verified");
  REQUIRE(json.at("candidates").size() == 1);
  CHECK(json["candidates"][0]["verified"] == true);
  const BraidWord x = json["candidates"][0]["word"];
  const auto problem = nlohmann::json::parse(testing::ReadFile(path));
  for (int i = 0; i < 2; ++i) {
    const BraidWord p = problem["parameters"][i];
    const BraidWord b = problem["equations"][i];
    CHECK(FreeGroupAction(4, ConjugateWord(p, InverseWord(x))) ==
          FreeGroupAction(4, b));
  }
}

TEST_CASE("braid solve verifies nothing while a parameter is unknown") {
  const std::string start = R"({"strands":3,"generators":[[1],[2]],)"
                            R"("equations":[[2,1,-2],[2]],)";
  for (const char* rest : {R"("kind":"conjugacy"})",
                           R"("kind":"conjugacy","parameters":[[1],null]})",
                           R"("parameters":[[1,-2],[]]})"}) {
    const auto run = RunSolve(start + rest, "--memory 4 --json");
    CHECK(run.status == 0);
    CHECK(run.out.find(R"("verified":false)") != std::string::npos);
    CHECK(run.out.find("true") == std::string::npos);
  }
}

TEST_CASE("braid solve is undecided on a braid outside the subgroup") {
  const std::string start =
      R"({"kind":"membership","strands":3,"generators":[[1,1],[2,2]],)";
  const auto out = RunSolve(start + R"("equations":[[1,2,2]]})", "--memory 4");
  CHECK(out.status == 3);
  CHECK(out.out.starts_with("undecided: "));
  const auto in =
      RunSolve(start + R"("equations":[[2,2,-1,-1]]})", "--memory 4");
  CHECK(in.status == 0);
  CHECK(in.out ==
        "verified: X = b has been multiplied out\n"
        "solution: score 0, generators [2,-1], word [2,2,-1,-1]\n");
}

TEST_CASE("braid solve names the limit that it met") {
  for (const auto& [flags, halt] :
       {std::pair("--memory 4 --time-limit 0", "time"),
        std::pair("--memory 1000000 --steps 30 --max-memory 1", "memory")}) {
    const auto run = RunSolve(kTwoEquations, std::string("--json ") + flags);
    CHECK(run.status == 3);
    CHECK(nlohmann::json::parse(run.out).at("halt") == halt);
    CHECK(nlohmann::json::parse(run.out).at("stopped_by") == halt);
  }
  // A generator whose word is long, and whose braid is short.
  EquationProblem padded = {{}, 3, {{1}}, {BraidWord(100, 1)}, {}};
  for (int i = 0; i < 500; ++i) Append(padded.generators[0], BraidWord{2, -2});
  nlohmann::json json = AsProblemJson(padded);
  const auto listed = RunSolve(json.dump(), "--memory 1 --max-memory 1");
  CHECK(listed.status == 3);
  CHECK(listed.err.find("too long to write out") != std::string::npos);
  CHECK(RunSolve(json.dump(), "--memory 1 --max-memory 1 --json")
            .out.starts_with(R"({"stopped_by":"memory")"));
  json["kind"] = "membership";
  CHECK(RunSolve(json.dump(), "--memory 1 --max-memory 1").status == 3);
  CHECK(RunSolve(json.dump(), "--memory 1").status == 0);
}

TEST_CASE("a problem may be written as other programs write JSON") {
  const std::string problem =
      "\xEF\xBB\xBF{\"equations\":[[1,1,2,2,-3,1],[1,1,2,2,-3,-3.0]],\r\n"
      "\"generators\":[[1.0,1e0,2],[3,-2]],\"strands\":4.0,\"kind\":"
      "\"equations\"}\r\n";
  CHECK(RunSolve(problem, "--memory 3").out ==
        RunSolve(kTwoEquations, "--memory 3").out);
  CHECK(RunSolve(R"({"strands":1,"generators":[[]],"equations":[[]]})",
                 "--memory 2 --steps 3")
            .status == 0);
}

TEST_CASE("a bad problem is refused with the place and the cause") {
  const auto refused = [](const std::string& problem, const char* cause) {
    const auto run = RunSolve(problem, "--memory 2");
    CHECK(run.status == 2);
    CHECK(run.out.empty());
    CHECK_MESSAGE(run.err.starts_with("stdin:"), run.err);
    CHECK_MESSAGE(run.err.find(cause) != std::string::npos, run.err);
  };
  refused("", "expected a problem in JSON");
  refused("{\"strands\":3,\n]", "stdin:2:1:");
  refused("[]", "expected an object");
  // Each is merged into a good problem, where null removes a field.
  for (const auto& [change, cause] :
       std::vector<std::pair<const char*, const char*>>{
           {R"({"strands":null})", R"("strands" is missing)"},
           {R"({"strands":"4"})", R"("strands": expected a whole number)"},
           {R"({"strands":4097})", "from 1 to 4096, but found 4097"},
           {R"({"strands":3})", "generator 2, letter 1: expected a whole"},
           {R"({"strands":1})", "no letter on 1 strand"},
           {R"({"generators":[]})", "but found an empty list"},
           {R"({"equations":[1,2]})", "equation 1: expected a list of letters"},
           {R"({"equations":[[1],[2,0]]})", "equation 2, letter 2:"},
           {R"({"equations":[[1.5]]})", "but found 1.5"},
           {R"({"equations":[[4294967297]]})", "but found 4294967297"},
           {R"({"equations":[[true]]})", "but found true"},
           {R"({"parameter":[]})", "did you mean 'parameters'?"},
           {R"({"\u001b":1})", R"(unknown field "\u001b"; the fields are)"},
           {R"({"parameters":[[1]]})", R"(1 entries and "equations" has 2)"},
           {R"({"parameters":[null,[-4]]})", "parameter 2, letter 1:"},
           {R"({"parameters":3})", "a word or null for each equation"},
           {R"({"kind":"word"})", R"("kind": expected)"},
           {R"({"kind":"membership"})", "membership takes one word"},
           {R"({"format":2,"new":1})", R"("format": expected 1)"}}) {
    auto problem = nlohmann::json::parse(kTwoEquations);
    problem.merge_patch(nlohmann::json::parse(change));
    refused(problem.dump(), cause);
  }
}

}  // namespace
}  // namespace torc::braid
