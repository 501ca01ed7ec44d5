#include "verifier/queries/judge.h"

#include <algorithm>

#include "absl/functional/function_ref.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "oneapi/tbb/parallel_for.h"
#include "oneapi/tbb/partitioner.h"
#include "verifier/counterexamples/claim_tester.h"
#include "verifier/kernel/claims/witness.h"
#include "verifier/kernel/core/tactics.h"
#include "verifier/provers/claims/prover.h"
#include "verifier/provers/termination/decide.h"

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
  const RuleFlags meant = MentionedRules(*claim.system, strategy.tactic);
  const Decision<TerminationEvidence> decision =
      DecideTermination(WithRules(*claim.system, meant), strategy.shape,
                        Effort::kQuick, deadline);
  if (!decision.theorem || !decision.evidence.loop) return std::nullopt;
  std::vector<RuleId> ids;
  for (std::size_t i = 0; i < meant.size(); ++i) {
    if (meant[i]) ids.push_back(static_cast<RuleId>(i));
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

void Conclude(const std::optional<Theorem>& proof, const Deadline& deadline,
              Judgement& judgement) {
  const Claim& claim = judgement.claim;
  Findings& findings = judgement.findings;
  const auto accept = [&](Verdict verdict, const Theorem& theorem) {
    judgement.verdict = verdict;
    judgement.method = theorem.method();
    judgement.theorem = theorem;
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
                           proof->method(), ", and yet ", refutation->summary())
            : absl::StrCat("the kernel did not accept the search's witness: ",
                           refutation.status().message());
    findings.witness.reset();
    findings.unsplit.reset();
  } else if (proof) {
    accept(Verdict::kProved, *proof);
  } else if (findings.searched.out_of_time) {
    judgement.limit = kTimeLimit;
    judgement.stop = deadline.Passed() ? deadline.Why() : Stop::kTime;
  } else if (IsRelative(claim)) {
    judgement.limit =
        "relative rules are not searched; try check --termination";
  } else if (findings.searched.met_limit) {
    judgement.stop = Stop::kSteps;
    judgement.limit =
        "a case met the limit on steps or size; raise --max-steps";
    if (claim.system->model && IsAboutConjugacy(claim)) {
      judgement.limit += ", unless the limit was the oracle's own on conjugacy";
    }
  } else {
    judgement.verdict = Verdict::kBounded;
  }
}

// The prover's attempt at a claim, and the search that is to follow it.
struct Opening {
  Attempt attempt;
  SearchOptions search;
};

Opening Open(const Claim& claim, Prover& prover, const JudgeOptions& options) {
  Opening opening = {{}, options.search};
  SearchOptions& search = opening.search;
  search.progress = [&, title = Title(claim)](const std::string& line) {
    if (options.search.progress) options.search.progress(title + ": " + line);
  };
  if (options.proofs) {
    search.progress("looking for a proof");
    opening.attempt = prover.Prove(claim, search.deadline);
  }
  if (opening.attempt.theorem) {
    search.effort *= kCrossCheckEffort;
    search.positive_length = search.inverse_length = 0;
  }
  return opening;
}

Judgement Close(const Claim& claim, const Opening& opening,
                const Parts* done = nullptr) {
  const auto& [attempt, search] = opening;
  Judgement judgement;
  judgement.claim = claim;
  judgement.obstacle = attempt.obstacle;
  if (!IsRelative(claim)) {
    judgement.findings = Search(claim, attempt.suspects, search, done);
  }
  if (!attempt.theorem && !judgement.findings.witness) {
    judgement.findings.witness = FindEndless(claim, search.deadline);
  }
  Conclude(attempt.theorem, search.deadline, judgement);
  return judgement;
}

