// Table 1 of Cha, Ko, Lee, Han and Cheon: how many blocks a second their
// public-key scheme encrypts and decrypts.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_CIPHER_SPEED_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_CIPHER_SPEED_H_

#include <functional>
#include <memory>
#include <span>
#include <string>

#include "absl/status/statusor.h"
#include "rulesets/braid/experiments/experiment.h"
#include "rulesets/braid/garside/braid.h"

namespace torc::braid {

struct TripleProduct {
  Braid left;
  Braid middle;
  Braid right;
  Braid product;
};

// Another library, which is timed on the same braids. torc itself links none.
struct CipherPeer {
  std::string name;
  // The processor time that it takes to find the normal forms of the products;
  // an error if it finds others.
  std::function<absl::StatusOr<double>(std::span<const TripleProduct>)> seconds;
};

std::unique_ptr<Experiment> MakeCipherComparison(
    const ExperimentSettings& settings, CipherPeer peer);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_CIPHER_SPEED_H_
