// Matrix interpretations by SAT: natural ones after Hofbauer and Waldmann,
// arctic ones after Koprowski and Waldmann, and traces for cycles after Sabel
// and Zantema. verifier/kernel/termination/matrices.cc has the conditions.
//
// A left side's product is only bounded from below and a right side's from
// above, which halves the clauses, and lets a left side overflow.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_MATRICES_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_MATRICES_H_

#include <cstddef>
#include <memory>

#include "verifier/evidence/termination.h"
#include "verifier/kernel/termination/problem.h"
#include "verifier/provers/termination/search.h"

namespace torc::termination {

struct MatrixShape {
  Semiring semiring = Semiring::kNatural;
  std::size_t dimension = 1;
  // The greatest finite entries. Tropical matrices heed only the second.
  int greatest_in_letter = 1;
  int greatest_in_product = 1;
  int below_zero = 0;  // How far an arctic entry may be.
};

// `problem` must have no variables, and outlive the search.
std::unique_ptr<Search> SearchMatrices(const Problem& problem,
                                       MatrixShape shape);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_MATRICES_H_
