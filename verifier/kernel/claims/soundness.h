// Soundness: every step keeps the meaning, or on cycles its conjugacy class.
//
// Counters c and a word w mean K(c) w. The premises are these.
//
//  1. Each branch l -> r with change d passes the finite test, whatever its
//     guard says: l = K(d) r. For a global rule on cycles, a turn of l may.
//  2. A counter that some rule changes commutes with every counter. Hence
//     K(c + d) = K(c) K(d).
//  3. Each K(d) commutes with every letter, and every conjugator of a turn.
//
// So a step takes K(c) x l y to K(c + d) x r y = K(c) x K(d) r y, which is the
// same. Counters start at 0, so c is a sum of changes and 3 holds of K(c) too.
// Thus all rotations of a cycle have conjugate meanings, and so do K(c) l and
// K(c) times a turn of l.

#ifndef TORC_VERIFIER_KERNEL_CLAIMS_SOUNDNESS_H_
#define TORC_VERIFIER_KERNEL_CLAIMS_SOUNDNESS_H_

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "verifier/kernel/claims/evidence_provider.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

// About all the rules of `system`.
absl::StatusOr<Lemma> CheckSoundness(const System& system, Shape shape,
                                     EvidenceProvider& provider,
                                     const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CLAIMS_SOUNDNESS_H_
