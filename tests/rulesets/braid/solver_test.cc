#include "rulesets/braid/solver/solver.h"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <utility>
#include <vector>

#include "braid_words.h"
#include "doctest/doctest.h"
#include "rulesets/braid/garside/normal_form.h"
#include "rulesets/braid/solver/backtracking.h"
#include "rulesets/braid/solver/beam.h"
#include "rulesets/braid/solver/length.h"
#include "rulesets/braid/solver/random_problem.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"

namespace torc::braid {
namespace {

using SolverKind = EquationProblem::Kind;
using ScoredList = std::vector<std::pair<std::int64_t, Sequence>>;

// Definition 2.1 as it is printed: a positive power of Delta is among the p_i.
std::int64_t LengthByDefinition(const Braid& x) {
  const Structure& artin = x.structure();
  std::int64_t length = std::abs(x.inf()) * artin.delta_length();
  for (std::size_t i = 0; i < x.length(); ++i) {
    BraidWord word;
    artin.Spell(x.FactorAt(i), word);
    length += std::cmp_less(i, -x.inf()) ? -std::ssize(word) : std::ssize(word);
  }
  return length;
}

// The score of X and what it leaves, from the words alone.
std::pair<std::int64_t, std::vector<Braid>> NaivelyPeeled(
    const EquationProblem& problem, const Sequence& x) {
  std::pair<std::int64_t, std::vector<Braid>> peeled;
  const BraidWord spelled = problem.Spell(x);
  for (const BraidWord& b : problem.equations) {
    BraidWord word = InverseWord(spelled);
    Append(word, b);
    if (problem.kind == SolverKind::kConjugacy) Append(word, spelled);
    peeled.second.push_back(
        NormalForm(Structure::Artin(problem.strands), word));
    peeled.first += LengthByDefinition(peeled.second.back());
  }
  return peeled;
}

void SortByScore(ScoredList& list) {
  std::stable_sort(list.begin(), list.end(),
                   [](auto& a, auto& b) { return a.first < b.first; });
}

// Section 1.2, which keeps nothing but the sequences.
ScoredList NaiveSolve(const EquationProblem& problem, std::size_t memory,
                      std::size_t steps, Sequences sequences) {
  ScoredList list = {{NaivelyPeeled(problem, {}).first, {}}};
  std::set<std::vector<Braid>> seen[2] = {{NaivelyPeeled(problem, {}).second}};
  ScoredList by_parity[2] = {list};
  for (std::size_t step = 1; step <= steps; ++step) {
    ScoredList longer;
    for (const auto& [score, x] : list) {
      for (int j = 1; j <= std::ssize(problem.generators); ++j) {
        for (const int letter : {j, -j}) {
          if (sequences == Sequences::kReduced && !x.empty() &&
              x.back() == -letter) {
            continue;
          }
          Sequence next = x;
          next.push_back(letter);
          longer.emplace_back(NaivelyPeeled(problem, next).first, next);
        }
      }
    }
    SortByScore(longer);
    list.clear();
    for (const auto& entry : longer) {
      if (list.size() < memory &&
          (sequences != Sequences::kDistinct ||
           seen[step % 2]
               .insert(NaivelyPeeled(problem, entry.second).second)
               .second)) {
        list.push_back(entry);
        by_parity[step % 2].push_back(entry);
      }
    }
  }
  if (sequences != Sequences::kDistinct) return list;
  list = by_parity[steps % 2];
  SortByScore(list);
  list.resize(std::min(list.size(), memory));
  return list;
}

ScoredList Scored(const Solution& solution) {
  ScoredList list;
  for (const Candidate& candidate : solution.candidates) {
    list.emplace_back(candidate.score, candidate.generators);
  }
  return list;
}

SolverOptions Keeping(std::size_t memory,
                      std::optional<std::size_t> steps = {}) {
  SolverOptions options;
  options.memory = memory;
  options.steps = steps;
  options.parallel = false;
  return options;
}

void CheckAgainstNaive(const EquationProblem& problem, std::size_t memory,
                       std::size_t steps) {
  SolverOptions options = Keeping(memory, steps);
  for (const Sequences sequences :
       {Sequences::kAll, Sequences::kReduced, Sequences::kDistinct}) {
    options.sequences = sequences;
    REQUIRE(Scored(Solve(problem, options)) ==
            NaiveSolve(problem, memory, steps, sequences));
  }
}

bool SameBraid(int strands, BraidWordView u, BraidWordView v) {
  return NormalForm(Structure::Artin(strands), u) ==
         NormalForm(Structure::Artin(strands), v);
}

TEST_CASE("the reduced length is that of Definition 2.1, also of the inverse") {
  CHECK(ReducedLength(NormalForm(Structure::Artin(3), BraidWord{1, 2, -1})) ==
        3);
  CHECK(ReducedLength(NormalForm(Structure::Artin(8), BraidWord{-3})) == 1);
  std::vector<Braid> braids;
  for (const BraidWord& word : WordsUpTo(4, 4, Signs::kBoth)) {
    braids.push_back(NormalForm(Structure::Artin(4), word));
  }
  Random random(1);
  for (const int n : {1, 2, 8, 20, 300}) {
    braids.push_back(
        NormalForm(Structure::Artin(n), RandomWord(n, 300, random)));
  }
  for (const Braid& x : braids) {
    REQUIRE(ReducedLength(x) == LengthByDefinition(x));
    REQUIRE(ReducedLength(x.Inverse()) == LengthByDefinition(x));
  }
}

TEST_CASE("the solver lists what a naive one does, for every short equation") {
  for (const BraidWord& b : WordsUpTo(3, 3, Signs::kBoth)) {
    for (const auto kind : {SolverKind::kEquations, SolverKind::kConjugacy}) {
      CheckAgainstNaive({kind, 3, {{1}, {2}, {1, -2}}, {b}, {}}, 3, 3);
      CheckAgainstNaive({kind, 3, {{}, {1, 2, 1}}, {{2, 2}, b}, {}}, 5, 2);
    }
  }
}

TEST_CASE("the solver lists what a naive one does, for random equations") {
  Random random(2);
  // Long enough for one product to score all equations, in every kernel.
  for (const int strands : {3, 4, 5, 8, 8, 16, 20}) {
    EquationProblem problem =
        RandomProblem({strands, 2, 14, 3, 3}, random).problem;
    CheckAgainstNaive(problem, 3, 8);
    problem.kind = SolverKind::kConjugacy;
    CheckAgainstNaive(problem, 2, 2);
  }
  CheckAgainstNaive(RandomProblem({300, 2, 3, 2, 1}, random).problem, 2, 2);
}

TEST_CASE("the list is the same on any number of threads") {
  Random random(3);
  const PlantedProblem planted = RandomProblem({8, 6, 6, 4, 3}, random);
  SolverOptions options = Keeping(150, 6);
  const Solution alone = Solve(planted.problem, options);
  CHECK(PlaceOfX(planted, alone) == 1);
  options.parallel = true;
  const tbb::global_control allowed(
      tbb::global_control::max_allowed_parallelism, 4);
  tbb::task_arena(4).execute(
      [&] { CHECK(Scored(Solve(planted.problem, options)) == Scored(alone)); });
}

TEST_CASE("a list that went back goes on as if it had never gone further") {
  Random random(4);
  const EquationProblem problem =
      RandomProblem({6, 3, 12, 2, 3}, random).problem;
  BeamSetting setting;
  setting.sequences = Sequences::kDistinct;
  for (const BraidWord& word : problem.generators) {
    setting.generators.push_back(NormalForm(Structure::Artin(6), word));
  }
  for (const BraidWord& word : problem.equations) {
    setting.equations.push_back(NormalForm(Structure::Artin(6), word));
  }
  Beam straight(setting);
  Beam back(setting);
  for (const int memory : {3, 3, 3, 9, 9}) REQUIRE(straight.Step(memory));
  for (int step = 0; step < 7; ++step) REQUIRE(back.Step(3));
  REQUIRE(back.Rewind(3));
  for (const int memory : {9, 9}) REQUIRE(back.Step(memory));
  REQUIRE(back.list().size() == 9);
  for (std::size_t i = 0; i < 9; ++i) {
    CHECK(back.SequenceOf(back.first() + i) ==
          straight.SequenceOf(straight.first() + i));
    CHECK(back.list()[i].score == straight.list()[i].score);
  }
}

TEST_CASE("a stall widens the list up to the most, and then narrows it") {
  Backtracking backtracking(2, 20, 10);
  std::vector<double> scores;
  std::vector<std::pair<std::size_t, std::size_t>> tries;
  while (scores.size() <= 40) {
    scores.push_back(1000 - 10 * std::min<double>(std::size(scores), 16));
    if (const auto back = backtracking.Review(scores, false)) {
      tries.emplace_back(*back, backtracking.Memory(*back));
      scores.resize(*back + 1);
    }
  }
  CHECK(tries == decltype(tries){{12, 8}, {8, 20}});
  CHECK(backtracking.Memory(23) == 20);
  CHECK(backtracking.Memory(24) == 2);
}

TEST_CASE("going back finds X where the short list alone loses it") {
  Random random(5);
  int plain = 0;
  int going_back = 0;
  for (int trial = 0; trial < 12; ++trial) {
    const PlantedProblem planted = RandomProblem({8, 3, 20, 2, 3}, random);
    SolverOptions options = Keeping(2, 20);
    plain += PlaceOfX(planted, Solve(planted.problem, options)) > 0 ? 1 : 0;
    options.backtrack = 32;
    const Solution solution = Solve(planted.problem, options);
    CHECK(solution.candidates.size() == 2);
    going_back += PlaceOfX(planted, solution) > 0 ? 1 : 0;
  }
  CHECK(going_back >= plain + 3);
}

TEST_CASE("each variant finds most planted X without their length") {
  Random random(6);
  int found[4] = {};
  for (int trial = 0; trial < 10; ++trial) {
    const auto [problem, x] = RandomProblem({8, 3, 8, 6, 3}, random);
    const BraidWord word = problem.Spell(x);
    const auto finds = [&](const EquationProblem& variant, Halt halt) {
      const Solution solution = Solve(variant, Keeping(16));
      const Candidate& first = solution.candidates.at(0);
      CHECK(first.verified == (solution.halt == Halt::kVerified));
      const bool right = SameBraid(8, problem.Spell(first.generators), word);
      return solution.halt == halt && right ? 1 : 0;
    };
    // The W_i may start alike, so X need not leave the very least.
    const Solution open = Solve(problem, Keeping(16));
    CHECK(open.halt == Halt::kScores);
    found[0] += PlaceOfX({problem, x}, open) > 0 ? 1 : 0;
    // W lies in the subgroup, so only its known start tells where X ends.
    const Sequence w = RandomSequence(3, 8, true, random);
    EquationProblem variant = problem;
    variant.parameters = {problem.Spell(std::span(w).first(5))};
    variant.equations = {word};
    Append(variant.equations[0], problem.Spell(w));
    found[1] += finds(variant, Halt::kParameters);
    variant.kind = SolverKind::kConjugacy;
    variant.parameters = {RandomWord(8, 30, random)};
    variant.equations = {
        ConjugateWord(*variant.parameters[0], InverseWord(word))};
    found[2] += finds(variant, Halt::kVerified);
    found[3] +=
        finds({SolverKind::kMembership, 8, problem.generators, {word}, {}},
              Halt::kVerified);
  }
  for (const int count : found) CHECK(count >= 7);
}

TEST_CASE("membership with room for all gives a shortest presentation") {
  const std::vector<BraidWord> words = WordsUpTo(3, 4, Signs::kBoth);
  for (std::size_t i = 0; i < words.size(); i += 5) {
    const Solution solution =
        Solve({SolverKind::kMembership, 3, {{1}, {2}}, {words[i]}, {}},
              Keeping(1000, 4));
    REQUIRE(solution.halt == Halt::kVerified);
    const Sequence& x = solution.candidates.at(0).generators;
    CHECK(FreeGroupAction(3, x) == FreeGroupAction(3, words[i]));
    const auto shortest =
        std::find_if(words.begin(), words.end(),
                     [&](auto& w) { return SameBraid(3, w, words[i]); });
    CHECK(x.size() == shortest->size());
  }
}

TEST_CASE("what has no solution is never verified, and the search ends") {
  SolverOptions options = Keeping(4);
  options.backtrack = 16;
  for (const EquationProblem& problem : std::vector<EquationProblem>{
           {SolverKind::kMembership, 3, {{1, 1}, {2, 2}}, {{1, 2, 2}}, {}},
           {SolverKind::kMembership, 3, {{}}, {{1}}, {}},
           {SolverKind::kConjugacy, 3, {{1}, {2}}, {{1, 2}}, {BraidWord{1, 1}}},
           // The first equation alone has a solution.
           {SolverKind::kConjugacy,
            3,
            {{1}, {2}},
            {{2}, {2}},
            {BraidWord{1}, BraidWord{2}}}}) {
    const Solution solution = Solve(problem, options);
    CHECK(solution.halt == Halt::kScores);
    CHECK_FALSE(solution.candidates.at(0).verified);
  }
}

TEST_CASE("a peeled conjugator conjugates, by the action on the free group") {
  Random random(7);
  int found = 0;
  for (int trial = 0; trial < 20; ++trial) {
    const BraidWord u = RandomWord(4, 6, random);
    const BraidWord v = ConjugateWord(u, RandomWord(4, 4, random));
    const auto c = PeelConjugator(4, u, v, 32);
    if (!c) continue;
    ++found;
    CHECK(FreeGroupAction(4, ConjugateWord(u, *c)) == FreeGroupAction(4, v));
  }
  CHECK(found >= 15);
}

TEST_CASE("a limit at any moment leaves only true scores") {
  Random random(8);
  const EquationProblem problem =
      RandomProblem({8, 2, 6, 2, 2}, random).problem;
  SolverOptions options = Keeping(4, 6);
  for (int allowed = 0; allowed < 12; ++allowed) {
    int asked = 0;
    options.deadline = Deadline().OrWhen([&] { return ++asked > allowed; });
    const Solution solution = Solve(problem, options);
    CHECK(solution.halt == Halt::kLimit);
    CHECK(solution.stop == Stop::kInterrupt);
    for (const auto& [score, x] : Scored(solution)) {
      CHECK(score == NaivelyPeeled(problem, x).first);
    }
  }
  options = Keeping(1000, 20);
  options.bytes = 100'000;
  const Solution full = Solve(problem, options);
  CHECK(full.halt == Halt::kLimit);
  CHECK(full.stop == Stop::kMemory);
}

}  // namespace
}  // namespace torc::braid
