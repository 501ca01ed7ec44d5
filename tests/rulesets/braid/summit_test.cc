#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "braid_words.h"
#include "doctest/doctest.h"
#include "rulesets/braid/conjugacy/centralizer.h"
#include "rulesets/braid/conjugacy/classify.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/periodic.h"
#include "rulesets/braid/conjugacy/summit_set.h"
#include "rulesets/braid/garside/lattice.h"
#include "rulesets/braid/garside/normal_form.h"
#include "tests/libbraiding/libbraiding.h"
#include "tests/support/effort.h"

namespace torc::braid {
namespace {

std::vector<Braid> EveryFactor(const Structure& structure) {
  std::vector<Braid> factors;
  for (const auto& table :
       AllFactors(structure.generators(), structure.strands())) {
    factors.emplace_back(structure, structure.FromPermutation(table));
  }
  return factors;
}

// Garside's way: conjugate by every factor, and keep the greatest infimum.
std::set<Braid> NaiveSummitSet(const Braid& x) {
  const std::vector<Braid> factors = EveryFactor(x.structure());
  std::set<Braid> set = {x};
  for (std::vector<Braid> waiting = {x}; !waiting.empty();) {
    const Braid y = std::move(waiting.back());
    waiting.pop_back();
    for (const Braid& factor : factors) {
      const Braid z = Conjugated(y, factor);
      if (z.inf() > x.inf()) return NaiveSummitSet(z);
      if (z.inf() == x.inf() && set.insert(z).second) waiting.push_back(z);
    }
  }
  return set;
}

// The orbit of x, or nothing if the move never brings x back.
std::set<Braid> NaiveOrbit(const Braid& x, Braid (*conjugator)(const Braid&)) {
  std::set<Braid> orbit;
  Braid y = x;
  while (orbit.insert(y).second) y = Conjugated(y, conjugator(y));
  return y == x ? orbit : std::set<Braid>();
}

Braid ByCycling(const Braid& x) {
  const Braid power(x.structure(), x.inf());
  return Gcd(x * power.Inverse(), Braid(x.structure(), 1));
}
Braid ByDecycling(const Braid& x) {
  return Braid(x.structure(), FinalFactor(x)).Inverse();
}
Braid BySliding(const Braid& x) {
  return Gcd(ByCycling(x), ByCycling(x.Inverse()));
}

void CheckAllFiveSets(const Braid& x) {
  std::set<Braid> set = NaiveSummitSet(x);
  const auto check = [&](Summit which, Braid (*move)(const Braid&)) {
    Meter unlimited;
    const SummitSet found =
        *FindSummitSet(x, which, Listing::kElements, unlimited);
    CHECK(found.size == std::ssize(set));
    CHECK(found.elements.size() == set.size());
    CHECK(std::set(found.elements.begin(), found.elements.end()) == set);
    if (move == nullptr) return;
    std::set<std::set<Braid>> orbits;
    for (const Braid& y : set) orbits.insert(NaiveOrbit(y, move));
    CHECK(found.orbits == std::ssize(orbits));
    CHECK(found.rigid == std::any_of(set.begin(), set.end(), IsRigid));
  };
  check(Summit::kSummit, nullptr);
  // Braids sort by length within one infimum.
  std::erase_if(set,
                [sup = set.begin()->sup()](auto& y) { return y.sup() > sup; });
  check(Summit::kSuper, nullptr);
  std::set<Braid> circuits = set;
  std::erase_if(set, [](auto& y) { return NaiveOrbit(y, ByCycling).empty(); });
  check(Summit::kUltra, ByCycling);
  std::erase_if(set, [](auto& y) {
    return y.length() > 0 && NaiveOrbit(y, ByDecycling).empty();
  });
  check(Summit::kReducedSuper, ByCycling);
  std::erase_if(circuits,
                [](auto& y) { return NaiveOrbit(y, BySliding).empty(); });
  set = circuits;
  check(Summit::kSlidingCircuits, BySliding);
}

TEST_CASE("all five summit sets are those that brute force finds") {
  Random random(20);
  for (const Generators generators : kBothGenerators) {
    for (const BraidWord& word : WordsUpTo(3, 4, Signs::kBoth)) {
      CheckAllFiveSets(NormalForm(Structure::Of(generators, 3), word));
    }
    for (int round = 0; round < testing::Cases(120); ++round) {
      const int n = round < 2 ? 1 + round : round < 90 ? 4 : 5;
      const BraidWord word = RandomWord(n, round % (n == 4 ? 14 : 8), random);
      CAPTURE(round);
      CheckAllFiveSets(NormalForm(Structure::Of(generators, n), word));
    }
  }
}

TEST_CASE("the three moves conjugate by what their definitions say") {
  Random random(21);
  for (const Generators generators : kBothGenerators) {
    for (int n = 3; n < 20; ++n) {
      const Braid x =
          NormalForm(Structure::Of(generators, n), RandomWord(n, 25, random));
      Braid y = x;
      Braid trail(x.structure());
      Cycle(y, &trail);
      CHECK(trail == ByCycling(x));
      Braid expected = trail * ByDecycling(y);
      Decycle(y, &trail);
      expected.Multiply(BySliding(y));
      Slide(y, &trail);
      CHECK(trail == expected);
      CHECK(y == Conjugated(x, trail));
      CHECK(IsRigid(y) == (Rigidity(y) == y.length()));
    }
  }
}

TEST_CASE("sizes and types are those of libbraiding") {
  Random random(22);
  for (const int n : {4, 5, 6}) {
    std::vector<BraidWord> words;
    while (std::ssize(words) < (n == 4 ? 30 : n == 5 ? 12 : 3)) {
      BraidWord word = RandomWord(n, 4 + words.size() % (18 - 2 * n), random);
      // The peer crashes on powers of Delta.
      Braid x = NormalForm(Structure::Artin(n), word);
      Meter unlimited;
      SlideToCircuit(x, unlimited);
      if (x.length() > 0) words.push_back(std::move(word));
    }
    const auto facts = testing::libbraiding::DescribeClasses(n, words);
    REQUIRE(facts);
    for (std::size_t i = 0; i < words.size(); ++i) {
      const Braid x = NormalForm(Structure::Artin(n), words[i]);
      Meter unlimited;
      const auto size = [&](Summit set) {
        return FindSummitSet(x, set, Listing::kCount, unlimited)->size;
      };
      CHECK(size(Summit::kSuper) == (*facts)[i].super_summit);
      CHECK(size(Summit::kUltra) == (*facts)[i].ultra_summit);
      CHECK(size(Summit::kSlidingCircuits) == (*facts)[i].sliding_circuits);
      CHECK(static_cast<int>(Classify(x, unlimited)->type) + 1 ==
            (*facts)[i].thurston_type);
    }
  }
}

TEST_CASE("Ko and Lee's braid in B_7 is rigid, with 40 elements in 10 orbits") {
  const Braid x =
      NormalForm(Structure::Artin(7),
                 BraidWord{2, 1, 3, 2, 5, 2, 5, 6, 2, 6, 5, 2, 5, 4, 6, 5});
  Meter unlimited;
  const auto set =
      FindSummitSet(x, Summit::kReducedSuper, Listing::kCount, unlimited);
  CHECK(set->size == 40);
  CHECK(set->orbits == 10);
  CHECK(set->rigid);
  CHECK(Classify(x, unlimited)->type == ThurstonType::kPseudoAnosov);
}

// Strand 1 of `word`, on n strands, becomes two parallel strands.
BraidWord Doubled(BraidWordView word) {
  BraidWord cable;
  int at = 1;
  for (const std::int32_t letter : word) {
    const int i = std::abs(letter);
    const int sign = letter / i;
    if (i == at) {
      cable.insert(cable.end(), {sign * (i + 1), sign * i});
      ++at;
    } else if (i + 1 == at) {
      cable.insert(cable.end(), {sign * i, sign * (i + 1)});
      --at;
    } else {
      cable.push_back(sign * (i > at ? i + 1 : i));
    }
  }
  for (; at > 1; --at) cable.insert(cable.end(), {at - 1, at});
  return cable;
}

TEST_CASE("a hidden cable is found, with a curve that the conjugate keeps") {
  Random random(23);
  for (int round = 0; round < 400; ++round) {
    const int n = 4 + round % 5;
    BraidWord word = Doubled(RandomWord(n - 1, round % 23, random));
    word.insert(word.end(), round % 4, round % 3 == 0 ? -1 : 1);
    word = ConjugateWord(word, RandomWord(n, 15, random));
    const Structure& artin = Structure::Artin(n);
    Meter unlimited;
    const auto [type, curve, conjugator] =
        *Classify(NormalForm(artin, word), unlimited);
    CAPTURE(round);
    REQUIRE(type != ThurstonType::kPseudoAnosov);
    if (type == ThurstonType::kPeriodic) continue;
    // What keeps a curve commutes with the twist along it.
    BraidWord ring;
    for (int i = curve.first; i < curve.last; ++i) ring.push_back(i + 1);
    const Braid twist = Power(NormalForm(artin, ring), std::ssize(ring) + 1);
    const Braid power =
        Power(NormalForm(artin, ConjugateWord(word, conjugator)), curve.period);
    CHECK(twist.length() > 0);
    CHECK(power * twist == twist * power);
  }
}

TEST_CASE("a rigid braid has the type that its whole set of circuits shows") {
  Random random(24);
  std::map<ThurstonType, int> rigid;
  for (int round = 0; round < 3000; ++round) {
    const int n = 4 + round % 3;
    Braid x = NormalForm(
        Structure::Artin(n),
        RandomWord(n, 3 + round % 14, random,
                   round % 2 == 0 ? Signs::kPositive : Signs::kBoth));
    Meter unlimited;
    SlideToCircuit(x, unlimited);
    if (!IsRigid(x) || IsPeriodic(x)) continue;
    const auto all = FindSummitSet(x, Summit::kSlidingCircuits,
                                   Listing::kElements, unlimited)
                         ->elements;
    const bool round_curve =
        std::any_of(all.begin(), all.end(), FindRoundCurve);
    const ThurstonType type = Classify(x, unlimited)->type;
    CHECK((type == ThurstonType::kReducible) == round_curve);
    ++rigid[type];
  }
  CHECK(rigid[ThurstonType::kReducible] > 100);
  CHECK(rigid[ThurstonType::kPseudoAnosov] > 100);
}

// The products of `generators` that are reached through braids of at most
// `atoms` atoms, modulo the centre.
std::set<Braid> ShortProducts(const Structure& artin,
                              const std::vector<BraidWord>& generators,
                              std::int64_t atoms) {
  std::vector<Braid> steps;
  for (const BraidWord& word : generators) {
    steps.push_back(NormalForm(artin, word));
    steps.push_back(steps.back().Inverse());
  }
  std::vector<Braid> found = {Braid(artin)};
  std::set<Braid> seen = {found[0]};
  for (std::size_t i = 0; i < found.size() && found.size() < 4000; ++i) {
    for (const Braid& step : steps) {
      Braid next = found[i] * step;
      if (Untwist(next) <= atoms && seen.insert(next).second)
        found.push_back(next);
    }
  }
  return seen;
}

TEST_CASE("a centralizer's generators give every short braid that commutes") {
  const Structure& artin = Structure::Artin(4);
  std::set<Braid> short_braids;
  for (const BraidWord& word : WordsUpTo(4, 4, Signs::kBoth)) {
    short_braids.insert(NormalForm(artin, word));
  }
  std::vector<BraidWord> words = WordsUpTo(4, 2, Signs::kBoth);
  words.insert(words.end(), {{1, 2, 3},
                             {1, 1, 2, 3},
                             {1, 2, 3, 1, 2, 1},
                             {1, -2, 3},
                             {2, 1, 3, 2},
                             {2, 1, 3, 2, 1},
                             {1, -2, 1, -2},
                             {1, 2, 2, 1},
                             {1, 1, 3, 3},
                             {1, 2, 3, 3, 2, 1},
                             {1, 2, 3, 1, 2, 3}});
  for (const BraidWord& word : words) {
    const Braid x = NormalForm(artin, word);
    Meter unlimited;
    const auto generators = Centralizer(4, word, unlimited);
    REQUIRE(generators);
    for (const BraidWord& z : *generators) {
      CHECK(FreeGroupAction(4, ConjugateWord(word, z)) ==
            FreeGroupAction(4, word));
    }
    const std::set<Braid> products = ShortProducts(artin, *generators, 14);
    int missing = 0;
    for (Braid z : short_braids) {
      Untwist(z);
      missing += z * x == x * z && !products.contains(z);
    }
    CAPTURE(&word - words.data());
    CHECK(missing == 0);
  }
}

}  // namespace
}  // namespace torc::braid
