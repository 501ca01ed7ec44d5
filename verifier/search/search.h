// The search for a counterexample to a claim: all short words, the prover's
// suspects and the rules' own left sides, then ever longer random words.
//
// Effort is counted in letters rewritten, so that only a time limit can make
// two searches with one seed differ.

#ifndef TORC_VERIFIER_SEARCH_SEARCH_H_
#define TORC_VERIFIER_SEARCH_SEARCH_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "rewrite/plugin/deadline.h"
#include "rewrite/system/claim.h"
#include "verifier/evidence/witness.h"
#include "verifier/search/exhaustion.h"

namespace torc {

struct SearchOptions {
  // Multiplies the work that each part of the search may do.
  double effort = 1;
  // No longer word is tried exhaustively.
  std::optional<std::size_t> max_length;
  // Positive words, and words with inverses, are tried up to these lengths
  // whatever the work.
  std::size_t positive_length = 0;
  std::size_t inverse_length = 0;
  std::uint64_t seed = 1;
  std::uint64_t max_steps = 1'000'000;  // Of one run.
  Deadline deadline;
  // Called from any thread.
  std::function<void(const std::string&)> progress;
};

// All the words of some kind, up to a length.
struct Family {
  std::string name;  // "positive words"
  std::vector<Tally> tallies;
};

struct Searched {
  std::vector<Family> families;
  std::uint64_t other_cases = 0;  // Suspects, left sides and random ones.
  std::size_t longest = 0;        // Of those.
  bool met_limit = false;         // In a run or the oracle.
  bool out_of_time = false;
};

struct Findings {
  std::optional<Witness> witness;
  // If the strategy has `split`: one that holds however `split` is read.
  std::optional<Witness> unsplit;
  Searched searched;
};

Findings Search(const Claim& claim, const std::vector<Word>& suspects,
                const SearchOptions& options);

}  // namespace torc

#endif  // TORC_VERIFIER_SEARCH_SEARCH_H_
