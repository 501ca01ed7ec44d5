#include "verifier/termination/decide.h"

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "verifier/kernel/termination.h"
#include "verifier/termination/closures.h"
#include "verifier/termination/draft.h"
#include "verifier/termination/short_words.h"

namespace torc {
namespace termination {
namespace {

constexpr std::size_t kQuickOrderSteps = 20'000'000;
constexpr std::size_t kQuickLoopSteps = 400'000;

std::optional<Loop> FindLoopQuickly(const Problem& problem,
                                    const Deadline& deadline) {
  for (const bool closures : {true, false}) {
    const std::unique_ptr<Search> search =
        closures ? SearchClosures(problem, {}) : SearchShortWords(problem);
    Allowance allowance(deadline, kQuickLoopSteps);
    Outcome outcome = search->Resume(allowance);
    if (outcome.evidence.loop) return std::move(outcome.evidence.loop);
  }
  return std::nullopt;
}

// What the cheap techniques did, and what they left.
std::vector<std::string> DescribeQuickSearch(const Draft& draft,
                                             std::size_t arrows) {
  const Problem& rest = draft.problem();
  std::vector<std::string> tried = {absl::StrCat(
      rest.shape == Shape::kString
          ? "weights, lexicographic and recursive orders"
          : "weights",
      ": ", rest.arrows.size(), " of ", arrows, " rules are left")};
  tried.emplace_back("short loops: none found");
  return tried;
}

}  // namespace
}  // namespace termination

Decision<TerminationEvidence> DecideTermination(const System& system,
                                                Shape shape, Effort /*effort*/,
                                                const Deadline& deadline) {
  termination::Problem problem = termination::InitialProblem(system, shape);
  const std::size_t arrows = problem.arrows.size();
  termination::Draft draft(std::move(problem));
  draft.Simplify(termination::kQuickOrderSteps, deadline);
  Decision<TerminationEvidence> decision;
  std::optional<TerminationEvidence> evidence;
  if (draft.IsComplete()) {
    evidence = {draft.stages(), std::nullopt};
  } else if (auto loop =
                 termination::FindLoopQuickly(draft.problem(), deadline)) {
    evidence = {{}, std::move(loop)};
  } else {
    decision.tried = termination::DescribeQuickSearch(draft, arrows);
  }
  if (!evidence) return decision;
  absl::StatusOr<Theorem> theorem =
      CertifyTermination(system, shape, *evidence, deadline);
  if (!theorem.ok()) {
    decision.tried.push_back(
        absl::StrCat("checking what was found: ", theorem.status().message()));
    return decision;
  }
  return {std::move(*theorem), std::move(*evidence), {}};
}

}  // namespace torc
