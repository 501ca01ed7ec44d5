#include "verifier/kernel/confluence/newman.h"

#include <array>
#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "rewrite/overlap/critical_pair.h"
#include "rewrite/overlap/overlap.h"
#include "rewrite/overlap/plain_steps.h"
#include "verifier/kernel/confluence/join.h"
#include "verifier/kernel/seal/seal.h"
#include "verifier/kernel/termination/termination.h"

namespace torc {
namespace {

absl::StatusOr<Theorem> CertifyNormalFork(const System& system, Shape shape,
                                          const NormalFork& fork) {
  if (fork.left.start != fork.right.start) {
    return absl::InvalidArgumentError(
        "the derivations start at different words");
  }
  std::vector<naive::Term> ends;
  for (const Derivation* derivation : {&fork.left, &fork.right}) {
    absl::StatusOr<naive::Term> end = naive::Follow(system, *derivation, shape);
    if (!end.ok()) return end.status();
    if (!naive::Redexes(system, end->word, shape).empty()) {
      return absl::InvalidArgumentError(
          "a derivation ends at a reducible word");
    }
    ends.push_back({Canonical(end->word, shape), end->counters});
  }
  if (ends[0] == ends[1]) {
    return absl::InvalidArgumentError("the derivations have the same result");
  }
  return Seal::Refuted(
      "two normal forms",
      {FactOf(CheckedFork{system, shape, fork.left.start, std::move(ends)})});
}

// Checks one overlap after another.
class LocalConfluence {
 public:
  LocalConfluence(const System& system, Shape shape,
                  const NewmanEvidence& evidence)
      : system_(system),
        shape_(shape),
        evidence_(evidence),
        has_global_(HasGlobalRule(system)),
        plain_(system),
        counts_{shape} {}

  absl::Status Check(const Overlap& overlap) {
    const auto join = evidence_.joins.find(counts_.all++);
    counts_.cyclic += overlap.kind == Overlap::Kind::kCyclic ? 1 : 0;
    if (join != evidence_.joins.end()) {
      ++used_;
      std::vector<Goal> goals = CriticalPairs(system_, overlap);
      for (Goal& goal : goals) {
        PutInContext(system_, has_global_, overlap, shape_, goal);
      }
      return CheckJoin(system_, std::move(goals), join->second);
    }
    if (IsPlainOverlap(system_, overlap)) {
      if (IsComposite(overlap)) {
        ++counts_.composite;
        return absl::OkStatus();
      }
      if (JoinsAsStrings(overlap)) return absl::OkStatus();
    }
    return absl::InvalidArgumentError("there is no join");
  }

  const CheckedOverlaps& counts() const { return counts_; }
  bool UsedEveryJoin() const { return used_ == evidence_.joins.size(); }

 private:
  // Each of the two redexes and the inner one then lie in a shorter word. By
  // induction on that length their reducts are connected below the peak, which
  // is all that Newman's argument needs (Winkler and Buchberger).
  bool IsComposite(const Overlap& overlap) {
    const std::optional<Redex> inner = plain_.InnerRedex(overlap);
    if (!inner || overlap.kind != Overlap::Kind::kOverlap) return false;
    const Rule& rule = system_.rule(inner->rule);
    return rule.IsPlain() && inner->start > 0 &&
           inner->start + rule.plain_left().size() < overlap.peak.size() &&
           WordView(overlap.peak)
               .substr(inner->start)
               .starts_with(rule.plain_left());
  }

  // Local steps on a string are steps in any word or cycle that holds it.
  bool JoinsAsStrings(const Overlap& overlap) {
    std::array<absl::StatusOr<naive::Term>, 2> ends;
    for (std::size_t side = 0; side < 2; ++side) {
      absl::StatusOr<naive::Term>& end = ends[side];
      end = naive::Step(system_, naive::Start(system_, overlap.peak),
                        Shape::kString, overlap.redexes[side]);
      if (!end.ok()) return false;
      naive::Term scratch = *end;
      for (const Redex& step : plain_.Reduce(scratch.word, scratch.counters)) {
        end = naive::Step(system_, *end, Shape::kString, step);
        if (!end.ok() || system_.rule(step.rule).global) return false;
      }
    }
    return *ends[0] == *ends[1];
  }

  const System& system_;
  Shape shape_;
  const NewmanEvidence& evidence_;
  bool has_global_;
  PlainSteps plain_;
  CheckedOverlaps counts_;
  std::size_t used_ = 0;
};

}  // namespace

System WithStrictRules(System system) {
  for (Rule& rule : system.rules) rule.relative = false;
  return system;
}

absl::StatusOr<Theorem> CertifyNewman(const System& system, Shape shape,
                                      const NewmanEvidence& evidence,
                                      const Deadline& deadline) {
  if (evidence.fork) return CertifyNormalFork(system, shape, *evidence.fork);

  const absl::StatusOr<Theorem> terminates = CertifyTermination(
      WithStrictRules(system), shape, evidence.termination, deadline);
  if (!terminates.ok()) return terminates.status();
  if (!terminates->holds()) {
    return absl::InvalidArgumentError("the rules do not terminate");
  }

  LocalConfluence local(system, shape, evidence);
  absl::Status status;
  const bool all = ForEachOverlap(system, shape, [&](const Overlap& overlap) {
    if (deadline.Passed()) {
      status = absl::DeadlineExceededError("time ran out");
      return false;
    }
    const absl::Status checked = local.Check(overlap);
    if (checked.ok()) return true;
    status = absl::InvalidArgumentError(absl::StrFormat(
        "overlap %d, of rules %s and %s: %s", local.counts().all - 1,
        system.FullName(overlap.redexes[0].rule),
        system.FullName(overlap.redexes[1].rule), checked.message()));
    return false;
  });
  if (!all) return status;
  if (!local.UsedEveryJoin()) {
    return absl::InvalidArgumentError("a join belongs to no overlap");
  }

  std::vector<Fact> facts = {
      absl::StrCat("The rules terminate (", terminates->method(), ").")};
  facts.insert(facts.end(), terminates->facts().begin(),
               terminates->facts().end());
  facts.push_back(FactOf(local.counts()));
  return Seal::Proved("Newman's lemma", std::move(facts));
}

}  // namespace torc
