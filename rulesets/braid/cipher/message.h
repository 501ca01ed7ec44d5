// Messages of any length, a block at a time.
//
// A block is the paper's (c1, c2), with c2 = H(secret) xor the message. That
// alone would decrypt a damaged block to garbage, so each block also has a tag:
// a hash of its secret, its c2 and the tag before it. The first tag follows a
// hash of the key's fingerprint and the number of blocks.

#ifndef TORC_RULESETS_BRAID_CIPHER_MESSAGE_H_
#define TORC_RULESETS_BRAID_CIPHER_MESSAGE_H_

#include <string>
#include <string_view>
#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rulesets/braid/cipher/digest.h"
#include "rulesets/braid/cipher/scheme.h"

namespace torc::braid::cipher {

struct Block {
  Braid c1;
  std::string c2;
  std::string tag;
};

struct Ciphertext {
  Parameters parameters;
  std::string fingerprint;
  // At least one, even for the empty message.
  std::vector<Block> blocks;
};

// A new pair of keys.
PrivateKey GenerateKey(const Parameters& parameters, const Entropy& entropy);

// Both use all cores, and give DeadlineExceeded once `deadline` has passed.
absl::StatusOr<Ciphertext> Encrypt(const PublicKey& key,
                                   std::string_view message,
                                   const Entropy& entropy,
                                   const Deadline& deadline = {});
// The whole message, or an InvalidArgument for a wrong key or any damage.
absl::StatusOr<std::string> Decrypt(const PrivateKey& key,
                                    const Ciphertext& ciphertext,
                                    const Deadline& deadline = {});

}  // namespace torc::braid::cipher

#endif  // TORC_RULESETS_BRAID_CIPHER_MESSAGE_H_
