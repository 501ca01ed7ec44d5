#include "verifier/search/search.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "absl/strings/str_format.h"
#include "grammar/language/print.h"
#include "oneapi/tbb/enumerable_thread_specific.h"
#include "oneapi/tbb/parallel_for.h"
#include "verifier/kernel/witness.h"
#include "verifier/search/examiner.h"
#include "verifier/search/identity.h"
#include "verifier/search/random_words.h"
#include "verifier/search/shrink.h"

namespace torc {
namespace {

// What each part of a search may do at effort 1: some tenths of a second.
constexpr double kPartBudget = 50e6;
// Where few letters make words cheap, exhaustion stops here unless it is asked.
constexpr std::size_t kLongestExhausted = 32;
constexpr std::size_t kLongestRandom = 1024;

// The longest word on the way, until a cut makes the words shorter.
std::size_t Width(const System& system, const Run& run) {
  Word word = run.start;
  Counters ignored;
  std::size_t width = word.size();
  for (const RunMove& move : run.moves) {
    if (move.cut != 0) break;
    Apply(system, move.redex, word, ignored);
    width = std::max(width, word.size());
  }
  return width;
}

// Two words that disagree say most about a claim to decide. Then the one that
// is less to write out is the better: a short word may grow in its first step.
auto Rank(const Claim& claim, const Witness& witness) {
  const Run& first = witness.runs.front();
  const Run& last = witness.runs.back();
  return std::tuple(
      first.start == last.start, witness.kind == Witness::Kind::kLoop,
      std::max(Width(*claim.system, first), Width(*claim.system, last)));
}

// The search under one reading of `split`.
class Hunt {
 public:
  Hunt(const Claim& claim, SplitReading reading, std::uint64_t budget,
       const SearchOptions& options)
      : claim_(claim),
        alphabet_(claim.system->alphabet),
        reading_(reading),
        budget_(budget),
        options_(options),
        limits_{options.max_steps,
                std::max<std::size_t>(options.max_steps / 8, 1 << 16),
                options.deadline},
        cases_(claim),
        examiner_(claim, reading, limits_) {}

  void Run(const std::vector<Word>& suspects) {
    const Word positive = alphabet_.Positive().letters();
    const bool has_inverses = positive.size() < alphabet_.size();
    Exhaust(has_inverses ? "positive words" : "words", positive,
            options_.positive_length, budget_);
    if (has_inverses) {
      Exhaust("words with inverses", alphabet_.All().letters(),
              options_.inverse_length, budget_ / 2);
    }
    if (!witness_) TrySuspects(suspects);
    // With fewer letters the same work reaches longer words.
    for (std::size_t size = 2; size < positive.size() && size <= 3; ++size) {
      if (witness_ || searched_.met_limit) break;
      const Word some = positive.substr(0, size);
      Exhaust("words in " + PrintWord(some, alphabet_), some, 0, budget_ / 2);
    }
    if (!witness_ && !searched_.met_limit) TryRandomWords();
    if (witness_) {
      examiner_.Reset();
      witness_ =
          Shrink(*std::move(witness_), examiner_, budget_, options_.deadline);
    }
    searched_.out_of_time = options_.deadline.Passed();
  }

  std::optional<Witness>& witness() { return witness_; }
  Searched& searched() { return searched_; }

 private:
  void Keep(std::optional<Witness> found) {
    if (found &&
        (!witness_ || Rank(claim_, *found) < Rank(claim_, *witness_))) {
      witness_ = std::move(found);
    }
  }

  void Show(const std::string& line) const {
    if (options_.progress) options_.progress(line);
  }

  void Exhaust(const std::string& name, const Word& letters, std::size_t forced,
               std::uint64_t budget) {
    Family& family = searched_.families.emplace_back(Family{name, {}});
    Exhaustion exhaustion(claim_, reading_, letters, limits_);
    const std::size_t last =
        letters.empty()
            ? 0
            : std::max(forced, options_.max_length.value_or(kLongestExhausted));
    double spent = 0;
    for (std::size_t length = 0; length <= last; ++length) {
      const Tally tally = exhaustion.Extend([&](double share) {
        Show(absl::StrFormat("%s of length %d: %.0f%%", name, length,
                             100 * share));
      });
      const double before =
          family.tallies.empty() ? 0 : family.tallies.back().work;
      family.tallies.push_back(tally);
      searched_.met_limit |= !tally.complete;
      if (!tally.complete) break;
      // This reading is searched for its smallest witness alone.
      if (reading_ == SplitReading::kUnsplit && tally.failures > 0) break;
      const double size = letters.size();
      const double growth =
          std::clamp(tally.work / (before + 1), size, 4 * size);
      spent += tally.work;
      if (length >= forced && spent + growth * tally.work > budget) break;
    }
    for (const std::vector<Word>& words : exhaustion.Failures()) {
      examiner_.Reset();
      Keep(examiner_.Examine(words));
    }
    // A failure that cannot be shown again must not pass for none.
    searched_.met_limit |= !witness_ && !exhaustion.Failures().empty();
  }

