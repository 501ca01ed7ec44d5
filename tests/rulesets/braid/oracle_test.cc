#include "rulesets/braid/oracle/oracle.h"

#include <map>
#include <set>
#include <string>
#include <vector>

#include "braid_words.h"
#include "doctest/doctest.h"
#include "tests/libbraiding/libbraiding.h"

namespace torc::braid {
namespace {

std::shared_ptr<const Oracle> OracleOn(std::int64_t strands) {
  return *MakeBraidOracle({&strands, 1});
}

std::size_t CountClasses(const Oracle& oracle,
                         const std::vector<BraidWord>& words) {
  std::set<std::string> keys;
  for (const BraidWord& word : words) {
    keys.insert(oracle.ConjugacyKey(word, {}).value());
  }
  return keys.size();
}

TEST_CASE("words have one key just when they act alike on the free group") {
  for (const auto& [n, length] : std::map<int, int>{
           {1, 1}, {2, 6}, {3, 6}, {4, 5}, {5, 4}, {7, 3}, {18, 2}, {40, 2}}) {
    const auto oracle = OracleOn(n);
    std::set<std::string> keys;
    std::set<std::vector<BraidWord>> actions;
    std::set<std::pair<std::string, std::vector<BraidWord>>> both;
    for (const BraidWord& word : WordsUpTo(n, length, Signs::kBoth)) {
      const auto entry =
          both.emplace(oracle->Key(word), FreeGroupAction(n, word)).first;
      keys.insert(entry->first);
      actions.insert(entry->second);
    }
    CAPTURE(n);
    CHECK(keys.size() == both.size());
    CHECK(actions.size() == both.size());
  }
}

TEST_CASE("positive words fall into the known numbers of classes") {
  const std::map<int, std::vector<std::size_t>> known = {
      {3, {1, 2, 2, 3, 3, 5, 5, 8, 9, 13, 16, 27}},
      {4, {1, 3, 4, 7, 9, 16, 21, 36}},
      {5, {1, 3, 5, 10, 15}}};
  for (const auto& [n, counts] : known) {
    const auto oracle = OracleOn(n);
    for (std::size_t length = 1; length <= counts.size(); ++length) {
      CHECK(CountClasses(*oracle, WordsOfLength(n, length, Signs::kPositive)) ==
            counts[length - 1]);
    }
  }
  CHECK(CountClasses(*OracleOn(3), WordsUpTo(3, 7, Signs::kBoth)) == 100);
}

TEST_CASE("class keys and conjugators agree with libbraiding") {
  Random random(1);
  for (const int n : {3, 4, 5, 6}) {
    testing::libbraiding::Pairs pairs;
    for (int i = 0; i < 60; ++i) {
      const BraidWord u = RandomWord(n, 3 + i % 9, random);
      BraidWord v = u;
      std::swap(v[random() % v.size()], v[random() % v.size()]);
      pairs.emplace_back(u, ConjugateWord(v, RandomWord(n, 4, random)));
    }
    const auto expected = testing::libbraiding::AreConjugate(n, pairs);
    REQUIRE(expected);
    CHECK(std::count(expected->begin(), expected->end(), false) > 3);
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      const auto& [u, v] = pairs[i];
      const Conjugacy found = OracleOn(n)->Conjugate(u, v, {});
      CHECK(found.answer == ((*expected)[i] ? Answer::kYes : Answer::kNo));
      // Two oracles, so that neither key is remembered from the other.
      CHECK((OracleOn(n)->ConjugacyKey(u, {}) ==
             OracleOn(n)->ConjugacyKey(v, {})) == (*expected)[i]);
      if (found.answer == Answer::kYes) {
        CHECK(FreeGroupAction(n, ConjugateWord(u, found.conjugator)) ==
              FreeGroupAction(n, v));
      } else {
        CHECK_FALSE(found.reason.empty());
      }
    }
  }
}

TEST_CASE("a deadline that has passed gives no class key") {
  const BraidWord word = {1, -2, 3, -4, 5, -6, 7, -8, 9, -10, 11};
  CHECK_FALSE(OracleOn(12)->ConjugacyKey(word, Deadline().Within(0)));
}

TEST_CASE("the oracle knows sigma and Delta, and nothing else") {
  const auto oracle = OracleOn(4);
  const auto lookup = [&](const char* name, std::vector<std::int64_t> indices) {
    return oracle->Lookup(name, indices);
  };
  CHECK(oracle->Name() == "braid(4)");
  CHECK(*lookup("sigma", {3}) == Element{3});
  CHECK(oracle->Key(*lookup("Delta", {})) ==
        oracle->Key(Element{1, 2, 3, 1, 2, 1}));
  CHECK_FALSE(lookup("sigma", {0}).ok());
  CHECK_FALSE(lookup("sigma", {4}).ok());
  CHECK_FALSE(lookup("sigma", {}).ok());
  CHECK_FALSE(lookup("Delta", {1}).ok());
  CHECK(oracle->Print(Element{1, -3}) == "sigma[1] sigma[3]^-1");
  CHECK(oracle->Print({}) == "1");
  CHECK_FALSE(MakeBraidOracle({}).ok());
  CHECK_FALSE(MakeBraidOracle(std::vector<std::int64_t>{0}).ok());
}

TEST_CASE("the presentation has one true relation for each two generators") {
  const Presentation presentation = *OracleOn(6)->Present();
  CHECK(presentation.generators == 5);
  std::set<std::set<Generator>> pairs;
  for (const auto& [left, right] : presentation.relations) {
    CHECK(left != right);
    CHECK(FreeGroupAction(6, left) == FreeGroupAction(6, right));
    pairs.emplace(left.begin(), left.end());
  }
  CHECK(pairs.size() == 10);
}

TEST_CASE("the growth series counts the braids that the divisor leaves") {
  const auto oracle = OracleOn(4);
  const std::vector<Element> letters = {{2}, {1}, {3}};
  const Element divisor = {-1, 2, 1, 2, 3};  // It is 2 1 3.
  const Series series = *oracle->Growth(letters, divisor);
  std::vector<std::int64_t> counts = series.numerator;
  counts.resize(8);
  for (std::size_t i = 0; i < counts.size(); ++i) {
    for (std::size_t j = 1; j <= i && j < series.denominator.size(); ++j) {
      counts[i] -= series.denominator[j] * counts[i - j];
    }
    std::set<std::string> keys;
    for (const BraidWord& word : WordsOfLength(4, i, Signs::kPositive)) {
      keys.insert(oracle->Key(word));
    }
    if (i >= 3) {
      for (const BraidWord& word : WordsOfLength(4, i - 3, Signs::kPositive)) {
        keys.erase(oracle->Key(Product(divisor, word)));
      }
    }
    CHECK(counts[i] == std::ssize(keys));
  }
  CHECK(oracle->Growth(letters, {})->numerator == std::vector<std::int64_t>{1});
  CHECK_FALSE(oracle->Growth(letters, Element{1, -1}));
  CHECK_FALSE(oracle->Growth(letters, Element{1, 1, -2}));
  CHECK_FALSE(oracle->Growth(std::vector<Element>{{1}, {2}}, {}));
  CHECK_FALSE(oracle->Growth(std::vector<Element>{{1}, {2}, {-3}}, {}));
  CHECK_FALSE(oracle->Growth(std::vector<Element>{{1}, {2}, {3}, {1, 2}}, {}));
}

}  // namespace
}  // namespace torc::braid
