// What a file presents, and which of its rules are meant.
//
// A file presents the monoid in which its rules, its equations and its inverse
// laws all hold. A query is about that monoid, or about rules as they stand:
//
//   reduce    the rules that a strategy mentions
//   verify    the same; for a claim with no strategy, the local rules
//   check     all rules
//   pairs     the local rules; on cycles or with `global`, all
//   complete  the monoid
//   equal     the monoid, with only the rules that a strategy mentions
//   count     the monoid if CountsElements, and else as reduce
//
// Only a completion makes rules of equations and inverse laws.

#ifndef TORC_VERIFIER_QUERIES_MEANING_H_
#define TORC_VERIFIER_QUERIES_MEANING_H_

#include <functional>
#include <memory>
#include <span>
#include <string>

#include "absl/status/statusor.h"
#include "grammar/language/rule_file.h"
#include "rewrite/complete/complete.h"
#include "rewrite/system/claim.h"

namespace torc {

// Takes a line that says how far long work has come. It may be null.
using ProgressLine = std::function<void(const std::string&)>;

// A rule file with its parameters filled in.
struct LoadedRules {
  std::string name;  // As the user gave it, for errors.
  RuleFile file;
  std::shared_ptr<const System> system;
};

// The one that `text` names or writes out; if it is empty, the default. With
// `cyclic` it is for cyclic words.
absl::StatusOr<Strategy> ChooseStrategy(const LoadedRules& rules,
                                        const std::string& text, bool cyclic);

// `system` with only the rules that `strategy` mentions.
System RulesMeant(const System& system, const Strategy& strategy);

// Whether a count with no strategy given is of the monoid's elements, and not
// of the words that the rules leave alone.
bool CountsElements(const System& system);

// Completes the presentation of the monoid.
absl::StatusOr<Completion> CompleteMonoid(const System& system,
                                          const CompletionLimits& limits,
                                          const Deadline& deadline,
                                          const ProgressLine& progress);

// An error if an answer about the rules would not mean what it seems to.
absl::Status RefuseUncheckable(const RuleFile& file, const System& system,
                               Property property);
absl::Status RefuseUncheckable(const RuleFile& file,
                               std::span<const Claim> claims);

}  // namespace torc

#endif  // TORC_VERIFIER_QUERIES_MEANING_H_
