// The kernel's comparison of sides with variables, and the searches for orders,
// against the orders' definitions on words.

#include <algorithm>
#include <compare>
#include <cstdint>
#include <numeric>
#include <random>
#include <vector>

#include "doctest/doctest.h"
#include "tests/support/effort.h"
#include "tests/support/small_words.h"
#include "tests/verifier/provers/termination/brute_force.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/kernel/termination/stages.h"
#include "verifier/provers/termination/searches.h"

namespace torc::termination {
namespace {

using Numbers = std::vector<std::int64_t>;

// Words compare as these do: the weight, then the ranks of the visible letters.
Numbers Key(const WeightedLex& order, WordView word) {
  Numbers key = {0};
  for (const Letter a : word) {
    key[0] += order.weights[a];
    if (order.weights[a] > 0) key.push_back(order.precedence.find(a));
  }
  return key;
}

// The letters of level `top` by shortlex, then each stretch between them.
Numbers Key(const Wreath& order, WordView word, std::int64_t top = 3) {
  if (top == 0) return {};
  Numbers key = {0};
  std::vector<Word> stretches(1);
  for (const Letter a : word) {
    if (order.levels[a] == top) {
      ++key[0];
      key.push_back(order.precedence.find(a));
      stretches.emplace_back();
    } else {
      stretches.back().push_back(a);
    }
  }
  for (const Word& stretch : stretches) {
    std::ranges::copy(Key(order, stretch, top - 1), std::back_inserter(key));
  }
  return key;
}

System RandomLocalSchema(std::mt19937& random) {
  System system = testing::RandomSchemas(random);
  system.rules.resize(1);
  system.rules[0].global = false;
  return system;
}

// Returns whether the kernel accepts `order`.
template <typename Kind>
bool CheckEveryStep(const System& system, const Kind& order) {
  const auto progress = Check(InitialProblem(system, Shape::kString), order);
  if (!progress.ok()) return false;
  static const std::vector<Word> words = testing::AllWords(3, 6);
  const std::vector<ProblemRule>& rest = progress->problems[0].rules;
  bool sound = true;
  for (const Word& word : words) {
    for (const Redex& redex : naive::Redexes(system, word, Shape::kString)) {
      const Word next =
          naive::Step(system, naive::Start(system, word), Shape::kString, redex)
              ->word;
      const bool kept = std::ranges::find(rest, redex.rule,
                                          &ProblemRule::origin) != rest.end();
      const std::strong_ordering change = Key(order, next) <=> Key(order, word);
      sound = sound && (kept ? std::is_lteq(change) : std::is_lt(change));
    }
  }
  CHECK_MESSAGE(sound, testing::RulesText(system));
  return true;
}

TEST_CASE("an order that the kernel accepts holds for every step") {
  std::mt19937 random(2);
  int accepted = 0;
  for (int tried = 0; accepted < testing::Cases(400); ++tried) {
    REQUIRE(tried < 100'000);
    const System system = RandomLocalSchema(random);
    Numbers values(3, 1);
    for (std::int64_t& value : values) {
      if (random() % 3 == 0) value = random() % 3;
    }
    Word precedence = testing::W("abc");
    std::shuffle(precedence.begin(), precedence.end(), random);
    // Most of those that weights alone orient would test little.
    if (Check(InitialProblem(system, Shape::kString), Weights{values}).ok() &&
        random() % 8 != 0)
      continue;
    accepted += CheckEveryStep(system, WeightedLex{values, precedence}) ? 1 : 0;
    accepted += CheckEveryStep(system, Wreath{values, precedence}) ? 1 : 0;
  }
}

TEST_CASE("so does one that it accepts only thanks to a guard") {
  std::mt19937 random(8);
  int accepted = 0;
  for (int tried = 0; accepted < testing::Cases(150); ++tried) {
    REQUIRE(tried < 100'000);
    const System system = RandomLocalSchema(random);
    if (!system.rules[0].branches[0].guard) continue;
    Problem unguarded = InitialProblem(system, Shape::kString);
    for (ProblemRule& rule : unguarded.rules) rule.guards.clear();
    Numbers values(3, 1);
    values[random() % 3] = random() % 3;
    Word precedence = testing::W("abc");
    std::shuffle(precedence.begin(), precedence.end(), random);
    const auto check = [&](const auto& order) {
      if (!Check(unguarded, order).ok() && CheckEveryStep(system, order))
        ++accepted;
    };
    check(WeightedLex{values, precedence});
    check(Wreath{values, precedence});
  }
}

TEST_CASE("the weights found remove every rule that any small weights do") {
  std::mt19937 random(3);
  int found = 0;
  for (int i = 0; i < 300; ++i) {
    const System system = i % 4 == 0 ? testing::RandomSchemas(random)
                                     : testing::RandomPlainRules(random);
    INFO(testing::RulesText(system));
    const Problem problem = InitialProblem(system, Shape::kCycle);
    Meter meter;
    const std::optional<Weights> best = FindWeights(problem, meter);
    std::size_t left = problem.rules.size();
    if (best) {
      const auto progress = Check(problem, *best);
      REQUIRE(progress.ok());
      left = progress->problems[0].rules.size();
      ++found;
    }
    for (const Word& digits : testing::AllWords(4, problem.letters())) {
      const auto progress =
          Check(problem, Weights{{digits.begin(), digits.end()}});
      if (progress.ok()) CHECK(progress->problems[0].rules.size() >= left);
    }
  }
  CHECK(found > 100);
}

TEST_CASE(
    "a recursive path order is found whenever some precedence gives one") {
  std::mt19937 random(4);
  int possible = 0;
  for (int i = 0; i < 500; ++i) {
    const System system = testing::RandomPlainRules(random);
    const Problem problem = InitialProblem(system, Shape::kString);
    Wreath order{Numbers(problem.letters()),
                 testing::W("abc").substr(0, problem.letters())};
    std::iota(order.levels.begin(), order.levels.end(), 1);
    bool exists = false;
    do {
      exists = exists ||
               std::ranges::all_of(problem.rules, [&](const ProblemRule& rule) {
                 return Key(order, rule.from()) > Key(order, rule.to());
               });
    } while (std::ranges::next_permutation(order.levels).found);
    if (!exists) continue;
    ++possible;
    Meter meter;
    const std::optional<Stage> found = FindPathOrder(problem, meter);
    REQUIRE_MESSAGE(found, testing::RulesText(system));
    CHECK(CheckStage(problem, *found, {})->problems.empty());
  }
  CHECK(possible > 100);
}

}  // namespace
}  // namespace torc::termination
