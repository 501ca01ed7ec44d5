// What can be read off a strategy without running it.
//
// That a strategy stops only at irreducible words is shown by following what is
// known at each point of it: letters that the word cannot hold, and rules that
// do not apply to it. At the start nothing is known.
//
//  - A step or a loop whose rules are all known not to apply changes nothing.
//    Any other may add each letter that its rules can reach, and may make any
//    rule apply again.
//  - After a loop none of its rules applies, so the word holds no letter that
//    one of them removes wherever it stands.
//  - After a choice, what is known after each of its parts is known.
//
// A rule does not apply if that is known, or if it needs an absent letter.

#ifndef TORC_VERIFIER_KERNEL_CORE_TACTICS_H_
#define TORC_VERIFIER_KERNEL_CORE_TACTICS_H_

#include <vector>

#include "absl/status/status.h"
#include "rewrite/system/strategy.h"
#include "rewrite/system/system.h"
#include "verifier/kernel/core/letter_flow.h"

namespace torc {

// The rules that `tactic` may use. `any` and `sweep` are every rule.
RuleFlags MentionedRules(const System& system, const Tactic& tactic);

// Ok only if no rule that `tactic` mentions applies where a run of it ends, on
// strings or on cycles. Never for a tactic with `split`.
absl::Status CheckExhaustive(const System& system, const Tactic& tactic);

// True only if the runs of `tactic` are all the derivations by the rules that
// it mentions that cannot be continued.
bool LeavesEveryOrderOpen(const Tactic& tactic);

// The loops that are inside no other. A run enters each at most once, and takes
// boundedly many steps outside them. Each round of a loop takes a step.
std::vector<const Tactic*> OutermostLoops(const Tactic& tactic);

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CORE_TACTICS_H_
