#include "verifier/counterexamples/exhaustive_search.h"

#include <algorithm>
#include <optional>

#include "verifier/counterexamples/digest.h"

namespace torc {

ExhaustiveSearch::ExhaustiveSearch(const Claim& claim, SplitReading reading,
                                   const Word& letters, const RunLimits& limits)
    : blocks_(claim, reading, letters, limits), letters_(letters.size()) {}

std::uint64_t ExhaustiveSearch::Places() const {
  constexpr std::uint64_t kNeverReached = std::uint64_t{1} << 62;
  std::uint64_t places = 1;
  for (std::size_t i = 0; i < length_; ++i) {
    if (letters_ > kNeverReached / std::max<std::uint64_t>(places, 1)) {
      return kNeverReached;
    }
    places *= letters_;
  }
  return places;
}

std::uint64_t ExhaustiveSearch::BlockPlaces() const {
  // About one word in `length_` is its own least rotation.
  constexpr std::size_t kMostRotations = 16;
  if (!blocks_.necklaces()) return block_words_;
  return block_words_ * std::clamp<std::size_t>(length_, 1, kMostRotations);
}

std::uint64_t ExhaustiveSearch::Blocks() const {
  return (Places() + BlockPlaces() - 1) / BlockPlaces();
}

BlockResult ExhaustiveSearch::Visit(
    std::uint64_t first, std::uint64_t stride,
    const std::function<void(double)>& progress) {
  const std::uint64_t places = Places();
  BlockResult all;
  all.tally = {length_};
  for (std::uint64_t block = first; block < Blocks() && all.tally.complete;
       block += stride) {
    const std::uint64_t begin = block * BlockPlaces();
    const std::uint64_t size = std::min(BlockPlaces(), places - begin);
    all.Absorb(blocks_.Visit(length_, begin, size, [&](double share) {
      if (progress) progress((begin + share * size) / places);
    }));
  }
  all.Settle();
  return all;
}

bool ExhaustiveSearch::Agrees(First& first, const Digest& other,
                              std::uint64_t place) {
  if (first.other == Digest{}) first = {other, length_, place};
  if (first.other == other) return true;
  if (failures_[0].empty()) {
    failures_[0] = {blocks_.Spell(first.length, first.place),
                    blocks_.Spell(length_, place)};
  }
  return false;
}

Tally ExhaustiveSearch::Accept(const BlockResult& result) {
  Tally tally = result.tally;
  tally.length = length_;
  const std::size_t known = first_of_group_.size();
  for (const auto& [group, outcome, place, words] : result.pairings) {
    First& of_group = first_of_group_[group];
    if (outcome == Digest{}) continue;
    const bool same_result = Agrees(of_group, outcome, place);
    const bool same_class = Agrees(first_of_outcome_[outcome], group, place);
    if (!same_result || !same_class) tally.failures += words;
  }
  tally.classes = first_of_group_.size() - known;
  const auto keep = [&](std::vector<Word>& words,
                        std::optional<std::uint64_t> place) {
    if (place && words.empty()) words = {blocks_.Spell(length_, *place)};
  };
  keep(failures_[1], result.first_fork);
  keep(failures_[2], result.first_loop);
  basis_ = ExtendBasis(basis_, result);
  ++length_;
  return tally;
}

std::vector<std::vector<Word>> ExhaustiveSearch::Failures() const {
  std::vector<std::vector<Word>> failures(failures_.begin(), failures_.end());
  std::erase(failures, std::vector<Word>());
  return failures;
}

}  // namespace torc
