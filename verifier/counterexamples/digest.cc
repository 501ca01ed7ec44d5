#include "verifier/counterexamples/digest.h"

#include <array>

#define XXH_INLINE_ALL
#include "xxhash.h"

namespace torc {
namespace {

template <typename Values>
Digest Chain(const Digest& before, const Values& values) {
  const XXH128_hash_t hash = XXH3_128bits_withSeed(
      values.data(), values.size() * sizeof(*values.data()), before[0]);
  return {hash.low64, hash.high64 ^ (before[1] * 3)};
}

}  // namespace

Digest DigestOf(std::string_view bytes) { return Chain({}, bytes); }

Digest DigestOf(const Outcome& outcome) {
  Digest digest = Chain({}, outcome.counters);
  for (const Word& piece : outcome.pieces) digest = Chain(digest, piece);
  return digest;
}

std::uint64_t ExtendBasis(std::uint64_t basis, const BlockResult& result) {
  const std::array counts = {result.tally.words, result.tally.work};
  return Chain(Chain({basis, 0}, counts), result.pairings)[0];
}

}  // namespace torc
