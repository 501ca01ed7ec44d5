// Rule files and pages that several tests use.

#ifndef TORC_TESTS_VERIFIER_REPORT_SAMPLES_H_
#define TORC_TESTS_VERIFIER_REPORT_SAMPLES_H_

#include <string>
#include <vector>

#include "tests/support/files.h"

namespace torc::testing {

// Every name would be markup, or would run `ran()`, if it were not escaped.
// The rules have a fork and a loop.
extern const char* const kHostileRules;

// The page that `torc COMMAND FILE OPTIONS --html` writes for these rules.
std::string PageOf(const std::string& command, const std::string& rules,
                   std::vector<std::string> options = {});

// Runs a program from PATH, which must succeed, and returns what it prints.
std::string OutputOf(const std::vector<std::string>& command,
                     const ScratchFolder& folder);

inline bool Holds(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace torc::testing

#endif  // TORC_TESTS_VERIFIER_REPORT_SAMPLES_H_
