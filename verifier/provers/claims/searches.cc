#include "verifier/provers/claims/searches.h"

#include <algorithm>
#include <variant>

#include "verifier/provers/pairs/decide.h"
#include "verifier/provers/search/decision.h"
#include "verifier/provers/termination/decide.h"

namespace torc {

void Searches::Begin(const Deadline& deadline) {
  deadline_ = deadline;
  suspects_.clear();
}

template <typename Evidence>
absl::StatusOr<Evidence> Searches::Ask(
    const Question& question,
    absl::FunctionRef<absl::StatusOr<Evidence>(std::vector<Word>&)> search) {
  if (!failures_.contains(question)) {
    std::vector<Word> suspects;
    absl::StatusOr<Evidence> evidence = search(suspects);
    if (evidence.ok()) return evidence;
    if (deadline_.Passed()) return absl::DeadlineExceededError("time ran out");
    failures_[question] = {evidence.status(), std::move(suspects)};
  }
  const Failure& failure = failures_.at(question);
  for (const Word& word : failure.suspects) NoteFailedCase(word);
  return failure.status;
}

Turn Searches::FindTurn(const Model& model, const Pattern& left,
                        const Branch& branch) {
  return SearchTurn(model, left, branch, deadline_);
}

absl::StatusOr<TerminationEvidence> Searches::FindTermination(
    const System& rules, Shape shape) {
  return Ask<TerminationEvidence>(
      {Kind::kTermination, &rules, shape}, [&](std::vector<Word>& suspects) {
        auto decision =
            DecideTermination(rules, shape, Effort::kQuick, deadline_);
        if (decision.evidence.loop) {
          suspects.push_back(decision.evidence.loop->derivation.start);
        }
        return ProofOfTermination(std::move(decision));
      });
}

absl::StatusOr<NewmanEvidence> Searches::FindNewman(const System& rules,
                                                    Shape shape) {
  return Ask<NewmanEvidence>(
      {Kind::kNewman, &rules, shape}, [&](std::vector<Word>& suspects) {
        auto decision =
            DecideByCriticalPairs(rules, shape, Effort::kQuick, deadline_);
        if (decision.evidence.fork) {
          suspects.push_back(decision.evidence.fork->left.start);
        }
        return EvidenceIfProved(
            std::move(decision),
            "the rules, in any order, give a word two normal forms",
            "no proof was found that the rules terminate and every critical "
            "pair joins");
      });
}

absl::StatusOr<PresentationEvidence> Searches::FindPresentation(
    const System& rules) {
  return Ask<PresentationEvidence>(
      {Kind::kPresentation, &rules, Shape::kString},
      [&](std::vector<Word>& suspects) {
        return JoinGroupLaws(rules, deadline_, suspects);
      });
}

absl::StatusOr<JoinEvidence> Searches::FindJoin(const System& rules,
                                                Shape shape,
                                                const Rule& identity) {
  return EvidenceIfProved(
      DecideJoin(rules, shape, identity, Effort::kQuick, deadline_),
      "there is none", "none was found");
}

void Searches::NoteFailedCase(const Word& left) {
  if (std::ranges::find(suspects_, left) == suspects_.end()) {
    suspects_.push_back(left);
  }
}

void Searches::NoteSeriesDiffer(const System& rules, std::size_t degree) {
  Ask<std::monostate>({Kind::kCollision, &rules, Shape::kString},
                      [&](std::vector<Word>& suspects) {
                        suspects = FindCollision(rules, degree, deadline_);
                        return absl::FailedPreconditionError("they differ");
                      })
      .IgnoreError();
}

}  // namespace torc
