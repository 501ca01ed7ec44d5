// Match-bounds, by completing an automaton with heights.
//
// Where a path reads a left side and has no higher path for the right side
// beside it, one is joined on by two edges that read nothing. All redexes with
// the same rule, and the same lowest edge in the same place, share that path,
// as in the construction of Endrullis, Hofbauer and Waldmann. So the automaton
// stays finite if the heights do.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_MATCH_BOUND_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_MATCH_BOUND_H_

#include <memory>

#include "verifier/evidence/termination.h"
#include "verifier/kernel/termination/problem.h"
#include "verifier/provers/termination/search.h"

namespace torc::termination {

// `problem` must have no variables, marks or empty left sides.
std::unique_ptr<Search> SearchMatchBound(const Problem& problem,
                                         Language language);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_MATCH_BOUND_H_
