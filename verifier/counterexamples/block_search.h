// Tries a claim on one block of words: those of one length, between two places.
//
// For a claim to decide something, the words are first sorted by the oracle's
// key. Words for one element meet the same words as they are rewritten, so
// each thread then takes whole classes. The shares are fixed in advance and
// the answers are read in the order of the words: threads change nothing.

#ifndef TORC_VERIFIER_COUNTEREXAMPLES_BLOCK_SEARCH_H_
#define TORC_VERIFIER_COUNTEREXAMPLES_BLOCK_SEARCH_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>

#include "rewrite/run/explorer.h"
#include "rewrite/run/reducer.h"
#include "rewrite/system/claim.h"
#include "verifier/counterexamples/parts.h"

namespace torc {

class BlockSearch {
 public:
  // `claim` must outlive this.
  BlockSearch(const Claim& claim, SplitReading reading, Word letters,
              const RunLimits& limits);
  ~BlockSearch();

  // Whether only the least rotation of each word is tried.
  bool necklaces() const;
  Word Spell(std::size_t length, std::uint64_t place) const;
  // `progress` gets the share of the block that is done, from any thread.
  BlockResult Visit(std::size_t length, std::uint64_t first_place,
                    std::uint32_t places,
                    const std::function<void(double)>& progress);

 private:
  class State;  // Keeps oneTBB, which is slow to compile, out of this header.

  std::unique_ptr<State> state_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_COUNTEREXAMPLES_BLOCK_SEARCH_H_
