// The graph of descendants against a search by the kernel's naive rewriting.

#include "verifier/provers/search/descendants.h"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "tests/rules/random_rules.h"
#include "tests/rules/rules.h"
#include "tests/support/effort.h"
#include "tests/support/small_words.h"
#include "verifier/kernel/core/naive.h"

namespace torc::testing {
namespace {

using Graph = torc::Descendants;

constexpr std::size_t kFewTerms = 40;

Terms TermsOf(const Graph& graph) {
  Terms terms;
  for (Graph::Id id = 0; id < graph.size(); ++id) {
    terms.emplace(graph[id].word, graph[id].counters);
  }
  return terms;
}

// Returns whether `word` has few enough descendants to list them all.
bool CheckAgainstNaive(Rewriter& rewriter, const Word& word, Shape shape) {
  const System& system = rewriter.system;
  const naive::Term start = naive::Start(system, word);
  Graph graph(rewriter, word, shape, start.counters);
  Meter meter;
  graph.Explore(kFewTerms + 1, SIZE_MAX, meter);
  std::vector<Graph::Id> irreducible;
  for (Graph::Id id = 0; id < graph.size(); ++id) {
    const auto end = naive::Follow(system, {word, graph.StepsTo(id)}, shape);
    REQUIRE(end.ok());
    REQUIRE(*end == naive::Term{graph.Written(id), graph[id].counters});
    REQUIRE(graph.Find(Canonical(end->word, shape), end->counters) == id);
    // So no derivation is shorter than the one that is kept.
    for (const Graph::Edge& edge : graph[id].edges) {
      REQUIRE(graph[edge.to].depth <= graph[id].depth + 1);
    }
    if (naive::Redexes(system, end->word, shape).empty())
      irreducible.push_back(id);
  }
  REQUIRE(graph.NormalForms() == irreducible);
  const std::optional<Terms> all = Descendants(system, shape, start, kFewTerms);
  REQUIRE(graph.complete() == all.has_value());
  if (!all) return false;
  REQUIRE(TermsOf(graph) == *all);
  Graph grown(rewriter, word, shape, start.counters);
  grown.Grow(100 * kFewTerms);
  REQUIRE(grown.complete());
  REQUIRE(TermsOf(grown) == *all);
  return true;
}

// Returns how many graphs were complete.
int CheckShortWords(const System& system) {
  Rewriter rewriter(system);
  int complete = 0;
  for (const Word& word : AllWords(system.alphabet.size(), 3)) {
    for (const Shape shape : {Shape::kString, Shape::kCycle}) {
      INFO(Text(word));
      complete += CheckAgainstNaive(rewriter, word, shape) ? 1 : 0;
    }
  }
  return complete;
}

TEST_CASE("every two short rules give the descendants that naive steps do") {
  std::vector<std::pair<std::string, std::string>> rules;
  for (const Word& left : AllWords(2, 2)) {
    for (const Word& right : AllWords(2, kSanitized ? 1 : 2)) {
      if (!left.empty()) rules.emplace_back(Text(left), Text(right));
    }
  }
  for (std::size_t i = 0; i < rules.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      INFO(i, " and ", j);
      CHECK(CheckShortWords(PlainSystem(2, {rules[i], rules[j]})) > 0);
    }
  }
}

TEST_CASE("so do rules with variables, guards and counters") {
  std::mt19937 random(1);
  int complete = 0;
  for (int i = 0; i < Cases(200); ++i) {
    const std::string text = RandomRules({}, random);
    INFO(text);
    complete += CheckShortWords(SystemOf(text));
  }
  CHECK(complete > Least(5000));
}

TEST_CASE("two graphs meet just when the words have a common descendant") {
  const System system =
      PlainSystem(2, {{"ab", "ba"}, {"bb", "a"}, {"aa", "b"}});
  Rewriter rewriter(system);
  const auto below = [&](const Word& word) {
    return *Descendants(system, Shape::kString, {word, {}}, 1000);
  };
  for (const Word& u : AllWords(2, 4)) {
    for (const Word& v : AllWords(2, 4)) {
      Terms common;
      std::ranges::set_intersection(below(u), below(v),
                                    std::inserter(common, common.end()));
      Graph a(rewriter, u, Shape::kString);
      Graph b(rewriter, v, Shape::kString);
      const std::optional<CommonNode> met = GrowToMeeting(a, b, 1000);
      REQUIRE(met.has_value() == !common.empty());
      if (met)
        CHECK(a.PathTo(met->front()).end() == b.PathTo(met->back()).end());
    }
  }
}

TEST_CASE("a graph that a limit cuts short is not complete") {
  const System system = PlainSystem(2, {{"a", "bb"}});
  Rewriter rewriter(system);
  const auto complete = [&](std::size_t nodes, std::size_t longest,
                            Meter meter) {
    Graph graph(rewriter, W("aa"), Shape::kString);
    graph.Explore(nodes, longest, meter);
    return graph.complete();
  };
  CHECK(complete(5, 4, Meter()));
  CHECK_FALSE(complete(3, 4, Meter()));
  CHECK_FALSE(complete(5, 3, Meter()));
  CHECK_FALSE(complete(5, 4, Meter(Deadline(), 3)));
}

TEST_CASE("barred rules, and counters that were not given, are left aside") {
  const System system =
      SystemOf("letters a b counter k rule a -> a, k += 1 rule a -> b");
  Rewriter rewriter(system);
  rewriter.barred[1] = true;
  Graph graph(rewriter, W("a"), Shape::kString);
  graph.Grow(10);
  CHECK(graph.complete());
  CHECK(graph.size() == 1);
}

}  // namespace
}  // namespace torc::testing
