#include "verifier/search/exhaustion.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <optional>
#include <string>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "oneapi/tbb/enumerable_thread_specific.h"
#include "oneapi/tbb/parallel_for.h"
#include "verifier/search/examiner.h"

namespace torc {
namespace {

constexpr std::size_t kBlockWords = 1 << 20;
constexpr std::uint32_t kAbsent = ~std::uint32_t{0};

template <typename Value>
std::vector<std::uint32_t> Renumber(
    std::vector<Value>& values,
    absl::flat_hash_map<Value, std::uint32_t>& numbers) {
  std::vector<std::uint32_t> renumbered;
  renumbered.reserve(values.size());
  for (Value& value : values) {
    renumbered.push_back(
        numbers.try_emplace(std::move(value), numbers.size()).first->second);
  }
  return renumbered;
}

}  // namespace

class Exhaustion::State {
 public:
  State(const Claim& claim, SplitReading reading, Word letters,
        const RunLimits& limits)
      : claim_(claim),
        letters_(std::move(letters)),
        deadline_(limits.deadline),
        necklaces_(reading == SplitReading::kUnsplit &&
                   StrategyOf(claim).shape == Shape::kCycle &&
                   claim.property != Property::kDecidesEquality),
        examiners_([&claim, reading, limits] {
          return Examiner(claim, reading, limits);
        }) {
    ListSyllables();
  }

  Tally Extend(const std::function<void(double)>& progress) {
    tally_ = {length_};
    const double all = std::pow(letters_.size(), length_);
    std::atomic<std::uint64_t> done = 0;
    Word word;
    for (std::uint64_t place = 0; place < all && tally_.complete;) {
      first_place_ = place;
      entries_.clear();
      entries_.reserve(std::min<double>(kBlockWords, all));
      for (; place < all && entries_.size() < kBlockWords &&
             place - first_place_ < kAbsent;
           ++place) {
        if (necklaces_) Spell({length_, place}, word);
        if (necklaces_ && LeastRotation(word) != 0) continue;
        entries_.push_back({static_cast<std::uint32_t>(place - first_place_)});
      }
      if (Decides(claim_)) Classify();
      if (!tally_.complete) break;
      Observe([&](std::size_t words) {
        const double each = necklaces_ ? std::max<double>(1, length_) : 1;
        if (progress) progress(std::min(1.0, each * (done += words) / all));
      });
      for (const Entry& entry : entries_) Judge(entry, NumberOf(entry));
    }
    ++length_;
    return tally_;
  }

  std::vector<std::vector<Word>> Failures() const {
    std::vector<std::vector<Word>> failures;
    for (const std::vector<WordNumber>& numbers : failures_) {
      if (numbers.empty()) continue;
      failures.emplace_back();
      for (const WordNumber& number : numbers) {
        Spell(number, failures.back().emplace_back());
      }
    }
    return failures;
  }

 private:
  // A word, as its length and its place among the words of that length.
  struct WordNumber {
    std::size_t length = 0;
    std::uint64_t place = 0;
  };

  // What is kept of one word while its block is open.
  struct Entry {
    std::uint32_t offset = 0;  // From the block's first place.
    std::uint32_t group = 0;   // The oracle's class.
    std::uint32_t outcome = kAbsent;
    bool forks = false;
    bool loops = false;
    Observation::Coverage coverage = Observation::Coverage::kLimit;
  };

  // A thread's share of a block, with what it numbered for itself.
  template <typename Value>
  struct Share {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::vector<Value> values;
    std::uint64_t work = 0;
  };

  // The first word with some class or result, and its result or class.
  struct First {
    WordNumber word;
    std::uint32_t other = kAbsent;
  };

  WordNumber NumberOf(const Entry& entry) const {
    return {length_, first_place_ + entry.offset};
  }

  // A few letters at a time, since a division costs as much as a rewriting
  // step.
  void Spell(WordNumber number, Word& word) const {
    word.resize(number.length);
    const std::size_t syllables = syllables_.size() / syllable_length_;
    for (std::size_t end = number.length; end > 0; number.place /= syllables) {
      std::size_t from = (number.place % syllables + 1) * syllable_length_;
      for (std::size_t i = std::min(end, syllable_length_); i > 0; --i) {
        word[--end] = syllables_[--from];
      }
    }
  }

  void ListSyllables() {
    constexpr std::size_t kMostLetters = 8192;
    syllables_ = letters_;
    while (letters_.size() > 1 &&
           syllables_.size() * letters_.size() < kMostLetters) {
      const Word shorter = std::exchange(syllables_, {});
      for (std::size_t at = 0; at < shorter.size(); at += syllable_length_) {
        for (const Letter letter : letters_) {
          syllables_.append(shorter, at, syllable_length_) += letter;
        }
      }
      ++syllable_length_;
    }
  }

  template <typename Value>
  std::vector<Share<Value>> Divide() const {
    const std::size_t size =
        std::clamp<std::size_t>(entries_.size() / 32, 8, 4096);
    std::vector<Share<Value>> shares;
    for (std::size_t begin = 0; begin < entries_.size(); begin += size) {
      shares.push_back({begin, std::min(begin + size, entries_.size()), {}, 0});
    }
    return shares;
  }

