#include "verifier/kernel/core/tactics.h"

#include <cstddef>
#include <random>
#include <vector>

#include "doctest/doctest.h"
#include "rewrite/run/explorer.h"
#include "tests/support/small_words.h"
#include "verifier/kernel/core/naive.h"

namespace torc::testing {
namespace {

Tactic RandomTactic(int depth, std::size_t schemas, std::mt19937& random) {
  using Kind = Tactic::Kind;
  if (depth == 0) {
    return {Kind::kSchema, static_cast<SchemaId>(random() % schemas), {}};
  }
  const std::vector<Kind> kinds = {Kind::kRepeat,   Kind::kRepeat,
                                   Kind::kSequence, Kind::kSequence,
                                   Kind::kEither,   Kind::kElse};
  Tactic tactic{kinds[random() % kinds.size()], {}, {}};
  for (int i = tactic.kind == Kind::kRepeat ? 1 : 2; i > 0; --i) {
    tactic.parts.push_back(
        RandomTactic(random() % 4 == 0 ? 0 : depth - 1, schemas, random));
  }
  return tactic;
}

TEST_CASE(
    "a strategy that is called exhaustive ends only at irreducible words") {
  std::mt19937 random(3);
  const std::vector<Word> words = AllWords(3, 4);
  int without_outer_loop = 0;
  for (int round = 0; round < 3000; ++round) {
    System system = PlainSystem(3, {});
    for (int i = 0; i < 3; ++i) {
      const std::size_t length = 1 + random() % 2;
      const Word left = RandomWord(3, length, random);
      system.AddPlainRule(left, RandomWord(3, random() % (length + 1), random));
    }
    const Strategy strategy{"s",
                            round % 2 == 0 ? Shape::kString : Shape::kCycle,
                            RandomTactic(3, 3, random)};
    if (!CheckExhaustive(system, strategy.tactic).ok()) continue;
    without_outer_loop += strategy.tactic.kind != Tactic::Kind::kRepeat ? 1 : 0;
    const System rules =
        WithRules(system, MentionedRules(system, strategy.tactic));
    Explorer explorer(system, strategy, SplitReading::kAsWritten);
    for (const Word& word : words) REQUIRE(explorer.Explore(word, 1'000'000));
    for (const Outcome& outcome : explorer.outcomes()) {
      REQUIRE(naive::Redexes(rules, outcome.pieces[0], strategy.shape).empty());
    }
  }
  CHECK(without_outer_loop > 100);
}

}  // namespace
}  // namespace torc::testing