  void Count(const std::vector<Word>& words) {
    ++searched_.other_cases;
    for (const Word& word : words) {
      searched_.longest = std::max(searched_.longest, word.size());
    }
  }

  void TrySuspects(const std::vector<Word>& suspects) {
    Show("suspects and left sides");
    const std::uint64_t limits_met = examiner_.limits_met();
    const std::uint64_t work = examiner_.work();
    const auto is_over = [&](std::uint64_t budget) {
      return witness_ || examiner_.work() - work > budget ||
             examiner_.limits_met() != limits_met || options_.deadline.Passed();
    };
    const auto attempt = [&](const std::vector<Word>& words,
                             std::uint64_t budget) {
      if (is_over(budget)) return;
      examiner_.Reset();
      Count(words);
      Keep(examiner_.Examine(words));
    };
    for (std::size_t i = 0; i < suspects.size(); ++i) {
      for (std::size_t j = 0; j < i && Decides(claim_); ++j) {
        attempt({suspects[j], suspects[i]}, 4 * budget_);
      }
      for (const auto& words : cases_.Around(suspects[i], examiner_)) {
        attempt(words, 4 * budget_);
      }
    }
    for (const Equation& relation : cases_.relations()) {
      if (Decides(claim_)) attempt({relation.left, relation.right}, budget_);
    }
    for (const Rule& rule : claim_.system->rules) {
      if (is_over(budget_)) break;
      Word word;
      Substitute(rule.left, std::vector<WordView>(rule.left.variables.size()),
                 word);
      for (const auto& words : cases_.Around(word, examiner_)) {
        attempt(words, budget_);
      }
    }
    searched_.met_limit |= examiner_.limits_met() != limits_met;
  }

  // In rounds, of longer words for as long as those stay cheap.
  void TryRandomWords() {
    constexpr std::size_t kRounds = 64;
    struct Draw {
      std::vector<std::vector<Word>> cases;
      std::optional<Witness> witness;
      std::uint64_t work = 0;
      bool met_limit = false;
    };
    tbb::enumerable_thread_specific<Examiner> examiners(
        [&] { return Examiner(claim_, reading_, limits_); });
    std::uint64_t spent = 0;
    std::size_t length = 8;
    for (std::size_t round = 0; round < kRounds * options_.effort + 1;
         ++round) {
      Show(absl::StrFormat("random words of length %d", length));
      std::vector<Draw> draws(8);
      tbb::parallel_for(std::size_t{0}, draws.size(), [&](std::size_t i) {
        Examiner& examiner = examiners.local();
        examiner.Reset();
        const std::uint64_t work = examiner.work();
        const std::uint64_t limits_met = examiner.limits_met();
        Random random(options_.seed * 1'000'003 + round * draws.size() + i);
        Draw& draw = draws[i];
        draw.cases = cases_.Draw(length, examiner, random);
        for (const std::vector<Word>& words : draw.cases) {
          if (!draw.witness) draw.witness = examiner.Examine(words);
        }
        draw.work = examiner.work() - work;
        draw.met_limit = examiner.limits_met() != limits_met;
      });
      std::uint64_t work = 0;
      for (Draw& draw : draws) {
        for (const std::vector<Word>& words : draw.cases) Count(words);
        Keep(std::move(draw.witness));
        searched_.met_limit |= draw.met_limit;
        work += draw.work;
      }
      spent += work;
      if (witness_ || searched_.met_limit || spent + work > 2 * budget_ ||
          options_.deadline.Passed()) {
        return;
      }
      if (work < budget_ / 6) length = std::min(kLongestRandom, length * 3 / 2);
    }
  }

  const Claim& claim_;
  const Alphabet& alphabet_;
  SplitReading reading_;
  std::uint64_t budget_;
  const SearchOptions& options_;
  RunLimits limits_;
  RandomCases cases_;
  Examiner examiner_;
  std::optional<Witness> witness_;
  Searched searched_;
};

}  // namespace

Findings Search(const Claim& claim, const std::vector<Word>& suspects,
                const SearchOptions& options) {
  const auto budget = static_cast<std::uint64_t>(kPartBudget * options.effort);
  if (claim.property == Property::kIdentity) {
    return SearchIdentity(claim, budget, options);
  }
  Hunt hunt(claim, SplitReading::kAsWritten, budget, options);
  hunt.Run(suspects);
  Findings findings{std::move(hunt.witness()), {}, std::move(hunt.searched())};
  if (findings.witness && claim.property != Property::kSound &&
      StrategyOf(claim).tactic.Contains(Tactic::Kind::kSplit)) {
    SearchOptions unforced = options;
    unforced.inverse_length = 0;
    Hunt unsplit(claim, SplitReading::kUnsplit, budget, unforced);
    unsplit.Run(InputWords(claim, *findings.witness));
    findings.unsplit = std::move(unsplit.witness());
  }
  return findings;
}

}  // namespace torc
