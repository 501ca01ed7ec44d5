// The searches for the premises of a claim, each with a budget counted in
// steps, and the provider that asks them.

#ifndef TORC_VERIFIER_PROVERS_CLAIMS_SEARCHES_H_
#define TORC_VERIFIER_PROVERS_CLAIMS_SEARCHES_H_

#include <cstddef>
#include <map>
#include <tuple>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "verifier/kernel/claims/evidence_provider.h"

namespace torc {

// Tries each rotation of `left` that does not cut a variable, and then the
// oracle's conjugators for the case with all variables empty. If none passes,
// the result is the one that passed the most cases.
Turn SearchTurn(const Model& model, const Pattern& left, const Branch& branch,
                const Deadline& deadline);

// Spells each generator by a shortest term, and joins the sides of each law. If
// one does not join, its sides are added to `suspects`.
absl::StatusOr<PresentationEvidence> JoinGroupLaws(const System& system,
                                                   const Deadline& deadline,
                                                   std::vector<Word>& suspects);

// Two irreducible words of `length` letters with one meaning; or none, if there
// are no such among the first few hundred thousand.
std::vector<Word> FindCollision(const System& system, std::size_t length,
                                const Deadline& deadline);

// Remembers the searches that failed, so it must not outlive the Lemmas that it
// has served and then serve others.
class Searches final : public EvidenceProvider {
 public:
  // Starts on a claim, with no suspects.
  void Begin(const Deadline& deadline);
  // Words on which a premise failed since then, each once.
  const std::vector<Word>& suspects() const { return suspects_; }

  Turn FindTurn(const Model& model, const Pattern& left,
                const Branch& branch) override;
  absl::StatusOr<TerminationEvidence> FindTermination(const System& rules,
                                                      Shape shape) override;
  absl::StatusOr<NewmanEvidence> FindNewman(const System& rules,
                                            Shape shape) override;
  absl::StatusOr<PresentationEvidence> FindPresentation(
      const System& rules) override;
  absl::StatusOr<JoinEvidence> FindJoin(const System& rules, Shape shape,
                                        const Rule& identity) override;
  void NoteFailedCase(const Word& left) override;
  void NoteSeriesDiffer(const System& rules, std::size_t degree) override;

 private:
  enum class Kind { kTermination, kNewman, kPresentation, kCollision };
  using Question = std::tuple<Kind, const System*, Shape>;
  struct Failure {
    absl::Status status;
    std::vector<Word> suspects;
  };

  // Runs `search`, which may list suspects, unless it has failed before.
  template <typename Evidence>
  absl::StatusOr<Evidence> Ask(
      const Question& question,
      absl::FunctionRef<absl::StatusOr<Evidence>(std::vector<Word>&)> search);

  Deadline deadline_;
  std::vector<Word> suspects_;
  std::map<Question, Failure> failures_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CLAIMS_SEARCHES_H_
