#include "rulesets/braid/garside/normal_form.h"

#include <vector>

#include "braid_words.h"
#include "doctest/doctest.h"
#include "tests/libbraiding/libbraiding.h"

namespace torc::braid {
namespace {

bool IsInNormalForm(const Braid& x) {
  const Structure& structure = x.structure();
  for (std::size_t i = 0; i < x.length(); ++i) {
    const Factor factor = x.FactorAt(i);
    if (factor == structure.identity() || factor == structure.delta() ||
        (i > 0 && !structure.IsLeftWeighted(x.FactorAt(i - 1), factor))) {
      return false;
    }
  }
  return true;
}

TEST_CASE("left normal forms are those of libbraiding") {
  Random random(2);
  for (const int n : {3, 4, 5, 6, 9, 16, 17, 32, 33, 70}) {
    std::vector<BraidWord> words;
    for (int length = 1; length < 200; length += 1 + length / 3) {
      words.push_back(RandomWord(n, length, random));
      words.push_back(RandomWord(n, length, random, Signs::kPositive));
    }
    const auto forms = testing::libbraiding::LeftNormalForms(n, words);
    REQUIRE(forms);
    const Structure& artin = Structure::Artin(n);
    for (std::size_t i = 0; i < words.size(); ++i) {
      const Braid x = NormalForm(artin, words[i]);
      std::vector<Permutation> tables;
      tables.reserve(x.length());
      for (std::size_t k = 0; k < x.length(); ++k) {
        tables.push_back(artin.ToPermutation(x.FactorAt(k)));
      }
      CHECK(x.inf() == (*forms)[i].inf);
      CHECK(tables == (*forms)[i].factors);
    }
  }
}

TEST_CASE("a normal form spells the braid that it came from") {
  Random random(3);
  for (const Generators generators : kBothGenerators) {
    for (const int n : {1, 2, 3, 4, 6, 7, 12, 20, 40}) {
      for (int length = 0; length < 24; ++length) {
        const BraidWord word = RandomWord(n, length, random);
        const Braid x = NormalForm(Structure::Of(generators, n), word);
        CHECK(IsInNormalForm(x));
        CHECK(FreeGroupAction(n, ToWord(x)) == FreeGroupAction(n, word));
        CHECK(PermutationOf(x) == PermutationOf(n, word));
        CHECK(ExponentSum(x) == ExponentSum(word));
      }
    }
  }
}

TEST_CASE("long words agree in layers, letter by letter, and in bands") {
  Random random(4);
  for (const int n : {4, 7, 19, 34}) {
    const BraidWord word = RandomWord(n,
                                      n < 10   ? 40000
                                      : n < 20 ? 2500
                                               : 700,
                                      random);
    const Structure& artin = Structure::Artin(n);
    Braid slow(artin);
    for (const std::int32_t letter : word) {
      if (letter > 0) slow.Multiply(artin.Atom(letter - 1));
      if (letter < 0) slow.Divide(artin.Atom(-letter - 1));
    }
    CHECK(IsInNormalForm(slow));
    CHECK(NormalForm(artin, word) == slow);
    CHECK(Convert(NormalForm(Structure::Band(n), word), artin) == slow);
  }
}

TEST_CASE("operations on normal forms are those on words") {
  Random random(5);
  for (const Generators generators : kBothGenerators) {
    for (const int n : {2, 3, 4, 5, 8, 21, 36}) {
      const Structure& structure = Structure::Of(generators, n);
      for (int round = 0; round < 40; ++round) {
        const BraidWord u = RandomWord(n, round, random);
        const BraidWord v = RandomWord(n, 1 + random() % 30, random);
        const Braid x = NormalForm(structure, u);
        const Braid y = NormalForm(structure, v);
        CHECK(x.Inverse() == NormalForm(structure, InverseWord(u)));
        CHECK(Conjugated(x, y) == NormalForm(structure, ConjugateWord(u, v)));
        CHECK(Power(x, -3) * x * x == x.Inverse());
        CHECK(NormalForm(structure, Cancelled(u)) == x);
        const Factor f = y.length() > 0 ? y.FactorAt(random() % y.length())
                                        : structure.delta();
        Braid z = x;
        z.LeftMultiply(f);
        CHECK(z == Braid(structure, f) * x);
        z.LeftDivide(f);
        CHECK(z == x);
        z.Conjugate(f);
        CHECK(z == Conjugated(x, Braid(structure, f)));
      }
    }
  }
}

TEST_CASE("a right normal form is right-weighted and has the same product") {
  Random random(6);
  for (const Generators generators : kBothGenerators) {
    for (const int n : {3, 5, 8, 20}) {
      const Structure& structure = Structure::Of(generators, n);
      const Braid x = NormalForm(structure, RandomWord(n, 80, random));
      const std::vector<Factor> factors = RightFactors(x);
      REQUIRE(factors.size() == x.length());
      Braid product(structure);
      for (std::size_t i = 0; i < factors.size(); ++i) {
        product.Multiply(factors[i]);
        if (i == 0) continue;
        CHECK(structure.RightMeet(factors[i - 1],
                                  structure.LeftComplement(factors[i])) ==
              structure.identity());
      }
      product.MultiplyByDelta(x.inf());
      CHECK(product == x);
    }
  }
}

}  // namespace
}  // namespace torc::braid
