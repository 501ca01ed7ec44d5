// Hashes that are the same in every process.

#ifndef TORC_VERIFIER_COUNTEREXAMPLES_DIGEST_H_
#define TORC_VERIFIER_COUNTEREXAMPLES_DIGEST_H_

#include <cstdint>
#include <string_view>

#include "rewrite/system/run.h"
#include "verifier/counterexamples/parts.h"

namespace torc {

Digest DigestOf(std::string_view bytes);
Digest DigestOf(const Outcome& outcome);
// Depends on `basis`, and on all that `result` holds.
std::uint64_t ExtendBasis(std::uint64_t basis, const BlockResult& result);

}  // namespace torc

#endif  // TORC_VERIFIER_COUNTEREXAMPLES_DIGEST_H_
