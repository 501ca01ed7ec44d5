#include "rewrite/complete/agenda.h"

#include <algorithm>
#include <map>
#include <random>

#include "doctest/doctest.h"
#include "tests/support/small_words.h"

namespace torc {
namespace {

TEST_CASE("equations leave by size and then by age, without repeats") {
  std::mt19937 random(4);
  Agenda agenda;
  std::multimap<std::size_t, Equation> expected;
  Equation equation;
  for (int step = 0; step < 5000 || !expected.empty(); ++step) {
    if (step < 5000 && (expected.empty() || random() % 5 < 3)) {
      const std::size_t size = random() % 4;
      const std::size_t length = step % 1000 == 0 ? 70'000 : random() % 3;
      equation = {testing::RandomWord(2, length, random),
                  testing::RandomWord(2, random() % 3, random)};
      agenda.Push(size, equation.left, equation.right);
      const decltype(expected)::value_type entry(size, equation);
      if (std::none_of(expected.begin(), expected.end(),
                       [&](const auto& old) { return old == entry; })) {
        expected.insert(entry);
      }
    } else {
      REQUIRE(agenda.LeastSize() == expected.begin()->first);
      agenda.Pop(equation);
      REQUIRE(equation == expected.extract(expected.begin()).mapped());
    }
    REQUIRE(agenda.size() == expected.size());
  }
  CHECK(agenda.empty());
  CHECK(agenda.Memory() == 0);
}

}  // namespace
}  // namespace torc
