// The one way to make a Theorem. The build shows this folder to the kernel's
// source files alone.

#ifndef TORC_VERIFIER_KERNEL_SEAL_SEAL_H_
#define TORC_VERIFIER_KERNEL_SEAL_SEAL_H_

#include <string>
#include <utility>
#include <vector>

#include "verifier/kernel/core/theorem.h"

namespace torc {

class Seal {
 public:
  static Theorem Proved(std::string method, std::vector<Fact> facts) {
    return {true, std::move(method), std::move(facts)};
  }
  static Theorem Refuted(std::string method, std::vector<Fact> facts) {
    return {false, std::move(method), std::move(facts)};
  }
};

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_SEAL_SEAL_H_
