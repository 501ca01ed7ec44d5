// Tries a claim on all words over some letters, one length at a time.
//
// For a claim to decide something, the words are first sorted by the oracle's
// key. Words for one element meet the same words as they are rewritten, so
// each thread then takes whole classes. The shares are fixed in advance and
// the answers are read in the order of the words: threads change nothing.

#ifndef TORC_VERIFIER_SEARCH_EXHAUSTION_H_
#define TORC_VERIFIER_SEARCH_EXHAUSTION_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "rewrite/run/explorer.h"
#include "rewrite/run/reducer.h"
#include "rewrite/system/claim.h"

namespace torc {

struct Tally {
  std::size_t length = 0;
  std::uint64_t words = 0;
  // Words that loop, fork or take an unsound step, as the claim forbids, or
  // that disagree with the first word of their class or of their result.
  std::uint64_t failures = 0;
  std::uint64_t sampled = 0;  // Words of which not all runs were followed.
  // For a claim to decide: the oracle's classes that first appear here.
  std::uint64_t classes = 0;
  std::uint64_t work = 0;
  bool complete = true;  // False if a limit was met.
};

class Exhaustion {
 public:
  // `claim` must outlive this.
  Exhaustion(const Claim& claim, SplitReading reading, Word letters,
             const RunLimits& limits);
  ~Exhaustion();

  // Tries the next length, from 0. `progress` gets the share that is done.
  Tally Extend(const std::function<void(double)>& progress = nullptr);

  // The words of the first failure of each sort, as Examiner::Examine takes
  // them: two that disagree, one that forks or is unsound, one that loops.
  std::vector<std::vector<Word>> Failures() const;

 private:
  class State;

  std::unique_ptr<State> state_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_SEARCH_EXHAUSTION_H_