  void Classify() {
    std::vector<Share<std::string>> shares = Divide<std::string>();
    std::atomic<bool> stopped = false;
    tbb::parallel_for(std::size_t{0}, shares.size(), [&](std::size_t s) {
      Share<std::string>& share = shares[s];
      Examiner& examiner = examiners_.local();
      const std::uint64_t work = examiner.work();
      absl::flat_hash_map<std::string, std::uint32_t> numbers;
      Word word;
      if (deadline_.Passed()) stopped = true;
      for (std::size_t i = share.begin; i < share.end && !stopped; ++i) {
        Spell(NumberOf(entries_[i]), word);
        const std::optional<std::string> key = examiner.Key(word);
        if (!key) {
          stopped = true;
          break;
        }
        const auto [entry, is_new] = numbers.try_emplace(*key, numbers.size());
        if (is_new) share.values.push_back(*key);
        entries_[i].group = entry->second;
      }
      share.work = examiner.work() - work;
    });
    if (stopped) {
      tally_.complete = false;
      return;
    }
    const std::size_t known = groups_.size();
    for (Share<std::string>& share : shares) {
      const auto numbers = Renumber(share.values, groups_);
      for (std::size_t i = share.begin; i < share.end; ++i) {
        entries_[i].group = numbers[entries_[i].group];
      }
      tally_.work += share.work;
    }
    tally_.classes += groups_.size() - known;
  }

  // The entries by class, and within one in their own order.
  std::vector<std::uint32_t> ByGroup() const {
    std::vector<std::uint32_t> starts(groups_.size() + 2);
    for (const Entry& entry : entries_) ++starts[entry.group + 1];
    for (std::size_t i = 1; i < starts.size(); ++i) starts[i] += starts[i - 1];
    std::vector<std::uint32_t> order(entries_.size());
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      order[starts[entries_[i].group]++] = i;
    }
    return order;
  }

  void Observe(const std::function<void(std::size_t)>& done) {
    const std::vector<std::uint32_t> order = ByGroup();
    std::vector<Share<Outcome>> shares = Divide<Outcome>();
    tbb::parallel_for(std::size_t{0}, shares.size(), [&](std::size_t s) {
      Share<Outcome>& share = shares[s];
      Examiner& examiner = examiners_.local();
      examiner.Reset();
      const std::uint64_t work = examiner.work();
      std::uint64_t clock = work;
      Word word;
      for (std::size_t i = share.begin; i < share.end; ++i) {
        if (examiner.work() >= clock) {
          if (deadline_.Passed()) break;
          clock = examiner.work() + (1 << 16);
        }
        if (i + 2 < share.end) __builtin_prefetch(&entries_[order[i + 2]]);
        Entry& entry = entries_[order[i]];
        Spell(NumberOf(entry), word);
        const Observation seen = examiner.Observe(word);
        if (!seen.fate.outcomes.empty()) entry.outcome = seen.fate.outcomes[0];
        entry.forks = seen.unsound || seen.fate.outcomes.size() > 1;
        entry.loops = seen.fate.loops;
        entry.coverage = seen.coverage;
        // The next words are likely to meet the limit too, each at full cost.
        if (seen.coverage == Observation::Coverage::kLimit) break;
      }
      if (Decides(claim_)) share.values = examiner.outcomes();
      share.work = examiner.work() - work;
      done(share.end - share.begin);
    });
    for (Share<Outcome>& share : shares) {
      tally_.work += share.work;
      if (!Decides(claim_)) continue;
      const auto numbers = Renumber(share.values, outcomes_);
      for (std::size_t i = share.begin; i < share.end; ++i) {
        std::uint32_t& outcome = entries_[order[i]].outcome;
        if (outcome != kAbsent) outcome = numbers[outcome];
      }
    }
    first_of_group_.resize(groups_.size());
    first_of_outcome_.resize(outcomes_.size());
  }

  void Judge(const Entry& entry, WordNumber word) {
    bool fails = false;
    const auto fail = [&](std::size_t sort, std::vector<WordNumber> words) {
      fails = true;
      if (failures_[sort].empty()) failures_[sort] = std::move(words);
    };
    const auto compare = [&](First& first, std::uint32_t other) {
      if (first.other == kAbsent) first = {word, other};
      if (first.other != other) fail(0, {first.word, word});
    };
    if (entry.forks) {
      if (claim_.property != Property::kTerminates) fail(1, {word});
    } else if (Decides(claim_) && entry.outcome != kAbsent) {
      compare(first_of_group_[entry.group], entry.outcome);
      compare(first_of_outcome_[entry.outcome], entry.group);
    }
    if (entry.loops && claim_.property != Property::kConfluent) fail(2, {word});

    if (entry.coverage == Observation::Coverage::kLimit) {
      tally_.complete = false;
      if (!fails) return;
    }
    ++tally_.words;
    tally_.failures += fails ? 1 : 0;
    tally_.sampled += entry.coverage != Observation::Coverage::kAllRuns ? 1 : 0;
  }

  const Claim& claim_;
  Word letters_;
  Word syllables_;  // All words of one length, in order and end to end.
  std::size_t syllable_length_ = 1;
  Deadline deadline_;
  bool necklaces_;  // Whether the least rotation stands for all.
  tbb::enumerable_thread_specific<Examiner> examiners_;

  std::size_t length_ = 0;
  Tally tally_;
  std::uint64_t first_place_ = 0;  // Of the open block.
  std::vector<Entry> entries_;
  absl::flat_hash_map<std::string, std::uint32_t> groups_;
  absl::flat_hash_map<Outcome, std::uint32_t> outcomes_;
  std::vector<First> first_of_group_;
  std::vector<First> first_of_outcome_;
  std::array<std::vector<WordNumber>, 3> failures_;
};

Exhaustion::Exhaustion(const Claim& claim, SplitReading reading, Word letters,
                       const RunLimits& limits)
    : state_(std::make_unique<State>(claim, reading, std::move(letters),
                                     limits)) {}

Exhaustion::~Exhaustion() = default;

Tally Exhaustion::Extend(const std::function<void(double)>& progress) {
  return state_->Extend(progress);
}

std::vector<std::vector<Word>> Exhaustion::Failures() const {
  return state_->Failures();
}

}  // namespace torc
