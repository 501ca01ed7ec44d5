// The checks behind CertifyConfluence, each in a file of its own. One
// that succeeds adds what it has checked to `facts`. Each refuses the systems
// and shapes that its theorem does not cover.

#ifndef TORC_VERIFIER_KERNEL_CONFLUENCE_CRITERIA_H_
#define TORC_VERIFIER_KERNEL_CONFLUENCE_CRITERIA_H_

#include <cstdint>
#include <span>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/kernel/confluence/peaks.h"

namespace torc::confluence {

// `system` is confluent if Reduce(system, reduction) is.
absl::Status Check(const System& system, Shape shape, const Reversal& reversal,
                   Facts& facts);
absl::Status Check(const System& system, Shape shape, const Addition& addition,
                   Facts& facts);
absl::Status Check(const System& system, Shape shape, const Removal& removal,
                   Facts& facts);
absl::Status Check(const System& system, Shape shape,
                   const Labelling& labelling, Facts& facts);

// `system` is confluent.
absl::Status Check(const System& system, Shape shape,
                   const Orthogonality& orthogonality, Facts& facts);
absl::Status Check(const System& system, Shape shape,
                   const StrongClosure& closure, Facts& facts);
absl::Status Check(const System& system, Shape shape,
                   const DevelopmentClosure& closure, Facts& facts);
absl::Status Check(const System& system, Shape shape,
                   const CriticalSteps& critical, Facts& facts);

// `system` is not confluent.
absl::Status Check(const System& system, Shape shape,
                   const Separation& separation, Facts& facts);

// Whether rewriting some of `redexes` at once, no two of which share a letter,
// turns the string `from` into `to`. They must be plain redexes of `from`.
bool IsMultistep(const System& system, std::span<const Redex> redexes,
                 WordView from, WordView to);

// Whether `conversion`, from the left of `peak` to its right, is decreasing.
// There must be a label for each rule.
bool IsDecreasing(const std::vector<std::uint32_t>& labels, const Peak& peak,
                  const Conversion& conversion);

// Whether `automaton` is well formed and closed under the plain rules of
// `system`.
absl::Status CheckClosed(const System& system, const Nfa& automaton);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_KERNEL_CONFLUENCE_CRITERIA_H_