// Only the kernel gives `proved` or `refuted`, whatever a file says.
Judgement Recheck(Judgement judgement, Prover& prover,
                  const Deadline& deadline) {
  const Verdict stored = judgement.verdict;
  judgement.method = "search";
  if (stored == Verdict::kBounded || stored == Verdict::kUnknown) {
    judgement.findings.witness.reset();
    judgement.findings.unsplit.reset();
    return judgement;
  }
  judgement.verdict = Verdict::kUnknown;
  judgement.stop = Stop::kNone;
  Attempt attempt;
  if (stored == Verdict::kProved) {
    attempt = prover.Prove(judgement.claim, deadline);
  }
  if (attempt.theorem || judgement.findings.witness) {
    Conclude(attempt.theorem, deadline, judgement);
  } else {
    judgement.stop = deadline.Why();
    judgement.limit = deadline.Passed() ? std::string(kTimeLimit)
                                        : absl::StrFormat(
                                              "a shard says %s, but that does "
                                              "not check",
                                              Name(stored));
  }
  return judgement;
}

// Claims about one system share a prover, and so a thread.
void ForEachClaim(const std::vector<Claim>& claims,
                  absl::FunctionRef<void(std::size_t, Prover&)> visit) {
  std::vector<const System*> systems;
  for (const Claim& claim : claims) {
    if (std::find(systems.begin(), systems.end(), claim.system.get()) ==
        systems.end()) {
      systems.push_back(claim.system.get());
    }
  }
  tbb::parallel_for(
      std::size_t{0}, systems.size(),
      [&](std::size_t s) {
        Prover prover;
        for (std::size_t i = 0; i < claims.size(); ++i) {
          if (claims[i].system.get() == systems[s]) visit(i, prover);
        }
      },
      tbb::simple_partitioner());
}

}  // namespace

bool Judgement::AsExpected() const {
  if (claim.expected) return verdict == *claim.expected;
  return verdict == Verdict::kProved || verdict == Verdict::kBounded;
}

std::vector<Judgement> Judge(const std::vector<Claim>& claims,
                             const JudgeOptions& options) {
  std::vector<Judgement> judgements(claims.size());
  ForEachClaim(claims, [&](std::size_t i, Prover& prover) {
    judgements[i] = Close(claims[i], Open(claims[i], prover, options));
  });
  return judgements;
}

std::vector<Portion> JudgeShard(const std::vector<Claim>& claims,
                                const JudgeOptions& options, Shard shard) {
  std::vector<Portion> portions(claims.size());
  ForEachClaim(claims, [&](std::size_t i, Prover& prover) {
    const Claim& claim = claims[i];
    const auto is_divisible = [&](const SearchOptions& search) {
      return !IsRelative(claim) && IsDivisible(claim, search);
    };
    if (!shard.Owns(i) && !is_divisible(options.search)) return;
    const Opening opening = Open(claim, prover, options);
    if (is_divisible(opening.search)) {
      // The dealing starts with another shard for each claim.
      portions[i].parts =
          SearchParts(claim, opening.attempt.suspects, opening.search,
                      (shard.index - 1 + i) % shard.count, shard.count);
    } else if (shard.Owns(i)) {
      portions[i].whole = Close(claim, opening);
    }
  });
  return portions;
}

std::vector<Judgement> JudgeMerged(const std::vector<Claim>& claims,
                                   const JudgeOptions& options,
                                   const std::vector<Portion>& portions) {
  std::vector<Judgement> judgements(claims.size());
  ForEachClaim(claims, [&](std::size_t i, Prover& prover) {
    const auto& [whole, parts] = portions[i];
    judgements[i] =
        whole ? Recheck(*whole, prover, options.search.deadline)
              : Close(claims[i], Open(claims[i], prover, options), &parts);
  });
  return judgements;
}

absl::StatusOr<FileReport> Unjudged(const RuleFile& file,
                                    const Params& overrides) {
  const absl::StatusOr<std::vector<Claim>> claims = file.Claims(overrides);
  if (!claims.ok()) return claims.status();
  FileReport report = {file, overrides, {}};
  for (const Claim& claim : *claims)
    report.judgements.emplace_back().claim = claim;
  return report;
}

std::vector<Claim> ClaimsOf(const std::vector<FileReport>& files) {
  std::vector<Claim> claims;
  for (const FileReport& file : files) {
    for (const Judgement& one : file.judgements) claims.push_back(one.claim);
  }
  return claims;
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
