#include <string>
#include <vector>

#include "absl/strings/str_split.h"
#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "tests/driver/torc.h"

namespace torc::braid {
namespace {

using testing::Transcript;

// `torc braid`, then the words of `flags`, then `words` as they are.
Transcript RunBraid(const std::string& flags,
                    const std::vector<std::string>& words = {},
                    const std::string& input = "") {
  std::vector<std::string> arguments = absl::StrSplit("braid " + flags, ' ');
  arguments.insert(arguments.end(), words.begin(), words.end());
  return testing::Torc(arguments, input);
}

std::string Printed(const std::string& flags,
                    const std::vector<std::string>& words) {
  const Transcript run = RunBraid(flags, words);
  CHECK(run.err == "");
  return run.out.substr(0, run.out.size() - 1);
}

nlohmann::json JsonOf(const std::string& flags,
                      const std::vector<std::string>& words) {
  return nlohmann::json::parse(Printed(flags + " --json", words));
}

TEST_CASE("braid nf writes each kind of form") {
  CHECK(Printed("nf -n 3 --json", {"1 2 -1"}) ==
        R"({"inf":-1,"factors":[[2,1],[1,2]]})");
  CHECK(Printed("nf -n 3", {"1 2 -1"}) == "Delta^-1 (2 1) (1 2)");
  CHECK(Printed("nf -n 3 --right", {"1 2 -1"}) == "(1 2) (2 1) Delta^-1");
  CHECK(Printed("nf -n 3 --band", {"2 1 1 -2"}) == "(a[3,1]) (a[3,1])");
  CHECK(Printed("nf -n 3 --band --json", {"2 1 -2"}) ==
        R"({"inf":0,"factors":[[2,1,-2]],"blocks":[[[3,1]]]})");
  CHECK(Printed("nf -n 3 --permutations --json", {"1 2"}) ==
        R"({"inf":0,"permutations":[[3,1,2]]})");
  CHECK(Printed("nf -n 3 --notation sage", {"s0*s1*s0^-1"}) ==
        "(s0*s1*s0)^-1*(s1*s0)*(s0*s1)");
  CHECK(Printed("nf", {"BR[3,{-1,1}]"}) == "[]");
}

TEST_CASE("a normal form, as text, is a word for the same braid") {
  for (const std::string notation :
       {" --notation standard", " --notation sage"}) {
    const std::string word = Printed("random -n 7 --letters 60" + notation, {});
    for (const char* kind : {"", " --right", " --band", " --band --right"}) {
      const std::string form = Printed("nf -n 7" + notation + kind, {word});
      CHECK(Printed("equal -n 7" + notation, {word, form}) == "equal");
    }
  }
}

TEST_CASE("the braid commands answer with the documented fields") {
  CHECK(Printed("gcd -n 3", {"1 2 -1", "2 2 2"}) == "Delta^-1 (2 1)");
  CHECK(Printed("lcm -n 3", {"1", "2"}) == "Delta");
  CHECK(Printed("gcd -n 3 --right", {"1 2", "2 2"}) == "(2)");
  CHECK(Printed("conjugate -n 4 --json", {"1 2", "2 1"})
            .starts_with(R"({"conjugate":true,"conjugator":[)"));
  CHECK(Printed("summit -n 5 --set uss --json", {"1 -2 3 -4"}) ==
        R"({"size":36,"orbits":9,"inf":-1,"sup":1,"rigid":true})");
  CHECK(Printed("summit -n 3 --set sss --list", {"1"}) ==
        "size 2, inf 0, sup 1, rigid\n  (2)\n  (1)");
  CHECK(JsonOf("summit -n 3 --set ss --list", {"1"})["elements"].size() == 2);
  CHECK(JsonOf("classify -n 3", {"1 -2"})["type"] == "pseudo-Anosov");
  CHECK(Printed("classify -n 4 --json", {"2 1 3 2"}) ==
        R"({"type":"reducible","curve":[1,2],"period":2,"conjugator":[]})");
  CHECK(JsonOf("centralizer -n 3", {"1 -2"})["generators"].size() == 2);
  CHECK(JsonOf("cycle -n 3", {"1 2 2"})["inf"] == 1);
  CHECK(JsonOf("decycle -n 3", {"1 2 2"})["inf"] == 1);
  CHECK(JsonOf("slide -n 3 --times 0", {"1 2 2"})["rigid"] == false);
  CHECK(JsonOf("random -n 5 --letters 9", {})["word"].size() == 9);
  CHECK(Printed("random -n 9 --band --factors 3 --seed 4", {}) !=
        Printed("random -n 9 --band --factors 3 --seed 5", {}));
}

TEST_CASE("braid commands say no with status 1, and undecided with 3") {
  CHECK(RunBraid("equal -n 3", {"ab", "ba"}).status == 1);
  const Transcript no = RunBraid("conjugate -n 3 --json", {"a", "B"});
  CHECK(no.status == 1);
  CHECK(no.out ==
        "{\"conjugate\":false,\"reason\":\"the exponent sums differ: 1 and "
        "-1\"}\n");
  const std::string wide = "aBcDeFgHiJkLmNo";
  for (const std::string limit : {"time", "memory"}) {
    const Transcript run =
        RunBraid(std::string("summit -n 16 --json ") +
                     (limit == "time" ? "--time-limit 0" : "--max-memory 1"),
                 {wide});
    CHECK(run.status == 3);
    CHECK(run.out.starts_with(R"({"size":null,"limit":")" + limit));
  }
  const Transcript pair =
      RunBraid("conjugate -n 16 --json --time-limit 0 --method sliding",
               {wide, "(aceGIk)^-9 " + wide + " (aceGIk)^9"});
  CHECK(pair.status == 3);
  CHECK(pair.out.starts_with(R"({"conjugate":null)"));
}

TEST_CASE("a stopped answer names its limit, and a flag that the command has") {
  const std::string word = "(aBcDeFgHiJkLmNo)^2000";
  for (const std::string command :
       {"nf", "cycle", "decycle", "slide", "rigid-power", "summit",
        "centralizer", "classify", "gcd", "lcm", "equal", "conjugate"}) {
    CAPTURE(command);
    // Each line of the answer is about one word, or about the pair.
    const Transcript run =
        RunBraid(command + " -n 16 --json --time-limit 0",
                 {"aba" + word + "aba", "bab" + word + "bab"});
    CHECK(run.status == 3);
    CHECK(run.out.ends_with(
        R"("limit":"time","reason":"the time limit was reached; )"
        R"(--time-limit raises it","stopped_by":"time"})"
        "\n"));
  }
  CHECK(
      RunBraid("summit -n 16 --json --max-memory 1", {"aBcDeFgHiJkLmNo"}).out ==
      R"({"size":null,"limit":"memory","reason":"the memory limit was )"
      R"(reached; --max-memory raises it","stopped_by":"memory"})"
      "\n");
  CHECK(RunBraid("random -n 3 --letters 1 --json --time-limit 0")
            .out.starts_with(R"({"stopped_by":"time")"));
  CHECK(RunBraid("summit -n 16 --time-limit 0", {word}).out ==
        "undecided: the time limit was reached; --time-limit raises it\n");
}

