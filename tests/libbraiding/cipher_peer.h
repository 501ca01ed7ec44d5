// libbraiding as the peer of the cipher's experiment.

#ifndef TORC_TESTS_LIBBRAIDING_CIPHER_PEER_H_
#define TORC_TESTS_LIBBRAIDING_CIPHER_PEER_H_

#include <cstddef>
#include <span>
#include <vector>

#include "absl/status/statusor.h"
#include "rulesets/braid/experiments/cipher_speed.h"
#include "tests/libbraiding/libbraiding.h"

namespace torc::braid {

// For braids with no negative power of Delta.
inline absl::StatusOr<double> LibbraidingProducts(
    std::span<const TripleProduct> triples) {
  namespace peer = testing::libbraiding;
  const Structure& structure = triples.front().product.structure();
  const auto append = [&](const Braid& x, std::size_t deltas,
                          peer::Tables& tables) {
    tables.insert(tables.end(), deltas,
                  structure.ToPermutation(structure.delta()));
    for (std::size_t i = 0; i < x.length(); ++i) {
      tables.push_back(structure.ToPermutation(x.FactorAt(i)));
    }
  };
  std::vector<peer::Tables> products;
  for (const TripleProduct& triple : triples) {
    products.emplace_back();
    for (const Braid* x : {&triple.left, &triple.middle, &triple.right}) {
      append(*x, x->inf(), products.back());
    }
  }
  const auto timed =
      peer::MultiplyOut(structure.strands(), !structure.is_artin(), products);
  if (!timed) return absl::InternalError("libbraiding crashed");
  for (std::size_t i = 0; i < triples.size(); ++i) {
    peer::Tables ours;
    append(triples[i].product, 0, ours);
    if (timed->forms[i].inf != triples[i].product.inf() ||
        timed->forms[i].factors != ours) {
      return absl::InternalError("libbraiding found another normal form");
    }
  }
  return timed->seconds;
}

}  // namespace torc::braid

#endif  // TORC_TESTS_LIBBRAIDING_CIPHER_PEER_H_
