// Which letters a word can come to hold, and which it cannot keep.

#ifndef TORC_VERIFIER_KERNEL_CORE_LETTER_FLOW_H_
#define TORC_VERIFIER_KERNEL_CORE_LETTER_FLOW_H_

#include <optional>
#include <vector>

#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"

namespace torc {

// A flag for each letter of an alphabet, or for each rule of a system.
using LetterFlags = std::vector<bool>;
using RuleFlags = std::vector<bool>;

// `system` with only the flagged rules.
System WithRules(System system, const RuleFlags& rules);

// False only if `rule` applies to no word over `letters`.
bool MayApply(const Rule& rule, const LetterFlags& letters);

// Holds `letters`, and every letter of every word that the flagged rules can
// make from a word over them.
LetterFlags ReachableLetters(const System& system, const RuleFlags& rules,
                             LetterFlags letters);

// A letter such that `rule` applies to every word that holds it: the rule is
// local and total, and this is its only fixed letter.
std::optional<Letter> LetterRemovedBy(const Rule& rule);

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CORE_LETTER_FLOW_H_
