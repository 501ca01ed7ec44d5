// Proofs that plain rules are confluent: the criteria, and how they combine.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_PROOF_SEARCH_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_PROOF_SEARCH_H_

#include <optional>
#include <set>
#include <tuple>
#include <vector>

#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/kernel/confluence/peaks.h"
#include "verifier/provers/confluence/joins.h"
#include "verifier/provers/confluence/level.h"
#include "verifier/provers/search/decision.h"
#include "verifier/provers/search/descendants.h"

namespace torc::confluence {

// The rules of a plain system, whatever their order and names.
using RuleKey = std::set<std::tuple<Word, Word, bool>>;
RuleKey KeyOf(const System& system);

// A proof that lacks only the termination of `rules`. Its argument is
// NewmanEvidence or CriticalSteps.
struct OpenProof {
  System rules;
  ConfluenceEvidence evidence;
};

// Tries to fill in the rest of `proof`, and says whether that is done.
bool Finish(OpenProof& proof, Shape shape, Effort effort,
            const Deadline& deadline);

// What the searches on one system and on its reductions share.
struct SearchContext {
  Shape shape = Shape::kString;
  Level level;
  std::set<RuleKey> seen;
  // Those that a quick search for termination neither finished nor ruled out.
  std::vector<OpenProof> open;
};

// The evidence that these give is still to be checked by the kernel.
class ProofSearch {
 public:
  using Result = std::optional<ConfluenceEvidence>;

  // `reductions` lead to `system`, which must be plain. It and `context` must
  // outlive this.
  ProofSearch(const System& system, SearchContext& context,
              std::vector<Reduction> reductions = {});

  Result ByOrthogonality();
  Result ByStrongClosure();
  // Of the rules or of their reversal.
  Result ByDevelopmentClosure();
  Result ByCriticalSteps();
  // These two go on with any criterion for the system that they leave.
  Result ByLabelling();
  Result ByRedundantRules();

 private:
  Result ByNewman();
  Result ByAnyCriterion();
  Result After(const std::vector<Reduction>& chain);
  Result ByTermination(System rules, Argument argument);
  Result With(Argument argument) const;
  // Those of each peak; null unless each has one.
  const std::vector<std::vector<Join>>* Joins();

  const System& system_;
  SearchContext& context_;
  const Level& level_;
  std::vector<Reduction> reductions_;
  Rewriter rewriter_;
  absl::StatusOr<std::vector<Peak>> peaks_;
  std::optional<std::vector<std::vector<Join>>> joins_;
};

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_PROOF_SEARCH_H_
