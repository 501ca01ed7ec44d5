// What one argument has shown. It is no theorem yet: lemmas.h keeps track of
// which rules it is about, and deduction.h of what follows from it.

#ifndef TORC_VERIFIER_KERNEL_CLAIMS_LEMMA_H_
#define TORC_VERIFIER_KERNEL_CLAIMS_LEMMA_H_

#include <string>
#include <vector>

#include "verifier/kernel/core/theorem.h"

namespace torc {

struct Lemma {
  std::string method;
  std::vector<Fact> facts;
};

// Lemmas that may share a premise, which a report then states once.
struct Conjunction {
  std::vector<Lemma> lemmas;
};

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CLAIMS_LEMMA_H_
