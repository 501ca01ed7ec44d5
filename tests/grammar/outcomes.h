// What the grammar makes of a text, in forms that a test can compare.

#ifndef TORC_TESTS_GRAMMAR_OUTCOMES_H_
#define TORC_TESTS_GRAMMAR_OUTCOMES_H_

#include <string>
#include <string_view>
#include <vector>

#include "rewrite/system/system.h"

namespace torc::testing {

// Each rule as PrintRule has it.
std::vector<std::string> RulesOf(const System& system);

// The whole message from loading `text`, its system and its claims; or "".
std::string ErrorOf(std::string_view text, const Params& params = {});

// `marked` has one `@` where the error must point. Checks the line, the column,
// the caret, and that the message holds `expected`.
void CheckError(std::string marked, std::string_view expected);

// Compares every member but those that PrintSystem leaves out.
void CheckSameSystem(const System& a, const System& b);

}  // namespace torc::testing

#endif  // TORC_TESTS_GRAMMAR_OUTCOMES_H_
