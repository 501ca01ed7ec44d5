// The search for convertible words that do not join.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_FORKS_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_FORKS_H_

#include <optional>
#include <vector>

#include "rewrite/system/system.h"
#include "verifier/evidence/confluence.h"
#include "verifier/provers/confluence/level.h"

namespace torc::confluence {

struct Forks {
  // One whose ends have finite and disjoint sets of descendants.
  std::optional<Separation> finite;
  // Otherwise, those whose ends were not seen to join, shortest ends first.
  std::vector<Conversion> suspects;
};

// Starts from the critical peaks, then from these in ever larger contexts, and
// from the words that rewrite to them. Takes any system. With room for
// suspects, it stops once that is full; with none, it looks for none.
Forks FindForks(const System& system, Shape shape, const Level& level,
                std::size_t most_suspects);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_FORKS_H_
