// How hard one run of a technique tries. This is no Meter, as it counts
// nothing: it gives the sizes of what is built, and a run that fails is made
// again at the next level.

#ifndef TORC_VERIFIER_PROVERS_CONFLUENCE_LEVEL_H_
#define TORC_VERIFIER_PROVERS_CONFLUENCE_LEVEL_H_

#include <cstddef>

#include "rewrite/limits/deadline.h"

namespace torc::confluence {

struct Level {
  int number = 0;
  Deadline deadline;

  // `base` at level 0, and twice as much at each level after it.
  std::size_t Doubling(std::size_t base) const { return base << number; }
  // The same with a factor of four.
  std::size_t Quadrupling(std::size_t base) const {
    return base << (2 * number);
  }
  // The most critical peaks that a technique will look at.
  std::size_t peaks() const { return Quadrupling(1000); }
  // For one call of the SAT solver.
  int conflicts() const { return static_cast<int>(Quadrupling(1000)); }
  // The size of one graph of descendants.
  std::size_t words() const { return Quadrupling(64); }
};

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_PROVERS_CONFLUENCE_LEVEL_H_
