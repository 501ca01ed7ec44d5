// The checks behind CertifyConfluence, each in a file of its own. One
// that succeeds adds what closes each peak to `checked`. Each refuses the
// systems and shapes that its theorem does not cover.

#ifndef TORC_VERIFIER_KERNEL_CONFLUENCE_CRITERIA_H_
#define TORC_VERIFIER_KERNEL_CONFLUENCE_CRITERIA_H_

#include <cstdint>
#include <optional>
#include <span>
#include <variant>
#include <vector>

#include "absl/status/status.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/kernel/confluence/peaks.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

struct CheckedCriterion {
  // What closes a peak; or with no peak, what converts the sides of a rule.
  struct Diagram {
    confluence::Peak peak;
    confluence::Conversion there;
    confluence::Conversion back = {};  // If one is needed each way round.
    bool lowers = false;  // Both steps of the peak are critical steps.
  };

  System system;
  Shape shape = Shape::kString;
  std::variant<confluence::Reduction, confluence::Argument> evidence;
  std::vector<Diagram> diagrams = {};
  std::optional<Theorem> termination = {};  // Of the critical steps.
};

namespace confluence {

// `system` is confluent if Reduce(system, reduction) is.
absl::Status Check(const System& system, Shape shape, const Reversal& reversal,
                   CheckedCriterion& checked);
absl::Status Check(const System& system, Shape shape, const Addition& addition,
                   CheckedCriterion& checked);
absl::Status Check(const System& system, Shape shape, const Removal& removal,
                   CheckedCriterion& checked);
absl::Status Check(const System& system, Shape shape,
                   const Labelling& labelling, CheckedCriterion& checked);

// `system` is confluent.
absl::Status Check(const System& system, Shape shape,
                   const Orthogonality& orthogonality,
                   CheckedCriterion& checked);
absl::Status Check(const System& system, Shape shape,
                   const StrongClosure& closure, CheckedCriterion& checked);
absl::Status Check(const System& system, Shape shape,
                   const DevelopmentClosure& closure,
                   CheckedCriterion& checked);
absl::Status Check(const System& system, Shape shape,
                   const CriticalSteps& critical, CheckedCriterion& checked);

// `system` is not confluent.
absl::Status Check(const System& system, Shape shape,
                   const Separation& separation, CheckedCriterion& checked);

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

}  // namespace confluence
}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CONFLUENCE_CRITERIA_H_
