#include "rewrite/system/word.h"

#include "doctest/doctest.h"
#include "rewrite/system/alphabet.h"
#include "tests/support/small_words.h"

namespace torc::testing {
namespace {

TEST_CASE("the least rotation is the first least of all rotations") {
  for (const Word& word : AllWords(3, 8)) {
    std::size_t least = 0;
    for (std::size_t start = 1; start < word.size(); ++start) {
      if (Rotate(word, start) < Rotate(word, least)) least = start;
    }
    REQUIRE_MESSAGE(LeastRotation(word) == least, Text(word));
  }
}

TEST_CASE("a set of letters with gaps holds only its members") {
  const LetterSet set(W("eaca"));
  CHECK(Text(set.letters()) == "ace");
  CHECK(set.ContainsAll(W("ecca")));
  CHECK_FALSE(set.ContainsAll(W("ab")));
  CHECK(set.IndexOf(W("e")[0]) == 2);
  CHECK(Text(set.Intersect(LetterSet(W("bcde"))).letters()) == "ce");
}

}  // namespace
}  // namespace torc::testing
