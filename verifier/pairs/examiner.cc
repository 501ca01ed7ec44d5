#include "verifier/pairs/examiner.h"

#include <algorithm>
#include <iterator>
#include <limits>
#include <span>
#include <utility>
#include <variant>

#include "verifier/kernel/join.h"

namespace torc {
namespace {

// Each costs the whole budget, and after the first only a refutation can help.
constexpr int kMostUndecided = 4;

// `proof` must be one.
std::vector<Goal> ClosedCases(const System& system, const Goal& goal,
                              const JoinEvidence& proof) {
  std::vector<Goal> closed;
  std::vector<Goal> open = {goal};
  for (const Move& move : proof) {
    Goal next = std::move(open.back());
    open.pop_back();
    if (std::holds_alternative<moves::Close>(move)) {
      closed.push_back(std::move(next));
      continue;
    }
    std::vector<Goal> left = *PlayMove(system, std::move(next), move);
    std::move(left.rbegin(), left.rend(), std::back_inserter(open));
  }
  return closed;
}

}  // namespace

PairExaminer::PairExaminer(const System& system, Shape shape, PairLimits limits,
                           Deadline deadline)
    : system_(system),
      limits_(limits),
      deadline_(std::move(deadline)),
      descent_(system, shape),
      joiner_(system) {}

PairFinding PairExaminer::Examine(const PlacedPair& pair) {
  PairFinding finding;
  // The least instance is the cheapest way to learn that there is no proof.
  if (!TryInstances(pair, 0, finding) || Prove(pair.goal, finding)) {
    return finding;
  }
  const bool has_variables = !pair.goal.symbols.variables().empty();
  for (std::size_t size = 1; has_variables && size <= limits_.size; ++size) {
    if (!TryInstances(pair, size, finding)) return finding;
  }
  if (!finding.open) finding.verdict = Verdict::kBounded;
  return finding;
}

bool PairExaminer::Prove(const Goal& goal, PairFinding& finding) {
  StepBudget budget(limits_.steps, deadline_);
  std::optional<JoinEvidence> proof = joiner_.Join(goal, budget);
  if (!proof || !CertifyJoin(system_, goal, *proof).ok()) return false;
  finding.verdict = Verdict::kProved;
  finding.cases = ClosedCases(system_, goal, *proof);
  finding.proof = *std::move(proof);
  finding.open.reset();
  return true;
}

bool PairExaminer::TryInstances(const PlacedPair& pair, std::size_t size,
                                PairFinding& finding) {
  StepBudget in_time(std::numeric_limits<std::int64_t>::max(), deadline_);
  int undecided = 0;
  return ForEachPeakInstance(
      system_, pair, size, in_time,
      [&](const ConcretePeak& peak, std::span<const Word> values) {
        OpenInstance instance{peak, {values.begin(), values.end()}, {}};
        const Verdict verdict = TryInstance(instance);
        if (verdict == Verdict::kBounded) {
          ++finding.instances;
        } else if (verdict == Verdict::kRefuted) {
          finding.verdict = verdict;
          finding.open = std::move(instance);
          return false;
        } else if (deadline_.Passed()) {
          return false;
        } else if (!finding.open) {
          finding.open = std::move(instance);
        }
        return verdict == Verdict::kBounded || ++undecided < kMostUndecided;
      });
}

Verdict PairExaminer::TryInstance(OpenInstance& instance) {
  const ConcretePeak& peak = instance.peak;
  StepBudget greedy(limits_.steps, deadline_);
  if (descent_.GreedyBoth(peak, greedy).joined ||
      (descent_.shape() == Shape::kCycle &&
       descent_.JoinsFromSomeRotation(peak, greedy))) {
    return Verdict::kBounded;
  }

  const auto limit = static_cast<std::size_t>(limits_.steps);
  std::array<Descent::Cone, 2> cones;
  for (std::size_t side = 0; side < 2; ++side) {
    StepBudget budget(limits_.steps, deadline_);
    Descent::Cone& cone = cones[side];
    cone = descent_.Explore(descent_.Reduct(peak, side), limit, budget);
    if (!cone.irreducible.empty()) {
      instance.normal_forms[side] = cone.nodes[cone.irreducible.front()].term;
    }
  }
  for (const auto& [key, node] : cones[0].places) {
    if (cones[1].places.contains(key)) return Verdict::kBounded;
  }
  return cones[0].complete && cones[1].complete &&
                 CertifyApart(system_, descent_.shape(), peak.word,
                              peak.redexes[0], peak.redexes[1], limit)
                     .ok()
             ? Verdict::kRefuted
             : Verdict::kUnknown;
}

}  // namespace torc
