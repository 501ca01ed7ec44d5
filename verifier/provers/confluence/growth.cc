#include "verifier/provers/confluence/growth.h"

#include <memory>

#include "verifier/kernel/claims/deduction.h"
#include "verifier/provers/termination/decide.h"

namespace torc {
namespace {

// Of the premises of this argument, only termination needs evidence.
class TerminationProvider final : public EvidenceProvider {
 public:
  explicit TerminationProvider(const Deadline& deadline)
      : deadline_(deadline) {}

  absl::StatusOr<TerminationEvidence> FindTermination(const System& rules,
                                                      Shape shape) override {
    auto proof = ProofOfTermination(
        DecideTermination(rules, shape, Effort::kQuick, deadline_));
    if (proof.ok() || !deadline_.Passed()) return proof;
    return absl::DeadlineExceededError("time ran out");
  }

  Turn FindTurn(const Model&, const Pattern&, const Branch&) override {
    return {};
  }
  absl::StatusOr<NewmanEvidence> FindNewman(const System&, Shape) override {
    return None();
  }
  absl::StatusOr<PresentationEvidence> FindPresentation(
      const System&) override {
    return None();
  }
  absl::StatusOr<JoinEvidence> FindJoin(const System&, Shape,
                                        const Rule&) override {
    return None();
  }
  void NoteFailedCase(const Word&) override {}
  void NoteSeriesDiffer(const System&, std::size_t) override {}

 private:
  static absl::Status None() { return absl::NotFoundError("none was sought"); }

  const Deadline& deadline_;
};

}  // namespace

absl::StatusOr<Theorem> ProveConfluentByGrowth(const System& system,
                                               const Deadline& deadline) {
  if (!system.model) return absl::NotFoundError("there is no oracle");
  Lemmas lemmas(std::make_shared<const System>(system));
  TerminationProvider provider(deadline);
  return CertifyConfluentByGrowth(lemmas, provider, deadline);
}

}  // namespace torc
