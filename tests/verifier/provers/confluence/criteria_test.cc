// What each criterion can show, and what the kernel must refuse.

#include "verifier/kernel/confluence/criteria.h"

#include <algorithm>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "tests/rules/rules.h"
#include "tests/support/small_words.h"
#include "tests/verifier/provers/confluence/brute_force.h"
#include "verifier/kernel/confluence/confluence.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/provers/confluence/decide.h"
#include "verifier/provers/confluence/techniques.h"

namespace torc::confluence {
namespace {

using testing::PlainSystem;
using testing::W;

// The verdict and method that the technique with `name` in its own comes to.
std::string Alone(const std::string& name, const System& system,
                  Shape shape = Shape::kString) {
  const auto technique =
      std::ranges::find_if(Techniques(), [&](const Technique& candidate) {
        return candidate.name.find(name) != std::string::npos;
      });
  REQUIRE(technique != Techniques().end());
  SearchContext context{shape, {1, {}}, {}, {}};
  const auto evidence = technique->run(system, context);
  if (!evidence) return "nothing";
  const auto theorem = CertifyConfluence(system, shape, *evidence);
  if (!theorem.ok()) return std::string(theorem.status().message());
  return (theorem->holds() ? "YES: " : "NO: ") + theorem->method();
}

std::string Refusal(const System& system, const ConfluenceEvidence& evidence,
                    Shape shape = Shape::kString) {
  return std::string(
      CertifyConfluence(system, shape, evidence).status().message());
}

Move Down(std::uint32_t rule, const char* to) {
  return {RuleId{rule}, true, W(to)};
}
Move Up(std::uint32_t rule, const char* to) {
  return {RuleId{rule}, false, W(to)};
}
Conversion Chain(const char* start, std::vector<Move> moves) {
  return {Shape::kString, W(start), std::move(moves)};
}

// c <- a <-> b -> d: locally confluent, and not confluent.
System Kleene() {
  return PlainSystem(4, {{"a", "b"}, {"b", "a"}, {"a", "c"}, {"b", "d"}});
}

std::vector<Conversion> KleeneValleys() {
  return {Chain("b", {Down(1, "a"), Down(2, "c")}),
          Chain("a", {Down(0, "b"), Down(3, "d")})};
}

TEST_CASE("local confluence without termination proves nothing") {
  const System system = Kleene();
  const auto valleys = KleeneValleys();
  CHECK(
      Refusal(system, {{}, Orthogonality{}}).starts_with("the rules are not"));
  CHECK(Refusal(system, {{}, StrongClosure{valleys}})
            .ends_with("is not strongly closed"));
  CHECK(Refusal(system, {{}, DevelopmentClosure{valleys}})
            .ends_with("is not development closed"));
  for (const Word& digits : testing::AllWords(5, 4)) {
    if (digits.size() < 4) continue;
    const std::vector<std::uint32_t> labels(digits.begin(), digits.end());
    CHECK(Refusal(system, {{Labelling{labels, valleys}}, Orthogonality{}}) !=
          "");
    CHECK(Refusal(system, {{}, CriticalSteps{labels, valleys, {}, {}}}) != "");
  }
  const std::vector<Equation> steps = {
      {W("a"), W("b")}, {W("b"), W("a")}, {W("a"), W("c")}, {W("b"), W("d")}};
  CHECK(Refusal(system,
                {{}, CriticalSteps{{0, 0, 0, 0}, valleys, steps, {}}}) != "");
  CHECK(Alone("finite", system) == "NO: disjoint finite sets of descendants");
}

TEST_CASE("two rules cannot each be removed on the strength of the other") {
  const System system = PlainSystem(3, {{"a", "b"}, {"a", "b"}, {"a", "c"}});
  const Removal both{{RuleId{0}, RuleId{1}},
                     {Chain("a", {Down(0, "b")}), Chain("a", {Down(1, "b")})}};
  CHECK(Refusal(system, {{both}, Orthogonality{}})
            .starts_with("the remaining rules do not convert"));
}

TEST_CASE("an added rule must be derived, and not just converted") {
  const System system = PlainSystem(3, {{"a", "b"}, {"a", "c"}});
  const Addition bridge{{Chain("b", {Up(0, "a"), Down(1, "c")})}};
  CHECK(Refusal(system, {{bridge}, Orthogonality{}}) ==
        "an added rule needs a derivation of strings");
}

TEST_CASE("refuting what a removal leaves refutes nothing") {
  const System system = PlainSystem(3, {{"a", "b"}, {"a", "c"}, {"b", "c"}});
  const Conversion fork = Chain("b", {Up(0, "a"), Down(1, "c")});
  const Separation apart{fork, std::vector{W("b")}, std::vector{W("c")}};
  CHECK(Refusal(system, {{Removal{{RuleId{2}}, {fork}}}, apart})
            .starts_with("refuting a reduced system"));
  CHECK(Refusal(system, {{}, apart}).starts_with("a step leaves the set"));
}

TEST_CASE("separating sets are closed, disjoint, and hold the two ends") {
  const System system = PlainSystem(3, {{"a", "b"}, {"a", "c"}, {"b", "bb"}});
  const Conversion fork = Chain("b", {Up(0, "a"), Down(1, "c")});
  const auto refusal = [&](const ClosedSet& first, const ClosedSet& second) {
    return Refusal(system, {{}, Separation{fork, first, second}});
  };
  const Nfa bs{1, {0}, {0}, {{0, 1, 0}}};
  const Nfa cs{1, {0}, {0}, {{0, 2, 0}}};
  const std::vector<Word> c = {W("c")};
  CHECK(refusal(bs, c) == "");
  CHECK(refusal(bs, cs) == "the two sets have a word in common");
  CHECK(refusal(c, bs) == "an end of the conversion is not in its set");
  CHECK(refusal(Nfa{2, {0}, {1}, {{0, 1, 1}}}, c)
            .starts_with("from state 0 the automaton is not closed"));
  CHECK(refusal(Nfa{1, {0}, {0}, {{0, 1, 7}}}, c) ==
        "the automaton is not well formed");
}

TEST_CASE("criteria for plain rules refuse all others") {
  for (const char* rules :
       {"rule for X over a: a X b -> b", "global rule a -> b",
        "counter k  rule a -> b, k += 1  rule a -> b"}) {
    const System system =
        testing::SystemOf(std::string("letters a b ") + rules);
    CHECK(absl::IsFailedPrecondition(
        CertifyConfluence(system, Shape::kString, {}).status()));
  }
}

TEST_CASE("a step is decreasing as the definition has it") {
  const std::vector<std::uint32_t> labels = {0, 1, 2};
  // A digit is a rule, and a direction.
  for (const Word& digits : testing::AllWords(6, 4)) {
    Conversion chain;
    for (const Letter digit : digits) {
      chain.moves.push_back(
          {static_cast<RuleId>(digit / 2), digit % 2 == 0, {}});
    }
    for (std::uint32_t ab = 0; ab < 9; ++ab) {
      const std::uint32_t a = ab / 3;
      const std::uint32_t b = ab % 3;
      // The earliest of the five parts of the definition that a move can be in.
      std::size_t part = 0;
      for (const Move& move : chain.moves) {
        const std::size_t x = Index(move.rule);
        const std::array fits = {x < a, move.forward && x == b, x < a || x < b,
                                 !move.forward && x == a, x < b};
        while (part < 5 && !fits[part]) ++part;
        if (part % 2 == 1 && part < 5) ++part;
      }
      Peak peak;
      peak.left_rule = RuleId{a};
      peak.right_rule = RuleId{b};
      REQUIRE(IsDecreasing(labels, peak, chain) == (part < 5));
    }
  }
}

std::set<Word> Multisteps(const System& system, WordView word) {
  if (word.empty()) return {Word()};
  std::set<Word> results;
  const auto add = [&](const Word& head, std::size_t read) {
    for (const Word& rest : Multisteps(system, word.substr(read))) {
      results.insert(head + rest);
    }
  };
  add({word[0]}, 1);
  for (const Rule& rule : system.rules) {
    if (!word.starts_with(rule.plain_left())) continue;
    add(rule.plain_right(), rule.plain_left().size());
  }
  return results;
}

TEST_CASE("a multistep rewrites any set of disjoint redexes") {
  std::mt19937 random(3);
  for (int i = 0; i < 20; ++i) {
    const System system = testing::RandomPlainRules(random);
    const auto words = testing::AllWords(2, 4);
    for (const Word& from : words) {
      const auto redexes = naive::Redexes(system, from, Shape::kString);
      const std::set<Word> expected = Multisteps(system, from);
      for (const Word& to : words) {
        REQUIRE(IsMultistep(system, redexes, from, to) ==
                expected.contains(to));
      }
    }
  }
}

TEST_CASE("a pair that joins in one step on each side is strongly closed") {
  const System system = PlainSystem(2, {{"a", "ab"}, {"a", "ba"}});
  CHECK(Alone("orthogonality", system) == "nothing");
  CHECK(Alone("strongly", system) == "YES: strongly closed critical pairs");
  CHECK(Alone("strongly", system, Shape::kCycle) ==
        "YES: strongly closed critical pairs");
}

TEST_CASE("development closure is tried from both ends of the word") {
  // aec <- abc -> dc has its inner redex last, and its mirror image first.
  const System forwards =
      PlainSystem(5, {{"ab", "d"}, {"bc", "ee"}, {"aee", "dc"}});
  CHECK(Alone("development", forwards) ==
        "YES: development closed critical pairs");
  CHECK(Alone("development", Reduce(forwards, Reversal{})) ==
        "YES: reversal, then development closed critical pairs");
}

TEST_CASE("labels close a diagram with two steps on each side") {
  const System system = PlainSystem(6, {{"a", "b"},
                                        {"a", "c"},
                                        {"b", "d"},
                                        {"c", "e"},
                                        {"d", "f"},
                                        {"e", "f"},
                                        {"f", "a"}});
  CHECK(Alone("strongly", system) == "YES: strongly closed critical pairs");
  System one_way = system;
  one_way.rules.back().branches[0].right.fixed[0] = W("ff");
  CHECK(Alone("strongly", one_way) == "nothing");
  CHECK(Alone("labelling", one_way) == "YES: decreasing diagrams");
}

TEST_CASE("a rule whose sides join by the others can go") {
  const System system = PlainSystem(2, {{"aa", ""}, {"a", "aaa"}});
  CHECK(Alone("redundant", system) ==
        "YES: redundant rules, then weak orthogonality");
}

TEST_CASE("automata tell infinite sets of descendants apart") {
  const System growing =
      PlainSystem(3, {{"a", "b"}, {"a", "c"}, {"b", "bb"}, {"c", "cc"}});
  CHECK(Alone("finite", growing) == "nothing");
  for (const char* search : {"completing", "SAT"}) {
    CHECK(Alone(search, growing) == "NO: disjoint regular sets of descendants");
  }
  const System parity = PlainSystem(2, {{"a", "b"}, {"a", "bb"}, {"b", "bbb"}});
  CHECK(Alone("SAT", parity) == "NO: disjoint regular sets of descendants");
}

TEST_CASE("a passed deadline gives no answer, and says what was left") {
  const auto decision = DecideConfluence(Kleene(), Shape::kString,
                                         Effort::kFull, Deadline().Within(0));
  CHECK_FALSE(decision.theorem.has_value());
  CHECK(std::ranges::count(decision.tried,
                           "redundant rules: nothing found within the time "
                           "limit") == 1);
}

}  // namespace
}  // namespace torc::confluence
