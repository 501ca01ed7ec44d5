#include "verifier/claims/judge.h"

#include <algorithm>
#include <array>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "oneapi/tbb/parallel_for.h"
#include "oneapi/tbb/partitioner.h"
#include "rewrite/system/control.h"
#include "verifier/kernel/tactics.h"
#include "verifier/kernel/witness.h"
#include "verifier/proofs/prover.h"
#include "verifier/search/examiner.h"
#include "verifier/termination/decide.h"

namespace torc {
namespace {

// The share of the effort that goes to checking a claim that has a proof.
constexpr double kCrossCheckEffort = 1.0 / 25;
constexpr std::string_view kTimeLimit = "time ran out; raise --time-limit";

// A loop in which the word grows never repeats a word, so no run shows it.
std::optional<Witness> FindEndless(const Claim& claim,
                                   const Deadline& deadline) {
  const Strategy strategy = StrategyOf(claim);
  if (!(Decides(claim) || claim.property == Property::kTerminates) ||
      !LeavesEveryOrderOpen(strategy.tactic)) {
    return std::nullopt;
  }
  const Control control(strategy.tactic);
  const auto mentions = [&](const Rule& rule) {
    return control.Mentions(rule);
  };
  const Decision<TerminationEvidence> decision =
      DecideTermination(Restrict(*claim.system, mentions), strategy.shape,
                        Effort::kQuick, deadline);
  if (!decision.theorem || !decision.evidence.loop) return std::nullopt;
  std::vector<RuleId> ids;
  for (std::size_t i = 0; i < claim.system->rules.size(); ++i) {
    if (mentions(claim.system->rules[i])) ids.push_back(static_cast<RuleId>(i));
  }
  Witness witness;
  witness.kind = Witness::Kind::kEndless;
  witness.endless = *decision.evidence.loop;
  for (Redex& redex : witness.endless.derivation.steps) {
    redex.rule = ids[Index(redex.rule)];
  }
  return witness;
}

// Runs say nothing of termination if some rules may be used for ever.
bool IsRelative(const Claim& claim) {
  const std::vector<Rule>& rules = claim.system->rules;
  return claim.property == Property::kTerminates &&
         std::any_of(rules.begin(), rules.end(),
                     [](const Rule& rule) { return rule.relative; });
}

void Conclude(const std::optional<Theorem>& proof, Judgement& judgement) {
  const Claim& claim = judgement.claim;
  Findings& findings = judgement.findings;
  const auto accept = [&](Verdict verdict, const Theorem& theorem) {
    judgement.verdict = verdict;
    judgement.method = theorem.method();
    judgement.facts = theorem.facts();
  };
  if (findings.unsplit && !CertifyWitness(claim, *findings.unsplit).ok()) {
    findings.unsplit.reset();
  }
  judgement.method = "search";
  if (findings.witness) {
    const absl::StatusOr<Theorem> refutation =
        CertifyWitness(claim, *findings.witness);
    if (refutation.ok() && !proof)
      return accept(Verdict::kRefuted, *refutation);
    judgement.limit =
        refutation.ok()
            ? absl::StrCat("a fault in torc: there is a proof by ",
                           proof->method(), ", and yet ",
                           refutation->facts()[0])
            : absl::StrCat("the kernel did not accept the search's witness: ",
                           refutation.status().message());
    findings.witness.reset();
    findings.unsplit.reset();
  } else if (proof) {
    accept(Verdict::kProved, *proof);
  } else if (findings.searched.out_of_time) {
    judgement.limit = kTimeLimit;
  } else if (IsRelative(claim)) {
    judgement.limit =
        "relative rules are not searched; try check --termination";
  } else if (findings.searched.met_limit) {
    judgement.limit =
        "a case met the limit on steps or size; raise --max-steps";
  } else {
    judgement.verdict = Verdict::kBounded;
  }
}

Judgement JudgeOne(const Claim& claim, Prover& prover,
                   const JudgeOptions& options) {
  SearchOptions search = options.search;
  search.progress = [&, title = Title(claim)](const std::string& line) {
    if (options.search.progress) options.search.progress(title + ": " + line);
  };
  Judgement judgement;
  judgement.claim = claim;
  Attempt attempt;
  if (options.proofs) {
    search.progress("looking for a proof");
    attempt = prover.Prove(claim, search.deadline);
    judgement.obstacle = attempt.obstacle;
  }
  if (attempt.theorem) {
    search.effort *= kCrossCheckEffort;
    search.positive_length = search.inverse_length = 0;
  }
  if (!IsRelative(claim)) {
    judgement.findings = Search(claim, attempt.suspects, search);
  }
  if (!attempt.theorem && !judgement.findings.witness) {
    judgement.findings.witness = FindEndless(claim, search.deadline);
  }
  Conclude(attempt.theorem, judgement);
  return judgement;
}

}  // namespace

bool Judgement::AsExpected() const {
  if (claim.expected) return verdict == *claim.expected;
  return verdict == Verdict::kProved || verdict == Verdict::kBounded;
}

std::vector<Judgement> Judge(const std::vector<Claim>& claims,
                             const JudgeOptions& options) {
  // Claims about one system share a prover, and so a thread.
  std::vector<const System*> systems;
  for (const Claim& claim : claims) {
    if (std::find(systems.begin(), systems.end(), claim.system.get()) ==
        systems.end()) {
      systems.push_back(claim.system.get());
    }
  }
  std::vector<Judgement> judgements(claims.size());
  tbb::parallel_for(
      std::size_t{0}, systems.size(),
      [&](std::size_t s) {
        Prover prover;
        for (std::size_t i = 0; i < claims.size(); ++i) {
          if (claims[i].system.get() != systems[s]) continue;
          judgements[i] = JudgeOne(claims[i], prover, options);
        }
      },
      tbb::simple_partitioner());
  return judgements;
}

std::string_view Name(Property property) {
  constexpr std::array<std::string_view, 6> kNames = {"sound",
                                                      "terminates",
                                                      "confluent",
                                                      "decides-equality",
                                                      "decides-conjugacy",
                                                      "identity"};
  return kNames.at(static_cast<std::size_t>(property));
}

std::string_view Name(Verdict verdict) {
  constexpr std::array<std::string_view, 4> kNames = {"proved", "refuted",
                                                      "bounded", "unknown"};
  return kNames.at(static_cast<std::size_t>(verdict));
}

std::string Statement(const Claim& claim) {
  std::string text(Name(claim.property));
  std::replace(text.begin(), text.end(), '-', ' ');
  return claim.strategy ? text + " by " + *claim.strategy : text;
}

std::string PrintParams(const Params& params) {
  return absl::StrJoin(params, ", ", absl::PairFormatter(" = "));
}

std::string Title(const Claim& claim) {
  std::string what = Statement(claim);
  if (!claim.system->params.empty()) {
    what += ", " + PrintParams(claim.system->params);
  }
  return claim.label.empty() ? what : claim.label + " (" + what + ")";
}

}  // namespace torc
