// Rewriting by the definition: every rule at every place, with every value of
// its variables. The kernel uses this, and the fast matcher is tested by it.

#ifndef TORC_VERIFIER_KERNEL_CORE_NAIVE_H_
#define TORC_VERIFIER_KERNEL_CORE_NAIVE_H_

#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc::naive {

// A word with its counters.
struct Term {
  Word word;
  Counters counters;

  friend bool operator==(const Term&, const Term&) = default;
};

// `word` with each counter of `system` at 0.
Term Start(const System& system, Word word);

// Every redex whose guard holds: by rule, then start, then the variables'
// lengths.
std::vector<Redex> Redexes(const System& system, WordView word, Shape shape);

// What `redex` turns `term` into; an error if it is no redex of that word.
// Any values at all may be passed in `redex`.
absl::StatusOr<Term> Step(const System& system, const Term& term, Shape shape,
                          const Redex& redex);

// Where `derivation` ends, with the counters started at 0.
absl::StatusOr<Term> Follow(const System& system, const Derivation& derivation,
                            Shape shape);

}  // namespace torc::naive

#endif  // TORC_VERIFIER_KERNEL_CORE_NAIVE_H_
