#include "rulesets/braid/conjugacy/generic.h"

#include <map>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "braid_words.h"
#include "doctest/doctest.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/rigid_power.h"
#include "rulesets/braid/conjugacy/summit_set.h"
#include "rulesets/braid/garside/normal_form.h"
#include "tests/driver/torc.h"

namespace torc::braid {
namespace {

using AnswerCounts = std::map<std::optional<bool>, int>;

// With so little memory, the default method skips the generic one.
Decision DecideWithoutGeneric(int n, const BraidWord& u, const BraidWord& v) {
  Meter small(Deadline(), Meter::kNoLimit, 32 << 20);
  return DecideConjugacy(n, u, v, small);
}

void CheckGenericAnswer(const Structure& structure, const BraidWord& u,
                        const BraidWord& v, AnswerCounts& counts) {
  Meter unlimited;
  const Decision fast = DecideGenerically(structure, u, v, unlimited);
  ++counts[fast.conjugate];
  CHECK(fast.reason.empty() == (fast.conjugate == true));
  CHECK(fast.reason.find("bug") == std::string::npos);
  if (fast.conjugate == true) {
    CHECK(NormalForm(structure, ConjugateWord(u, fast.conjugator)) ==
          NormalForm(structure, v));
  } else if (fast.conjugate) {
    CHECK(DecideWithoutGeneric(structure.strands(), u, v).conjugate == false);
  }
}

BraidWord RandomFactorsWord(const Structure& structure, int factors,
                            Random& random) {
  BraidWord word;
  for (int i = 0; i < factors; ++i) {
    structure.Spell(RandomFactor(structure, random), word);
  }
  return word;
}

TEST_CASE("the generic method never contradicts the oracle on small pairs") {
  for (const Generators generators : kBothGenerators) {
    AnswerCounts counts;
    for (const auto& [n, length] : {std::pair{1, 0}, {2, 3}, {3, 4}, {4, 3}}) {
      const Structure& structure = Structure::Of(generators, n);
      std::map<Braid, BraidWord> braids;
      for (const BraidWord& word : WordsUpTo(n, length, Signs::kBoth)) {
        braids.emplace(NormalForm(structure, word), word);
      }
      for (const auto& [x, u] : braids) {
        for (const auto& [y, v] : braids) {
          if (ExponentSum(u) != ExponentSum(v)) continue;
          CheckGenericAnswer(structure, u, v, counts);
        }
      }
    }
    CHECK(counts[true] > 100);
    CHECK(counts[false] > 10);
    CHECK(counts[std::nullopt] > 100);
  }
}

TEST_CASE("the generic method never contradicts the oracle on random pairs") {
  Random random(60);
  AnswerCounts counts;
  for (int round = 0; round < 2400; ++round) {
    const int n = 4 + round % 5;
    const Structure& structure = Structure::Of(kBothGenerators[round % 2], n);
    const BraidWord u = round % 4 < 2
                            ? RandomWord(n, round % 23, random)
                            : RandomFactorsWord(structure, round % 13, random);
    const BraidWord v = round % 3 == 0 ? u : BraidWord(u.rbegin(), u.rend());
    CAPTURE(round);
    CheckGenericAnswer(structure, u,
                       ConjugateWord(v, RandomWord(n, round % 9, random)),
                       counts);
  }
  CHECK(counts[true] > 200);
  CHECK(counts[false] > 20);
}

TEST_CASE("the generic method decides long products of random factors") {
  Random random(61);
  const Structure& structure = Structure::Artin(20);
  for (int round = 0; round < 10; ++round) {
    BraidWord u = ToWord(Braid(structure, -round));
    Append(u, RandomFactorsWord(structure, 24, random));
    const BraidWord c = RandomFactorsWord(structure, 6, random);
    AnswerCounts counts;
    CheckGenericAnswer(structure, u, ConjugateWord(u, c), counts);
    CheckGenericAnswer(structure, u, {u.rbegin(), u.rend()}, counts);
    CHECK(counts == AnswerCounts{{false, 1}, {true, 1}});
  }
}

TEST_CASE("the default method tries the generic one on long words") {
  Random random(65);
  const Structure& structure = Structure::Artin(40);
  const BraidWord u = RandomFactorsWord(structure, 16, random);
  const BraidWord v = ConjugateWord(u, RandomFactorsWord(structure, 4, random));
  const BraidWord reverse(u.rbegin(), u.rend());
  Meter meter;
  const Decision yes = DecideConjugacy(40, u, v, meter);
  CHECK(NormalForm(structure, ConjugateWord(u, yes.conjugator)) ==
        NormalForm(structure, v));
  CHECK(meter.work() < 40 * u.size());
  CHECK(DecideConjugacy(40, u, reverse, meter)
            .reason.starts_with("the ultra summit set"));
  CHECK(DecideWithoutGeneric(40, u, reverse)
            .reason.starts_with("the sliding circuits"));
}

TEST_CASE("the default method goes on where the generic one gives up") {
  Random random(66);
  // The first braid splits, and the second takes too many cyclings.
  for (const auto& [n, used, factors] :
       {std::tuple{30, 20, 10}, {12, 12, 400}}) {
    const BraidWord u =
        RandomFactorsWord(Structure::Artin(used), factors, random);
    const BraidWord c = RandomFactorsWord(Structure::Artin(n), 6, random);
    BraidWord other = u;
    Append(other, BraidWord{1, 1, 2, 2, -1, -1, -2, -2});
    Meter meter;
    CHECK(DecideConjugacy(n, u, ConjugateWord(u, c), meter).conjugate == true);
    CHECK(DecideConjugacy(n, u, ConjugateWord(other, c), meter)
              .reason.starts_with("the traces"));
    Meter stopped(Deadline().Within(0));
    CHECK_FALSE(DecideConjugacy(n, u, ConjugateWord(u, c), stopped).conjugate);
    CHECK(stopped.stop() == Stop::kTime);
  }
}

TEST_CASE("an orbit is called the whole set just when it is") {
  Random random(62);
  std::map<bool, int> seen;
  for (int round = 0; round < 400; ++round) {
    const Structure& structure = Structure::Artin(4 + round % 3);
    Braid x = NormalForm(structure,
                         RandomWord(structure.strands(), round % 19, random));
    Meter unlimited;
    SlideToCircuit(x, unlimited);
    std::set<Braid> orbit;
    for (int twist = 0; twist < 2; ++twist, x.Twist(1)) {
      for (Braid y = x; orbit.insert(y).second;) Cycle(y);
    }
    const bool whole =
        IsRigid(x) &&
        FindSummitSet(x, Summit::kUltra, Listing::kCount, unlimited)->size ==
            std::ssize(orbit);
    CHECK(OrbitIsUltraSummitSet(x, unlimited) == whole);
    if (IsRigid(x)) ++seen[whole];
  }
  CHECK(seen[true] > 20);
  CHECK(seen[false] > 20);
}

TEST_CASE("two orbits of Ko and Lee's example are not called different") {
  const std::string x = "2 1 3 2 5 2 5 6 2 6 5 2 5 4 6 5";
  const auto run = testing::Torc({"braid", "conjugate", "-n", "7", "--method",
                                  "generic", x, "-5 " + x + " 5"});
  CHECK(run.status == 3);
  CHECK(run.out.starts_with("undecided: the braids cycle to different orbits"));
}

TEST_CASE("a limit never makes the generic method say no") {
  Random random(63);
  const Structure& structure = Structure::Artin(40);
  const BraidWord u = RandomFactorsWord(structure, 60, random);
  const BraidWord v = ConjugateWord(u, RandomFactorsWord(structure, 9, random));
  AnswerCounts counts;
  for (int allowed = 0; counts[true] == 0 && allowed < 99; ++allowed) {
    Meter meter(
        Deadline().OrWhen([left = allowed]() mutable { return left-- == 0; }));
    ++counts[DecideGenerically(structure, u, v, meter).conjugate];
  }
  CHECK(counts[true] == 1);
  CHECK(counts[false] == 0);
  CHECK(counts[std::nullopt] > 1);
}

TEST_CASE("the least rigid power is the one that plain cycling finds") {
  constexpr int kMost = 8;
  Random random(64);
  std::vector<BraidWord> words = WordsUpTo(4, 3, Signs::kBoth);
  for (int i = 0; i < 150; ++i) words.push_back(RandomWord(5, i % 13, random));
  std::map<std::int64_t, int> powers;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const int n = i + 150 < words.size() ? 4 : 5;
    for (const Generators generators : kBothGenerators) {
      const Braid x = NormalForm(Structure::Of(generators, n), words[i]);
      std::pair<std::int64_t, std::int64_t> naive;
      for (int power = 1; power <= kMost && naive.first == 0; ++power) {
        std::set<Braid> seen;
        Braid y = Power(x, power);
        while (!IsRigid(y) && seen.insert(y).second) Cycle(y);
        if (IsRigid(y)) naive = {power, std::ssize(seen)};
      }
      Meter unlimited;
      const auto found = LeastRigidPower(x, kMost, unlimited);
      ++powers[naive.first];
      REQUIRE(found.has_value() == (naive.first > 0));
      if (!found) continue;
      CHECK(std::pair(found->power, found->cyclings) == naive);
      CHECK(IsRigid(found->rigid));
      CHECK(Conjugated(Power(x, found->power), found->conjugator) ==
            found->rigid);
    }
  }
  for (const int power : {0, 1, 2, 3}) CHECK(powers[power] > 0);
}

TEST_CASE("rigid-power gives the power, or the flag that raises its limit") {
  auto run = testing::Torc({"braid", "rigid-power", "-n", "3", "--json", "ab"});
  CHECK(run.status == 0);
  CHECK(run.out ==
        R"({"power":3,"cyclings":0,"inf":2,"factors":[],"conjugator":[]})"
        "\n");
  run = testing::Torc(
      {"braid", "rigid-power", "-n", "3", "--json", "--max-power", "2", "ab"});
  CHECK(run.status == 3);
  CHECK(run.out.starts_with(R"({"power":null,"reason":"no power up to 2)"));
  CHECK(run.out.ends_with(",\"stopped_by\":\"power\"}\n"));
}

}  // namespace
}  // namespace torc::braid
