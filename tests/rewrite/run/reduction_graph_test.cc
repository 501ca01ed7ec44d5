#include "rewrite/run/reduction_graph.h"

#include <algorithm>
#include <optional>
#include <random>
#include <set>
#include <utility>
#include <vector>

#include "doctest/doctest.h"
#include "tests/rewrite/run/random_systems.h"
#include "tests/rules/rules.h"
#include "tests/support/small_words.h"
#include "verifier/kernel/core/naive_run.h"

namespace torc::testing {
namespace {

using TermInGraph = std::pair<Counters, std::vector<Word>>;

// A graph less the states of the strategy and the rotations of cycles.
struct PlainGraph {
  std::set<std::pair<TermInGraph, TermInGraph>> arrows;
  std::set<TermInGraph> results;

  friend bool operator==(const PlainGraph&, const PlainGraph&) = default;
};

TermInGraph Plainly(Outcome term, Shape shape) {
  for (Word& piece : term.pieces) piece = Canonical(piece, shape);
  term.SortPieces();
  return {term.counters, term.pieces};
}

PlainGraph Plainly(const ReductionGraph& graph, Shape shape) {
  PlainGraph plain;
  for (const auto& edge : graph.edges) {
    plain.arrows.emplace(Plainly(graph.nodes[edge.from].term, shape),
                         Plainly(graph.nodes[edge.to].term, shape));
  }
  for (const auto& node : graph.nodes) {
    if (node.finished) plain.results.insert(Plainly(node.term, shape));
  }
  return plain;
}

PlainGraph GraphByDefinition(const System& system, const Strategy& strategy,
                             const Word& word) {
  const naive::Interpreter interpreter(system, strategy);
  const auto term = [&](const naive::Position& position) {
    return Plainly(interpreter.OutcomeAt(position), strategy.shape);
  };
  PlainGraph plain;
  std::set<std::pair<Counters, std::vector<std::pair<Word, Control::State>>>>
      seen;
  for (std::vector<naive::Position> waiting = {interpreter.Start(word)};
       !waiting.empty();) {
    const naive::Position from = std::move(waiting.back());
    waiting.pop_back();
    std::vector<std::pair<Word, Control::State>> pieces;
    pieces.reserve(from.pieces.size());
    for (const naive::Piece& piece : from.pieces)
      pieces.emplace_back(piece.word, piece.state);
    if (!seen.emplace(from.counters, pieces).second) continue;
    if (interpreter.IsFinished(from)) plain.results.insert(term(from));
    for (std::size_t i = 0; i < from.pieces.size(); ++i) {
      for (const RunMove& move : interpreter.Moves(from, i)) {
        naive::Position& to = waiting.emplace_back(from);
        REQUIRE(interpreter.Make(move, to).ok());
        plain.arrows.emplace(term(from), term(to));
      }
    }
  }
  return plain;
}

TEST_CASE("a graph has the moves and results that the definition gives") {
  std::mt19937 random(11);
  std::size_t arrows = 0;
  for (int round = 0; round < 400; ++round) {
    CAPTURE(round);
    const System system = RandomSystem(random, false);
    Strategy strategy =
        AnyOrder(round % 2 == 0 ? Shape::kString : Shape::kCycle);
    if (round % 3 != 0) strategy.tactic = RandomTactic(system, 3, random);
    const Word word = RandomWord(3, 2 + round % 4, random);
    const ReductionGraph graph =
        GraphOfReductions(system, strategy, word, 40, {});
    if (graph.stop != Stop::kNone) continue;
    const PlainGraph plain = Plainly(graph, strategy.shape);
    CHECK(plain == GraphByDefinition(system, strategy, word));
    arrows += plain.arrows.size();
  }
  CHECK(arrows > 400);
}

TEST_CASE("a graph follows every piece of a split") {
  const System system = LoadSystem("braid/gn", {{"n", 4}});
  const Strategy strategy = system.DefaultStrategy(Shape::kCycle);
  std::size_t pieces = 0;
  for (const Word& word : AllWords(3, 4)) {
    const ReductionGraph graph =
        GraphOfReductions(system, strategy, word, 1000, {});
    REQUIRE(graph.stop == Stop::kNone);
    CHECK(Plainly(graph, strategy.shape) ==
          GraphByDefinition(system, strategy, word));
    for (const auto& node : graph.nodes)
      pieces = std::max(pieces, node.term.pieces.size());
  }
  CHECK(pieces > 2);
}

TEST_CASE("a word has one node, unless the strategy gives it other moves") {
  const System system = SystemOf(
      "letters a b  rule r: a -> b  rule s: b -> a  strategy twice = r; s");
  const auto nodes = [&](const Strategy& strategy) {
    return GraphOfReductions(system, strategy, W("a"), 9, {}).nodes.size();
  };
  CHECK(nodes(AnyOrder(Shape::kString)) == 2);
  CHECK(nodes(*system.FindStrategy("twice")) == 3);
}

TEST_CASE(
    "a graph that is cut short says which limit, and shows no false result") {
  const System system = SystemOf("letters a  rule a -> aa");
  const auto limit = [&](std::size_t nodes, const RunLimits& limits) {
    const ReductionGraph graph = GraphOfReductions(
        system, AnyOrder(Shape::kString), W("a"), nodes, limits);
    CHECK(graph.nodes.size() <= nodes);
    CHECK_FALSE(graph.nodes.back().expanded);
    for (const auto& node : graph.nodes) CHECK_FALSE(node.finished);
    return graph.stop;
  };
  CHECK(limit(5, {}) == Stop::kNodes);
  CHECK(limit(99, {7, 1000, {}}) == Stop::kSteps);
  CHECK(limit(99, {1000, 20, {}}) == Stop::kLetters);
  CHECK(limit(99, {1000, 1000, Deadline().Within(0)}) == Stop::kTime);
}

}  // namespace
}  // namespace torc::testing
