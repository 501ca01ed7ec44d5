// Tries a claim on all words over some letters, one length at a time, and
// compares each word with the first of its class and the first with its result.

#ifndef TORC_VERIFIER_COUNTEREXAMPLES_EXHAUSTIVE_SEARCH_H_
#define TORC_VERIFIER_COUNTEREXAMPLES_EXHAUSTIVE_SEARCH_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "verifier/counterexamples/block_search.h"
#include "verifier/counterexamples/parts.h"

namespace torc {

class ExhaustiveSearch {
 public:
  static constexpr std::uint32_t kMostBlockWords = 1 << 20;

  // `claim` must outlive this.
  ExhaustiveSearch(const Claim& claim, SplitReading reading,
                   const Word& letters, const RunLimits& limits);

  // Tries the next length, from 0.
  Tally Extend() { return Accept(Visit()); }

  void set_block_words(std::uint32_t words) { block_words_ = words; }
  // How many blocks the next length has.
  std::uint64_t Blocks() const;
  // Every `stride`th of them from `first`, up to one that meets a limit.
  // `progress` gets the share that is done.
  BlockResult Visit(std::uint64_t first = 0, std::uint64_t stride = 1,
                    const std::function<void(double)>& progress = nullptr);
  // Goes on to the following length. `result` must be settled.
  Tally Accept(const BlockResult& result);
  // A hash of all that has been accepted.
  std::uint64_t basis() const { return basis_; }

  // The words of the first failure of each sort, as ClaimTester::Examine takes
  // them: two that disagree, one that forks or is unsound, one that loops.
  std::vector<std::vector<Word>> Failures() const;

 private:
  // The first word with some class or result, and its result or class.
  struct First {
    Digest other = {};
    std::size_t length = 0;
    std::uint64_t place = 0;
  };

  std::uint64_t Places() const;
  std::uint64_t BlockPlaces() const;
  bool Agrees(First& first, const Digest& other, std::uint64_t place);

  BlockSearch blocks_;
  std::size_t letters_;
  std::uint32_t block_words_ = kMostBlockWords;
  std::size_t length_ = 0;
  std::uint64_t basis_ = 0;
  absl::flat_hash_map<Digest, First> first_of_group_;
  absl::flat_hash_map<Digest, First> first_of_outcome_;
  std::array<std::vector<Word>, 3> failures_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_COUNTEREXAMPLES_EXHAUSTIVE_SEARCH_H_
