// The check behind every claim that a system is complete. It shares only the
// order with the search that found the system.
//
// Rules that lower a reduction order terminate. Then, by Newman's lemma, they
// are confluent if their critical pairs join, and it is enough to join those
// whose overlap is irreducible without its first and last letter (Kapur, Musser
// and Narendran, 1988).

#ifndef TORC_REWRITE_COMPLETE_CERTIFY_H_
#define TORC_REWRITE_COMPLETE_CERTIFY_H_

#include "rewrite/limits/deadline.h"
#include "rewrite/sweep/sweeper.h"
#include "rewrite/system/system.h"

namespace torc {

// Whether the rules are the reduced complete system for the monoid and order of
// `system`: plain, lowering the order, reduced, confluent, and joining the
// sides of each equation and inverse law. kMaybe if reducing a word ran into
// `limits`.
Answer IsReducedAndComplete(const System& system,
                            const SweepLimits& limits = {});

}  // namespace torc

#endif  // TORC_REWRITE_COMPLETE_CERTIFY_H_
