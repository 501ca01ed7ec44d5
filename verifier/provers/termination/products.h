// A plan for multiplying out many words with few products: the commonest pair
// of neighbours becomes a new letter, again and again.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_PRODUCTS_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_PRODUCTS_H_

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "rewrite/system/word.h"

namespace torc::termination {

// Factors are numbered: first the letters, then the products.
struct Products {
  // Each of two earlier factors.
  std::vector<std::pair<std::size_t, std::size_t>> products;
  // The factor that each word is, unless it is empty.
  std::vector<std::optional<std::size_t>> words;
};

// The time is quadratic in the words' total length.
Products PlanProducts(const std::vector<WordView>& words, std::size_t letters);

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_PRODUCTS_H_
