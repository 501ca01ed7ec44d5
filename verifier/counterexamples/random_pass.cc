#include "verifier/counterexamples/random_pass.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "oneapi/tbb/enumerable_thread_specific.h"
#include "oneapi/tbb/parallel_for.h"
#include "verifier/counterexamples/claim_tester.h"
#include "verifier/counterexamples/shrink.h"

namespace torc {
namespace {

struct RandomDraw {
  std::vector<std::vector<Word>> cases;
  std::optional<Witness> witness;
  std::uint64_t work = 0;
  bool met_limit = false;
};

RandomDraw TryRandomDraw(const RandomCases& cases, std::size_t length,
                         std::uint64_t seed, ClaimTester& tester) {
  tester.Reset();
  const std::uint64_t work = tester.work();
  const std::uint64_t limits_met = tester.limits_met();
  Random random(seed);
  RandomDraw draw;
  draw.cases = cases.Draw(length, tester, random);
  for (const std::vector<Word>& words : draw.cases) {
    if (!draw.witness) draw.witness = tester.Examine(words);
  }
  draw.work = tester.work() - work;
  draw.met_limit = tester.limits_met() != limits_met;
  return draw;
}

}  // namespace

RandomPass RunRandomPass(const RandomPlan& plan, std::uint64_t seed,
                         std::uint64_t number) {
  constexpr std::size_t kRounds = 64;
  constexpr std::size_t kDraws = 8;
  constexpr std::size_t kLongest = 1024;
  const std::uint64_t first_seed = seed * 1'000'003 + (number << 48);
  tbb::enumerable_thread_specific<ClaimTester> testers(
      [&] { return ClaimTester(plan.claim, plan.reading, plan.limits); });
  RandomPass pass;
  std::uint64_t spent = 0;
  std::size_t length = 8;
  for (std::size_t round = 0; round < kRounds * plan.effort + 1; ++round) {
    if (plan.progress) {
      plan.progress(absl::StrFormat("random words of length %d", length));
    }
    std::vector<RandomDraw> draws(kDraws);
    tbb::parallel_for(std::size_t{0}, kDraws, [&](std::size_t i) {
      draws[i] = TryRandomDraw(
          plan.cases, length, first_seed + round * kDraws + i, testers.local());
    });
    std::uint64_t work = 0;
    for (RandomDraw& draw : draws) {
      pass.cases += draw.cases.size();
      for (const std::vector<Word>& words : draw.cases) {
        for (const Word& word : words) {
          pass.longest = std::max(pass.longest, word.size());
        }
      }
      KeepBetter(plan.claim, std::move(draw.witness), pass.witness);
      pass.met_limit |= draw.met_limit;
      work += draw.work;
    }
    spent += work;
    if (pass.witness || pass.met_limit || spent + work > 2 * plan.budget ||
        plan.limits.deadline.Passed()) {
      break;
    }
    if (work < plan.budget / 6) length = std::min(kLongest, length * 3 / 2);
  }
  return pass;
}

}  // namespace torc
