// From a difference between growth series to words that show it.

#ifndef TORC_VERIFIER_PROVERS_CLAIMS_COLLISION_H_
#define TORC_VERIFIER_PROVERS_CLAIMS_COLLISION_H_

#include <cstddef>
#include <vector>

#include "rewrite/limits/deadline.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// Two irreducible words of `length` letters with one meaning; or none, if there
// are no such among the first few hundred thousand.
std::vector<Word> FindCollision(const System& system, std::size_t length,
                                const Deadline& deadline);

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_CLAIMS_COLLISION_H_
