// The audit of Bangert's tables: every figure in docs/tables.md.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "doctest/doctest.h"
#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "rewrite/overlap/critical_pair.h"
#include "tests/driver/torc.h"
#include "tests/rules/rules.h"
#include "tests/support/effort.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/provers/claims/prover.h"
#include "verifier/provers/cyclic/complete.h"
#include "verifier/provers/pairs/decide.h"
#include "verifier/provers/pairs/pair_prover.h"
#include "verifier/queries/judge.h"

namespace torc::testing {
namespace {

// The rules that each row is about.
const std::vector<std::string>& RulesOfRows(Shape shape) {
  static const std::vector<std::string> kFirst = {
      "W2 W2", "W2 W3", "W2 W3", "W2 W3", "W2 W4", "W2 W4", "W2 W4",
      "W2 W5", "W3 W3", "W3 W4", "W3 W4", "W3 W4", "W3 W4", "W3 W4",
      "W3 W4", "W3 W5", "W4 W4", "W4 W4", "W4 W4", "W4 W5"};
  static const std::vector<std::string> kSecond = {"W2 W5", "W3 W3", "W3 W4",
                                                   "W4 W4"};
  return shape == Shape::kString ? kFirst : kSecond;
}

// By pair of rules: the overlaps of its rows, as left sides of global rules.
std::map<std::string, System> PrintedOverlaps(Shape shape,
                                              const Params& params) {
  const std::vector<Claim> claims = LoadClaims("braid/tables", params);
  const std::vector<std::string>& rules = RulesOfRows(shape);
  std::map<std::string, System> printed;
  for (std::size_t row = 1; row <= rules.size(); ++row) {
    const std::string label =
        shape == Shape::kString
            ? absl::StrCat("Table 1, row ", row, ", equal")
            : absl::StrCat("Table 2, row ", row, ", first form, conjugate");
    const auto claim =
        std::find_if(claims.begin(), claims.end(),
                     [&](const Claim& any) { return any.label == label; });
    REQUIRE(claim != claims.end());
    for (Rule rule : claim->identities) {
      rule.global = true;
      printed[rules[row - 1]].rules.push_back(std::move(rule));
    }
  }
  return printed;
}

bool LiesInAVariable(const System& system, const Overlap& overlap) {
  if (overlap.kind != Overlap::Kind::kInclusion) return false;
  const auto& [outer, inner] = overlap.redexes;
  const Pattern& left = system.rule(outer.rule).left;
  const std::size_t end =
      inner.start + Length(system.rule(inner.rule).left, inner);
  std::size_t at = 0;
  for (std::size_t i = 0; i < outer.lengths.size(); ++i) {
    at += left.fixed[i].size();
    if (at <= inner.start && end <= at + outer.lengths[i]) return true;
    at += outer.lengths[i];
  }
  return false;
}

struct Omissions {
  std::size_t overlaps = 0;
  std::size_t in_variable = 0;
  std::size_t left_out = 0;
  Word shortest;  // An instance of one that is left out.
};

// An overlap is left out if it has an instance, with at most one letter in its
// variables, that no row for its two rules matches in any way.
std::vector<std::string> Omitted(Shape shape, std::int64_t n) {
  const System system = LoadSystem("braid/wn", {{"n", n}});
  std::map<std::string, System> printed = PrintedOverlaps(shape, {{"n", n}});
  std::map<std::string, Omissions> found;
  Meter meter(Deadline(), 1'000'000'000);
  ForEachOverlap(system, shape, [&](const Overlap& overlap) {
    if (shape == Shape::kCycle && overlap.kind != Overlap::Kind::kCyclic)
      return true;
    const auto [low, high] = std::minmax(system.Name(overlap.redexes[0].rule),
                                         system.Name(overlap.redexes[1].rule));
    const System& rows = printed[low + " " + high];
    Omissions& tally = found[low + " " + high];
    ++tally.overlaps;
    if (LiesInAVariable(system, overlap)) {
      ++tally.in_variable;
      return true;
    }
    const PlacedPair pair = PlacePair(system, false, overlap, shape,
                                      CriticalPairs(system, overlap).front());
    const auto is_printed = [&](const ConcretePeak& peak, auto /*values*/) {
      if (!naive::Redexes(rows, peak.word, shape).empty()) return true;
      if (tally.left_out++ == 0 ||
          std::is_lt(CompareShortlex(peak.word, tally.shortest))) {
        tally.shortest = peak.word;
      }
      return false;
    };
    if (ForEachPeakInstance(system, pair, 0, meter, is_printed)) {
      ForEachPeakInstance(system, pair, 1, meter, is_printed);
    }
    return true;
  });
  std::vector<std::string> lines;
  for (const auto& [rules, tally] : found) {
    std::string word;
    for (const Letter letter : tally.shortest)
      absl::StrAppend(&word, letter + 1);
    lines.push_back(absl::StrCat(rules, ": ", tally.overlaps, " ",
                                 tally.in_variable, " ", tally.left_out,
                                 word.empty() ? "" : " ", word));
  }
  return lines;
}

TEST_CASE("each row has the verdict that the file expects") {
  const std::vector<Claim> claims = LoadClaims("braid/tables");
  CHECK(claims.size() == 65);
  Prover prover;
  for (const Claim& claim : claims) {
    CAPTURE(claim.label);
    CHECK_FALSE(claim.identities.empty());
    if (claim.expected.value() == Verdict::kProved) {
      CHECK(prover.Prove(claim, {}).theorem);
    } else {
      CHECK(Judge({claim}, {}).front().verdict == Verdict::kRefuted);
    }
  }
}

TEST_CASE("Table 1 leaves out overlaps of six pairs of rules") {
  // Overlaps; those inside a variable; those left out; the least such word.
  const std::string d = "2112321123432112345432112345";
  CHECK(Omitted(Shape::kString, 6) ==
        std::vector<std::string>{
            "W2 W2: 1 0 0", "W2 W3: 13 1 0", "W2 W4: 32 9 4 43314321",
            "W2 W5: 28 10 9 311" + d, "W3 W3: 7 3 0", "W3 W4: 76 25 6 32212321",
            "W3 W5: 24 10 8 11" + d + "212", "W4 W4: 120 30 0",
            "W4 W5: 135 20 83 1121121" + d.substr(4), "W5 W5: 44 1 43 11" + d});
}

TEST_CASE("Table 2 leaves out cyclic overlaps of four pairs of rules") {
  const std::string d = "2112321123432112345432112345";
  CHECK(Omitted(Shape::kCycle, 6) ==
        std::vector<std::string>{
            "W2 W5: 4 0 1 511" + d.substr(0, d.size() - 1), "W3 W3: 4 0 0",
            "W3 W4: 10 0 0", "W4 W4: 20 0 10 32213212",
            "W4 W5: 59 0 59 211" + d, "W5 W5: 509 0 509 11" + d + "1"});
}

// How many pairs have each Verdict.
using VerdictCounts = std::array<int, 4>;

VerdictCounts CountVerdicts(const System& system, Shape shape,
                            const RuleFilter& wanted = nullptr) {
  VerdictCounts counts{};
  PairProver examiner(system, shape, {});
  ForEachOverlap(
      system, shape,
      [&](const Overlap& overlap) {
        for (const Goal& goal : CriticalPairs(system, overlap)) {
          const PlacedPair pair =
              PlacePair(system, HasGlobalRule(system), overlap, shape, goal);
          ++counts[static_cast<int>(examiner.Examine(pair).verdict)];
        }
        return true;
      },
      {}, wanted);
  return counts;
}

TEST_CASE("on strings no pair of W_n fails, and Newman's lemma proves W_3") {
  CHECK(CountVerdicts(LoadSystem("braid/wn", {{"n", 5}}), Shape::kString) ==
        VerdictCounts{224, 0, 15, 0});
  const auto decision = DecideByCriticalPairs(
      LoadSystem("braid/wn", {{"n", 3}}), Shape::kString, Effort::kQuick, {});
  CHECK((decision.theorem && decision.theorem->holds()));
}

TEST_CASE("on cycles every pair of W_3 joins, and still it is not confluent") {
  const System system = LoadSystem("braid/wn", {{"n", 3}});
  CHECK(CountVerdicts(system, Shape::kCycle) == VerdictCounts{104, 0, 0, 0});
  const CyclicCompletion completion = *CompleteCyclic(system);
  CHECK(completion.system.rules == system.rules);
  CHECK_FALSE(completion.termination.value().holds());
  CHECK_FALSE(completion.confluence.value().holds());
}

TEST_CASE("with the rules in any order, G_4 leaves pairs of W_4 apart") {
  const System system = LoadSystem("braid/gn", {{"n", 4}});
  const VerdictCounts counts =
      CountVerdicts(system, Shape::kCycle, [&](RuleId a, RuleId b) {
        return std::set{system.Name(a), system.Name(b)} ==
               std::set<std::string>{"W3", "W4"};
      });
  CHECK(counts[static_cast<int>(Verdict::kRefuted)] == 2);
}

// The irreducible cycles that `word` reaches if a global rule, where one
// applies, goes before every local one.
std::set<std::string> EndsWithPriority(const System& system,
                                       const std::string& word) {
  std::set<std::string> ends;
  std::set<Word> seen;
  std::vector<Word> waiting = {WordOf(system, word)};
  while (!waiting.empty()) {
    const Word next = Canonical(waiting.back(), Shape::kCycle);
    waiting.pop_back();
    if (!seen.insert(next).second) continue;
    const std::vector<Redex> redexes =
        naive::Redexes(system, next, Shape::kCycle);
    if (redexes.empty()) ends.insert(PrintWord(next, system.alphabet));
    for (const Redex& redex : redexes) {
      // The global rules come last.
      if (system.rule(redex.rule).global !=
          system.rule(redexes.back().rule).global)
        continue;
      waiting.push_back(
          naive::Follow(system, {next, {redex}}, Shape::kCycle)->word);
    }
  }
  return ends;
}

TEST_CASE("with priority for G_4, a cycle still has two normal forms") {
  CHECK(EndsWithPriority(LoadSystem("braid/gn", {{"n", 4}}),
                         "s1 s1 s2 s3 s2 s3") ==
        std::set<std::string>{"s1 s1 s2 s2 s3 s2", "s1 s1 s2 s3 s2 s2"});
}

TEST_CASE("with priority for G_5, an instance of the last row has three") {
  CHECK(EndsWithPriority(LoadSystem("braid/gn", {{"n", 5}}),
                         "s4 s3 s2 s1 s1 s3 s2 s4 s3 s2 s1 s3")
            .size() == 3);
}

TEST_CASE("no rule of G_4 matches the overlap of rule 4 with two values of j") {
  const System global = Restrict(LoadSystem("braid/gn", {{"n", 4}}),
                                 [](const Rule& rule) { return rule.global; });
  CHECK(naive::Redexes(global, WordOf(global, "s3 s2 s2 s1 s3 s2 s1 s2"),
                       Shape::kCycle)
            .empty());
}

TEST_CASE("no small instance of the first or last row of Table 2 is critical" *
          doctest::skip(kSanitized)) {
  const auto rows = nlohmann::json::parse(
      Torc({"pairs", "braid/wn", "-p", "n=6", "--cyclic", "--kind", "cyclic",
            "--rules", "W2,W5", "--rules", "W4,W4", "--summary", "--json"})
          .out)["summary"];
  REQUIRE(rows.size() == 2);
  CHECK(rows[0]["bounded"] == 4);
  CHECK(rows[1]["proved"] == 4);
  CHECK(rows[1]["bounded"] == 16);
}

}  // namespace
}  // namespace torc::testing
