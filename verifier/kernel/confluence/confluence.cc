#include "verifier/kernel/confluence/confluence.h"

#include <algorithm>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "verifier/kernel/confluence/criteria.h"
#include "verifier/kernel/confluence/newman.h"
#include "verifier/kernel/seal/seal.h"

namespace torc {
namespace confluence {
namespace {

const char* Method(const Reversal&) { return "reversal"; }
const char* Method(const Addition&) { return "redundant rules"; }
const char* Method(const Removal&) { return "redundant rules"; }
const char* Method(const Labelling&) { return "decreasing diagrams"; }
const char* Method(const Orthogonality&) { return "weak orthogonality"; }
const char* Method(const StrongClosure&) {
  return "strongly closed critical pairs";
}
const char* Method(const DevelopmentClosure&) {
  return "development closed critical pairs";
}
const char* Method(const CriticalSteps&) {
  return "relative termination of critical steps";
}
const char* Method(const Separation& separation) {
  return std::holds_alternative<Nfa>(separation.first) ||
                 std::holds_alternative<Nfa>(separation.second)
             ? "disjoint regular sets of descendants"
             : "disjoint finite sets of descendants";
}

// Checks one part of the evidence after another.
struct Checker {
  template <typename Part>
  absl::Status operator()(const Part& part) {
    if (deadline.Passed()) return absl::DeadlineExceededError("time ran out");
    CheckedCriterion checked{system, shape, part};
    absl::Status status = Check(system, shape, part, checked);
    facts.push_back(FactOf(std::move(checked)));
    Name(Method(part));
    holds = !std::is_same_v<Part, Separation>;
    return status;
  }

  absl::Status operator()(const NewmanEvidence& evidence) {
    const auto theorem = CertifyNewman(system, shape, evidence, deadline);
    if (!theorem.ok()) return theorem.status();
    Name(theorem->method());
    holds = theorem->holds();
    facts.insert(facts.end(), theorem->facts().begin(), theorem->facts().end());
    return absl::OkStatus();
  }

  absl::Status operator()(const GrowthSeries&) {
    return absl::InvalidArgumentError(
        "a proof by growth series must be derived again");
  }

  void Name(const std::string& method) {
    if (std::ranges::count(methods, method) == 0) methods.push_back(method);
  }

  System system;
  Shape shape = Shape::kString;
  Deadline deadline;
  bool holds = false;
  std::vector<std::string> methods;
  std::vector<Fact> facts;
};

}  // namespace
}  // namespace confluence

absl::Status RefuseRelativeRules(const System& system) {
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    if (!system.rules[i].relative) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        "rule ", system.Name(static_cast<RuleId>(i)),
        " is relative, and relative rules make no sense for confluence"));
  }
  return absl::OkStatus();
}

absl::StatusOr<Theorem> CertifyConfluence(const System& system, Shape shape,
                                          const ConfluenceEvidence& evidence,
                                          const Deadline& deadline) {
  if (auto strict = RefuseRelativeRules(system); !strict.ok()) return strict;
  confluence::Checker checker{system, shape, deadline, false, {}, {}};
  for (const confluence::Reduction& reduction : evidence.reductions) {
    if (auto valid = std::visit(checker, reduction); !valid.ok()) return valid;
    checker.system = confluence::Reduce(std::move(checker.system), reduction);
  }
  const bool reduced = !evidence.reductions.empty();
  const bool nothing_left =
      reduced && checker.system.rules.empty() &&
      std::holds_alternative<confluence::Orthogonality>(evidence.argument);
  if (!nothing_left) {
    absl::Status valid = std::visit(checker, evidence.argument);
    if (!valid.ok()) return valid;
  }
  std::string method = absl::StrJoin(checker.methods, ", then ");
  if (checker.holds) {
    return Seal::Proved(std::move(method), std::move(checker.facts));
  }
  if (reduced) {
    return absl::InvalidArgumentError(
        "refuting a reduced system says nothing of the original");
  }
  return Seal::Refuted(std::move(method), std::move(checker.facts));
}

}  // namespace torc
