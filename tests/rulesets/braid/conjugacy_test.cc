#include "rulesets/braid/conjugacy/conjugacy.h"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "braid_words.h"
#include "doctest/doctest.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

// Within a number of steps, which a search of the whole set would pass.
Decision DecideQuickly(int strands, BraidWordView u, BraidWordView v) {
  Meter meter(Deadline().OrWhen(
      [questions = 0]() mutable { return ++questions > 500; }));
  const Decision decision = DecideConjugacy(strands, u, v, meter);
  if (decision.conjugate == true) {
    const Structure& bands = Structure::Band(strands);
    CHECK(NormalForm(bands, ConjugateWord(u, decision.conjugator)) ==
          NormalForm(bands, v));
    CHECK(Cancelled(decision.conjugator) == decision.conjugator);
  }
  return decision;
}

BraidWord Disguised(int strands, BraidWordView word, Random& random) {
  return ConjugateWord(word, RandomWord(strands, 5 * strands, random));
}

TEST_CASE(
    "all methods and both presentations agree on equality and conjugacy") {
  Random random(30);
  std::map<bool, int> answers;
  for (int round = 0; round < 1500; ++round) {
    const int n = 1 + round % 7;
    const BraidWord u = RandomWord(n, round % 11, random);
    // Its reverse has all the same invariants.
    BraidWord v(u.rbegin(), u.rend());
    if (round % 3 == 0 && !v.empty()) std::swap(v[0], v[random() % v.size()]);
    Meter unlimited;
    CHECK(AreEqual(Structure::Artin(n), u, v, unlimited) ==
          (FreeGroupAction(n, u) == FreeGroupAction(n, v)));
    CHECK(AreEqual(Structure::Band(n), u, v, unlimited) ==
          AreEqual(Structure::Artin(n), u, v, unlimited));
    v = Disguised(n, v, random);
    const Decision decision = DecideQuickly(n, u, v);
    CAPTURE(round);
    REQUIRE(decision.conjugate);
    CHECK(decision.reason.empty() == *decision.conjugate);
    for (const Generators generators : kBothGenerators) {
      CHECK(DecideBySliding(Structure::Of(generators, n), u, v, unlimited)
                .conjugate == decision.conjugate);
    }
    ++answers[*decision.conjugate];
  }
  CHECK(answers[false] > 50);
  CHECK(answers[true] > 100);
}

TEST_CASE("a no names the first thing that differs") {
  const auto reason = [](int n, const BraidWord& u, const BraidWord& v) {
    return DecideQuickly(n, u, v).reason;
  };
  CHECK(reason(3, {1}, {-2}) == "the exponent sums differ: 1 and -1");
  CHECK(reason(3, {1, 1}, {1, 2}).starts_with("the cycle types"));
  CHECK(
      reason(3, {1, 1, 1, 1}, {1, 1, 2, 2}).starts_with("the linking numbers"));
  CHECK(reason(3, {1, -2}, {1, -2, 1, -2})
            .starts_with("the traces of the Burau"));
  // A flype: the closures are one link.
  CHECK(reason(3, {1, 1, 1, -2, -2, 1, 1, 1, 1, -2},
               {1, 1, 1, -2, 1, 1, 1, 1, -2, -2})
            .find("exhausted") != std::string::npos);
}

TEST_CASE("every power of delta and epsilon is decided without a search") {
  Random random(31);
  for (const int n : {3, 4, 5, 7, 10, 13, 25}) {
    for (const bool epsilon : {false, true}) {
      BraidWord root;
      for (int i = 1; i < n; ++i) root.push_back(i);
      if (epsilon) root.push_back(1);
      BraidWord power;
      for (int k = 1; k <= n + 1; ++k) {
        Append(power, root);
        const BraidWord word = k % 2 == 0 ? power : InverseWord(power);
        CAPTURE(n);
        CAPTURE(k);
        CHECK(DecideQuickly(n, Disguised(n, word, random),
                            Disguised(n, word, random))
                  .conjugate == true);
      }
    }
  }
}

TEST_CASE("split braids on many strands are decided piece by piece") {
  Random random(32);
  for (int round = 0; round < 30; ++round) {
    const int n = 16 + round % 9;
    BraidWord word = RandomWord(n, 30, random);
    std::erase_if(word, [](int letter) { return letter % 6 == 0; });
    if (round % 3 == 0) Append(word, ToWord(Braid(Structure::Artin(n), -2)));
    CAPTURE(round);
    CHECK(DecideQuickly(n, word, Disguised(n, word, random)).conjugate == true);
  }
  BraidWord u = {1, 1, 1, -2, -2, 1, 1, 1, 1, -2};
  BraidWord v(u.rbegin(), u.rend());
  // Among the others, a piece whose linking numbers all vanish.
  const BraidWord others = {4, -5, 4, -5, 4, -5, 8, 10, -11, 14, 14, -17};
  Append(u, others);
  Append(v, others);
  const Decision decision = DecideQuickly(20, u, Disguised(20, v, random));
  CHECK(decision.conjugate == false);
  CHECK(decision.reason.starts_with("both braids split"));
}

TEST_CASE("a limit never gives a no") {
  Random random(33);
  const BraidWord u = {1, -2, 3, -4, 5, -6, 7, -8, 9, -10, 11, -12, 13};
  const BraidWord v = Disguised(14, u, random);
  int undecided = 0;
  for (int allowed = 0; allowed < 12; ++allowed) {
    Meter time(
        Deadline().OrWhen([left = allowed]() mutable { return left-- == 0; }));
    Meter memory(Deadline(), Meter::kNoLimit, 400 * allowed);
    for (Meter* meter : {&time, &memory}) {
      const Decision decision = DecideConjugacy(14, u, v, *meter);
      CHECK(decision.conjugate != false);
      CHECK((decision.conjugate || meter->spent()));
      undecided += decision.conjugate ? 0 : 1;
    }
  }
  CHECK(undecided > 0);
}

TEST_CASE("a wrong conjugator is not passed on") {
  const Structure& artin = Structure::Artin(3);
  const Braid a(artin, artin.Atom(0));
  const Braid b(artin, artin.Atom(1));
  Meter unlimited;
  CHECK(ConjugateBy(a, b, b * a, unlimited).conjugate == true);
  CHECK_FALSE(ConjugateBy(a, b, a * b, unlimited).conjugate);
}

}  // namespace
}  // namespace torc::braid