TEST_CASE("a method that gives up by itself was not stopped") {
  const auto answer = JsonOf("conjugate -n 4 --method generic", {"a", "b"});
  CHECK(answer.at("conjugate").is_null());
  CHECK_FALSE(answer.contains("stopped_by"));
}

TEST_CASE("powers of Delta and their conjugates work in every braid command") {
  for (const int n : {1, 2, 3, 4, 7}) {
    const std::string strands = " -n " + std::to_string(n);
    for (const int power : {0, 1, -2, 3}) {
      const std::string u = "Delta^" + std::to_string(power);
      const std::string v = "delta^-1 " + u + " delta";
      CAPTURE(n);
      CAPTURE(power);
      CHECK(JsonOf("nf" + strands, {u})["inf"] == (n == 1 ? 0 : power));
      CHECK(JsonOf("classify" + strands, {v})["type"] == "periodic");
      const auto generators =
          JsonOf("centralizer" + strands, {v})["generators"];
      CHECK(generators.empty() == (n == 1));
      CHECK(JsonOf("summit --set ss" + strands, {v})["size"] == 1);
      for (const std::string& flags : {strands, strands + " --band"}) {
        CHECK(JsonOf("conjugate" + flags, {u, v})["conjugate"] == true);
        CHECK(Printed("gcd" + flags, {v, v}) == Printed("nf" + flags, {v}));
        CHECK(Printed("lcm" + flags, {v, v}) == Printed("nf" + flags, {v}));
        for (const char* command :
             {"cycle", "decycle", "slide", "summit", "nf --right"}) {
          CHECK(RunBraid(command + flags, {v}).status == 0);
        }
      }
    }
    CHECK(RunBraid("random --band --factors 2" + strands).status == 0);
    CHECK(RunBraid("nf" + strands, {std::to_string(n)}).status == 2);
  }
}

