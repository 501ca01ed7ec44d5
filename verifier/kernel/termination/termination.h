// Checks a proof of termination, or a loop.
//
// A system terminates if no derivation, by its rules in any order, takes
// infinitely many steps by rules that are not relative. Counters play no part.

#ifndef TORC_VERIFIER_KERNEL_TERMINATION_TERMINATION_H_
#define TORC_VERIFIER_KERNEL_TERMINATION_TERMINATION_H_

#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/termination.h"
#include "verifier/kernel/core/theorem.h"
#include "verifier/kernel/termination/problem.h"

namespace torc {

struct CheckedStages {
  struct Entry {
    termination::Stage stage;
    termination::Outline before;
    termination::StageResult progress;  // Without its problems.
  };

  System system;  // The entries point to it.
  Shape shape = Shape::kString;
  std::vector<Entry> entries = {};
};

struct CheckedLoop {
  System system;
  termination::Loop loop;
};

// Any values at all may be passed in `evidence`. If `deadline` cuts the check
// short, the error is DeadlineExceeded.
absl::StatusOr<Theorem> CertifyTermination(const System& system, Shape shape,
                                           const TerminationEvidence& evidence,
                                           const Deadline& deadline = {});

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_TERMINATION_TERMINATION_H_
