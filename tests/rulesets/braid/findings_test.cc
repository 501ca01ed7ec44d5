// What docs/findings.md states, on the words that it gives.

#include <map>
#include <set>
#include <string>

#include "absl/container/flat_hash_set.h"
#include "doctest/doctest.h"
#include "rewrite/run/explorer.h"
#include "rewrite/run/reducer.h"
#include "tests/rules/rules.h"
#include "tests/support/small_words.h"
#include "verifier/kernel/core/naive_run.h"

namespace torc::testing {
namespace {

struct Algorithm51 {
  explicit Algorithm51(int n)
      : system(LoadSystem("braid/gn", {{"n", n}})),
        strategy(system.DefaultStrategy(Shape::kCycle)),
        unsplit(system, strategy, SplitReading::kUnsplit) {}

  std::set<std::string> Results(const std::string& word) {
    std::set<std::string> results;
    const Reachable reachable = *unsplit.Explore(W(word), 1 << 20);
    for (const OutcomeId id : reachable.outcomes) {
      results.insert(Text(unsplit.outcomes()[id].pieces.at(0)));
    }
    return results;
  }

  Answer Conjugate(const std::string& u, const std::string& v) const {
    const Model& model = *system.model;
    return model.oracle->Conjugate(model.Meaning(W(u)), model.Meaning(W(v)), {})
        .answer;
  }

  System system;
  Strategy strategy;
  Explorer unsplit;
};

TEST_CASE("Algorithm 5.1 leaves conjugate braids apart") {
  Algorithm51 algorithm(3);
  for (const auto& [u, v] :
       {std::pair("a", "b"), std::pair("aaabb", "aabbb")}) {
    CHECK(algorithm.Conjugate(u, v) == Answer::kYes);
    CHECK(algorithm.Results(u) == std::set<std::string>{u});
    CHECK(algorithm.Results(v) == std::set<std::string>{v});
  }
}

TEST_CASE("Algorithm 5.1 gives two braids that are not conjugate one result") {
  const Algorithm51 algorithm(4);
  Reducer reducer(algorithm.system, algorithm.strategy);
  const Outcome expected = {{0}, {W("a"), W("b"), W("c"), W("aabcb")}};
  CHECK(reducer.Reduce(W("abcbbcbc")).outcome == expected);
  CHECK(reducer.Reduce(W("acbacbca")).outcome == expected);
  CHECK(algorithm.Conjugate("abcbbcbc", "acbacbca") == Answer::kNo);
}

TEST_CASE("Algorithm 5.1 forks at aabcbc") {
  CHECK(Algorithm51(4).Results("aabcbc") ==
        std::set<std::string>{"aabbcb", "aabcbb"});
}

TEST_CASE("Algorithm 5.1 goes round five words, and no choice ends") {
  Algorithm51 algorithm(3);
  const naive::Interpreter interpreter(algorithm.system, algorithm.strategy);
  const std::vector<std::pair<std::string, std::string>> loop = {
      {"aaaabaaabb", "W4"},
      {"aababaabbb", "W4"},
      {"aabbaabbab", "W3"},
      {"aaabbaabab", "W4"},
      {"aaababaabb", "W3"}};
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const naive::Position start = interpreter.Start(W(loop[i].first));
    std::set<std::pair<std::string, std::string>> steps;
    for (const RunMove& move : interpreter.Moves(start, 0)) {
      naive::Position next = start;
      REQUIRE(interpreter.Make(move, next).ok());
      steps.emplace(algorithm.system.Name(move.redex.rule),
                    Text(interpreter.OutcomeAt(next).pieces[0]));
    }
    CHECK(steps.contains({loop[i].second, loop[(i + 1) % loop.size()].first}));
    CHECK_FALSE(interpreter.MaySplit(W(loop[i].first)));
  }
  Explorer all(algorithm.system, algorithm.strategy, SplitReading::kAsWritten);
  const Reachable reachable = *all.Explore(W("aaaabaaabb"), 1 << 20);
  CHECK(reachable.loops);
  CHECK(reachable.outcomes.empty());
}

TEST_CASE(
    "the control and the oracle sort 21,845 words into the same 100 classes") {
  const System system = LoadSystem("braid/b3");
  const Word letters = WordOf(system, "s1 s2 s1^-1 s2^-1");
  Reducer reducer(system, system.DefaultStrategy(Shape::kCycle));
  std::map<std::string, Outcome> classes;
  absl::flat_hash_set<Outcome> results;
  std::size_t agree = 0;
  for (Word word : AllWords(letters.size(), 7)) {
    for (Letter& letter : word) letter = letters[letter];
    const Outcome outcome = reducer.Reduce(word).outcome;
    const auto key =
        system.model->oracle->ConjugacyKey(system.model->Meaning(word), {});
    agree +=
        classes.try_emplace(*key, outcome).first->second == outcome ? 1 : 0;
    results.insert(outcome);
  }
  CHECK(agree == 21'845);
  CHECK(classes.size() == 100);
  CHECK(results.size() == 100);
}

}  // namespace
}  // namespace torc::testing
