// Completion as a textbook has it, for the real one to be compared with.

#ifndef TORC_TESTS_REWRITE_COMPLETE_NAIVE_COMPLETION_H_
#define TORC_TESTS_REWRITE_COMPLETE_NAIVE_COMPLETION_H_

#include <cstddef>
#include <map>
#include <optional>

#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc::testing {

using RuleMap = std::map<Word, Word>;

RuleMap RulesOf(const System& system);

// Empty if the word grows past 200 letters, or takes 2,000 steps.
std::optional<Word> NaiveNormalForm(const RuleMap& rules, Word word);

// The reduced complete system for the equations and inverse laws of `system`,
// unless it is not found with `max_rules` made in all.
std::optional<RuleMap> NaiveCompletion(const System& system,
                                       std::size_t max_rules);

}  // namespace torc::testing

#endif  // TORC_TESTS_REWRITE_COMPLETE_NAIVE_COMPLETION_H_
