#include "rewrite/sweep/sweeper.h"

#include <algorithm>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "tests/support/small_words.h"

namespace torc {
namespace {

using testing::PlainSystem;
using testing::RandomWord;
using testing::W;

std::optional<Redex> EarliestEnding(const System& system, WordView word) {
  for (std::size_t end = 1; end <= word.size(); ++end) {
    for (std::size_t i = 0; i < system.rules.size(); ++i) {
      const Word& left = system.rules[i].plain_left();
      if (word.substr(0, end).ends_with(left)) {
        std::optional<Redex> redex(std::in_place);
        redex->rule = static_cast<RuleId>(i);
        redex->start = end - left.size();
        return redex;
      }
    }
  }
  return std::nullopt;
}

// Compares every form of the sweep with one step at a time.
void CheckSweeps(const System& system, const std::vector<Word>& words,
                 std::uint64_t max_steps) {
  const Sweeper dense(system);
  const Sweeper sparse(system, 0);
  Sweeper::Buffers buffers;
  SweepLimits limits;
  limits.steps = max_steps;
  for (const Word& start : words) {
    Word expected = start;
    std::vector<Redex> steps;
    Counters total(system.counters.size());
    std::optional<Redex> redex;
    while ((redex = EarliestEnding(system, expected)) &&
           steps.size() < max_steps) {
      const Rule& rule = system.rule(redex->rule);
      expected.replace(redex->start, rule.plain_left().size(),
                       rule.plain_right());
      Add(rule.branches.front().change, total);
      steps.push_back(*redex);
    }
    for (const Sweeper* sweeper : {&dense, &sparse}) {
      for (const bool watch : {false, true}) {
        Word word = start;
        Counters counters(system.counters.size());
        std::vector<Redex> trace;
        const Swept swept =
            sweeper->Reduce(word, buffers, limits, watch ? &counters : nullptr,
                            watch ? &trace : nullptr);
        REQUIRE(testing::Text(word) == testing::Text(expected));
        REQUIRE(swept.steps == steps.size());
        REQUIRE(swept.stop == (redex ? Stop::kSteps : Stop::kNone));
        if (watch) REQUIRE((trace == steps && counters == total));
      }
    }
  }
}

TEST_CASE("a sweep takes the match that ends first, by the first rule") {
  std::mt19937 random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const std::size_t letters = 2 + random() % 2;
    System system = PlainSystem(letters, {});
    system.counters = {"k"};
    for (std::size_t rules = random() % 7; rules > 0; --rules) {
      const Word left = RandomWord(letters, 1 + random() % 4, random);
      const std::size_t longest = trial % 10 == 0 ? 40 : 4;
      system.AddPlainRule(left, RandomWord(letters, random() % longest, random))
          .branches.front()
          .change = {static_cast<std::int64_t>(random() % 5) - 2};
    }
    std::vector<Word> words = testing::AllWords(letters, 3);
    for (int i = 0; i < 10; ++i) {
      words.push_back(RandomWord(letters, random() % 30, random));
    }
    CheckSweeps(system, words, random() % 25);
  }
}

TEST_CASE("long words sweep as they do one step at a time") {
  const System symmetric =
      PlainSystem(2, {{"aa", ""}, {"bb", ""}, {"bab", "aba"}});
  std::mt19937 random(2);
  std::vector<Word> words;
  words.reserve(60);
  for (int i = 0; i < 60; ++i) words.push_back(RandomWord(2, 10 * i, random));
  CheckSweeps(symmetric, words, 1'000'000);
  CheckSweeps(symmetric, words, 100);
}

TEST_CASE("the table of moves takes the same steps, up to any limit") {
  std::mt19937 random(3);
  for (int trial = 0; trial < 150; ++trial) {
    System system = PlainSystem(2, {});
    Word word;
    for (std::size_t rules = 1 + random() % 4; rules > 0; --rules) {
      const std::size_t length = 1 + random() % (rules % 2 == 0 ? 40 : 8);
      const Word left = RandomWord(2, length, random);
      const std::size_t shorter = std::min<std::size_t>(random() % 4, length);
      system.AddPlainRule(left, RandomWord(2, length - shorter, random));
      word += left + RandomWord(2, random() % 5, random);
    }
    CheckSweeps(system, {word, Word()}, 4090 + random() % 1000);
  }
}

TEST_CASE("rules that lengthen a word make room as they go") {
  const Sweeper doubling(PlainSystem(2, {{"ab", "baa"}}));
  Sweeper::Buffers buffers;
  Word word = W("a" + std::string(18, 'b'));
  CHECK(doubling.Reduce(word, buffers).steps == (1 << 18) - 1);
  CHECK((word == Word(18, 1) + Word(1 << 18, 0)));
}

TEST_CASE("a sweep that never ends stops at its length or its deadline") {
  Sweeper::Buffers buffers;
  SweepLimits limits;
  limits.length = 1000;
  Word word = W("a");
  CHECK(Sweeper(PlainSystem(1, {{"a", "aa"}}))
            .Reduce(word, buffers, limits)
            .stop == Stop::kLetters);
  CHECK(word.size() == 1000);

  limits.deadline = Deadline().Within(0);
  CHECK(Sweeper(PlainSystem(1, {{"a", "a"}}))
            .Reduce(word, buffers, limits)
            .stop == Stop::kTime);
}

TEST_CASE("the largest alphabet needs no table") {
  System system;
  Word word;
  for (std::size_t i = 0; i < Alphabet::kMaxLetters; ++i) {
    const Letter letter = system.alphabet.Add("x" + std::to_string(i));
    system.AddPlainRule({letter, letter}, {});
    word += letter;
  }
  word.append(Word(word.rbegin(), word.rend()));
  Sweeper::Buffers buffers;
  CHECK(Sweeper(system).Reduce(word, buffers).steps == Alphabet::kMaxLetters);
  CHECK(word.empty());
}

TEST_CASE("only plain rules with a left side can be swept") {
  CHECK(Sweeper::Accepts(PlainSystem(1, {{"a", ""}})));
  CHECK_FALSE(Sweeper::Accepts(PlainSystem(1, {{"", "a"}})));
  System global = PlainSystem(1, {{"a", ""}});
  global.rules.front().global = true;
  CHECK_FALSE(Sweeper::Accepts(global));
}

}  // namespace
}  // namespace torc
