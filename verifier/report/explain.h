// What the kernel checked, for people.

#ifndef TORC_VERIFIER_REPORT_EXPLAIN_H_
#define TORC_VERIFIER_REPORT_EXPLAIN_H_

#include <string>
#include <vector>

#include "verifier/kernel/core/theorem.h"

namespace torc {

// A sentence or a formula each, in the order of the proof.
std::vector<std::string> Explain(const Theorem& theorem);

// The same for one fact. These two kinds have a file each.
std::vector<std::string> Explain(const CheckedStages& checked);
std::vector<std::string> Explain(const CheckedCriterion& checked);

}  // namespace torc

#endif  // TORC_VERIFIER_REPORT_EXPLAIN_H_