TEST_CASE("a bad line of a batch is reported, and the rest answered in order") {
  const Transcript run =
      RunBraid("nf -n 3 --json", {}, "1\n\n# comment\n1 3\n2");
  CHECK(run.status == 2);
  CHECK(run.out ==
        "{\"inf\":0,\"factors\":[[1]]}\n"
        "{\"line\":4,\"error\":\"stdin:4:3: error: '3' is outside B_3, whose "
        "generators end at 2\"}\n"
        "{\"inf\":0,\"factors\":[[2]]}\n");
  CHECK(run.err.ends_with("  1 3\n    ^\n"));
  const Transcript pairs = RunBraid(
      "equal -n 3", {}, "aba\tbab\t# so\na\n\ta A\na\tb\tb\na\t\tb\na\t#N/A\n");
  CHECK(pairs.out == "equal\ndifferent\n");
  for (const char* empty_cell : {"stdin:3:5: error", "stdin:6:3: error"})
    CHECK(pairs.err.find(empty_cell) != std::string::npos);
  CHECK(pairs.err.find("stdin:2:2: error: expected two words") !=
        std::string::npos);
  CHECK(pairs.err.find("stdin:4:5: error") != std::string::npos);
  CHECK(RunBraid("equal -n 3", {"a"}).status == 2);
}

TEST_CASE(
    "a batch gives the same in any encoding, and on any number of threads") {
  const std::string words =
      RunBraid("random -n 5 --letters 10 --count 300").out;
  const std::string types =
      RunBraid("classify -n 5 --threads 1", {}, words).out;
  CHECK(std::count(types.begin(), types.end(), '\n') == 300);
  CHECK(RunBraid("classify -n 5", {}, words).out == types);
  std::string windows = "\xEF\xBB\xBF";
  std::string wide = "\xFF\xFE";
  for (const char byte : words) {
    if (byte == '\n') windows += '\r';
    windows += byte;
    wide += {byte, '\0'};
  }
  CHECK(RunBraid("classify -n 5", {}, windows).out == types);
  CHECK(RunBraid("classify -n 5", {}, wide).out == types);
}

TEST_CASE("the braid rule sets take the same notations") {
  const auto reduce = [](const std::string& word, const std::string& notation) {
    return testing::Torc({"reduce", "braid/wn", "--notation", notation, word});
  };
  for (const char* word : {"2 1 2", "bab", "s2 s1 s2", "BR[4,{2,1,2}]"}) {
    CHECK(reduce(word, "standard").out.starts_with("s1 s2 s1"));
  }
  CHECK(reduce("s1*s0*s1", "sage").out.starts_with("s0*s1*s0"));
  CHECK(reduce("s1*s0", "standard").err.find("--notation sage") !=
        std::string::npos);
  CHECK(reduce("s3", "sage").status == 2);
  CHECK(reduce("s1", "gap").err.find("standard or sage") != std::string::npos);
  CHECK(testing::Torc({"equal", "braid/wn", "aba", "[2,1,2]"}).status == 0);
}

}  // namespace
}  // namespace torc::braid
