// Every technique against brute force.

#include <algorithm>
#include <map>
#include <random>
#include <string>

#include "doctest/doctest.h"
#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "tests/support/effort.h"
#include "tests/support/small_words.h"
#include "tests/verifier/provers/confluence/brute_force.h"
#include "verifier/kernel/confluence/confluence.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/provers/confluence/decide.h"
#include "verifier/provers/confluence/techniques.h"

namespace torc::testing {
namespace {

// The two words that a refutation says never join.
std::pair<Word, Word> RefutedEnds(const System& system, Shape shape,
                                  const ConfluenceEvidence& evidence) {
  if (const auto* newman = std::get_if<NewmanEvidence>(&evidence.argument)) {
    return {naive::Follow(system, newman->fork->left, shape).value().word,
            naive::Follow(system, newman->fork->right, shape).value().word};
  }
  const auto& fork =
      std::get<confluence::Separation>(evidence.argument).conversion;
  return {fork.start, fork.end()};
}

// Checks answers about one system, and searches it at most once.
class Judge {
 public:
  Judge(const System& system, Shape shape) : system_(system), shape_(shape) {}

  bool Forks() {
    const std::size_t length = system_.alphabet.size() == 2 ? 6 : 5;
    if (!forks_) forks_ = BruteFork(system_, shape_, length).has_value();
    return *forks_;
  }

  void Check(const Theorem& theorem, const ConfluenceEvidence& evidence) {
    INFO(PrintSystem(system_), shape_ == Shape::kCycle ? "cyclic, " : "",
         theorem.method());
    REQUIRE(answer_.value_or(theorem.holds()) == theorem.holds());
    answer_ = theorem.holds();
    if (theorem.holds()) {
      REQUIRE_FALSE(Forks());
      return;
    }
    const auto [left, right] = RefutedEnds(system_, shape_, evidence);
    const std::set<Word> below = BruteDescendants(system_, shape_, left);
    REQUIRE(std::ranges::none_of(
        BruteDescendants(system_, shape_, right),
        [&](const Word& word) { return below.contains(word); }));
  }

 private:
  const System& system_;
  Shape shape_;
  std::optional<bool> forks_;
  std::optional<bool> answer_;
};

// Also counts the answers.
void DecideRandomSystems(System (*make)(std::mt19937&), int count,
                         int least_of_each) {
  std::mt19937 random(1);
  for (const Shape shape : {Shape::kString, Shape::kCycle}) {
    std::map<bool, int> answers;
    for (int i = 0; i < count; ++i) {
      const System system = make(random);
      const auto decision = DecideConfluence(system, shape, Effort::kQuick, {});
      if (!decision.theorem) continue;
      Judge(system, shape).Check(*decision.theorem, decision.evidence);
      ++answers[decision.theorem->holds()];
    }
    CHECK(answers[true] >= least_of_each);
    CHECK(answers[false] >= least_of_each);
  }
}

TEST_CASE("brute force finds the forks that there are, and no others") {
  const System loop =
      PlainSystem(4, {{"a", "b"}, {"b", "a"}, {"a", "c"}, {"b", "d"}});
  CHECK(BruteFork(loop, Shape::kString, 1).has_value());
  const System sorting = PlainSystem(2, {{"ba", "ab"}});
  CHECK_FALSE(BruteFork(sorting, Shape::kString, 6).has_value());
  const System ends = PlainSystem(3, {{"ab", "c"}});
  CHECK_FALSE(BruteFork(ends, Shape::kCycle, 5).has_value());
}

TEST_CASE("answers on random plain systems agree with brute force") {
  DecideRandomSystems(RandomPlainRules, Cases(1200), Least(250));
}

TEST_CASE("answers on random rules with variables agree with brute force") {
  DecideRandomSystems(RandomSchemas, Cases(150), std::max(1, Least(15)));
}

// `system` with one letter of one side changed, added or dropped.
System Mutant(System system, std::mt19937& random) {
  Rule& rule = system.rules[random() % system.rules.size()];
  const bool left = random() % 2 == 0;
  Word& side = left ? rule.left.fixed[0] : rule.branches[0].right.fixed[0];
  const std::size_t at = random() % (side.size() + 1);
  const std::size_t dropped = random() % 2;
  const std::size_t added = left && side.size() == 1 ? 1 : random() % 2;
  side.replace(at, dropped, RandomWord(system.alphabet.size(), added, random));
  return system;
}

TEST_CASE("each technique is right alone, and its proofs fit no false case") {
  std::mt19937 random(2);
  std::map<std::string, int> successes;
  int rejected = 0;
  for (int i = 0; i < Cases(240); ++i) {
    const System system = RandomPlainRules(random);
    const Shape shape = i % 3 == 0 ? Shape::kCycle : Shape::kString;
    const Shape other = i % 3 == 0 ? Shape::kString : Shape::kCycle;
    System larger = system;
    larger.AddPlainRule(RandomWord(2, 2, random), RandomWord(2, 1, random));
    const System mutant = Mutant(system, random);
    const std::vector<std::pair<const System*, Shape>> strangers = {
        {&system, other}, {&mutant, shape}, {&larger, shape}};
    Judge judge(system, shape);
    std::vector<Judge> judges;
    judges.reserve(strangers.size());
    for (const auto& [rules, on] : strangers) judges.emplace_back(*rules, on);

    for (const confluence::Technique& technique : confluence::Techniques()) {
      if (confluence::Obstacle(technique, system, shape)) continue;
      confluence::SearchContext context{
          shape, {i % 8 == 0 ? 1 : 0, {}}, {}, {}};
      const auto found = technique.run(system, context);
      if (!found) continue;
      const ConfluenceEvidence evidence =
          ConfluenceFromJson(system, ConfluenceToJson(system, *found));
      const auto theorem = CertifyConfluence(system, shape, evidence);
      INFO(PrintSystem(system), technique.name, theorem.status().ToString());
      REQUIRE(theorem.ok());
      judge.Check(*theorem, evidence);
      ++successes[technique.name];
      for (std::size_t k = 0; k < strangers.size(); ++k) {
        const auto stray = CertifyConfluence(*strangers[k].first,
                                             strangers[k].second, evidence);
        if (stray.ok()) judges[k].Check(*stray, evidence);
        rejected += stray.ok() ? 0 : 1;
      }
    }
  }
  for (const confluence::Technique& technique : confluence::Techniques()) {
    INFO(technique.name);
    CHECK(successes[technique.name] >= std::max(1, Least(10)));
  }
  CHECK(rejected >= Least(500));
}

}  // namespace
}  // namespace torc::testing
