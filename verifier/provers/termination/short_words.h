// Loops by rewriting short words, depth first. Unlike forward closures this
// handles variables, guards, global rules, and steps that wrap round a cycle.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_SHORT_WORDS_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_SHORT_WORDS_H_

#include <memory>

#include "verifier/kernel/termination/problem.h"
#include "verifier/provers/termination/search.h"

namespace torc::termination {

// Uses the rules of the system that are still in `problem`. Starts
// from small instances of their left sides, then from all words by length.
std::unique_ptr<Search> SearchShortWords(const Problem& problem);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_SHORT_WORDS_H_
