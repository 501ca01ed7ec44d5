// Verdicts on random rules with random permutations for meanings, against
// brute force. Unlike a braid group these have torsion, letters that are equal
// or trivial, counters that are not central, and rules that present a larger or
// a smaller group than the oracle's.

#include <algorithm>
#include <cstdlib>
#include <map>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "doctest/doctest.h"
#include "tests/rules/rules.h"
#include "tests/rulesets/permutation/naive_group.h"
#include "tests/support/small_words.h"
#include "verifier/kernel/claims/witness.h"
#include "verifier/queries/judge.h"

namespace torc::testing {
namespace {

// No rule is longer on the right. The counter k is the group's generator c.
struct TextRule {
  std::string left;
  std::string right;
  int change = 0;
  bool global = false;
};

std::string OrOne(const std::string& word) { return word.empty() ? "1" : word; }

// The shortlex-complete rules of the group that a and b generate.
std::vector<TextRule> CompleteRules(const NaiveGroup& whole) {
  const NaiveGroup group({whole.generators()[0], whole.generators()[1]});
  std::vector<TextRule> rules;
  for (const auto& [value, least] : group.elements()) {
    for (const std::string& word : {least + 'a', least + 'b'}) {
      if (group.Least(word) != word &&
          group.Least(word.substr(1)) == word.substr(1)) {
        rules.push_back({word, group.Least(word)});
      }
    }
  }
  return rules;
}

// A group that maps onto both.
NaiveGroup SideBySide(const NaiveGroup& first, const NaiveGroup& second) {
  std::vector<NaiveGroup::Images> generators = first.generators();
  const int degree = std::ssize(generators[0]);
  for (std::size_t g = 0; g < generators.size(); ++g) {
    for (const int image : second.generators()[g]) {
      generators[g].push_back(degree + image);
    }
  }
  return NaiveGroup(generators);
}

void Spoil(std::vector<TextRule>& rules, std::mt19937& random) {
  const auto word = [&](std::size_t length) {
    return Text(RandomWord(2, length, random));
  };
  const std::size_t place = random() % rules.size();
  TextRule& rule = rules[place];
  switch (random() % 5) {
    case 0:
      if (rules.size() > 1) rules.erase(rules.begin() + place);
      return;
    case 1:
      rule.right = word(random() % (rule.left.size() + 1));
      return;
    case 2:
      rule.change += 1;
      return;
    case 3:
      rule.global = true;
      return;
    default:
      rules.push_back({word(1 + random() % 3), word(1), 0, true});
  }
}

// Rewrites in every way, and notes the properties that it sees fail.
class TextRewriter {
 public:
  TextRewriter(const NaiveGroup& group, std::vector<TextRule> rules,
               bool cyclic)
      : group_(group), rules_(std::move(rules)), cyclic_(cyclic) {}

  void Try(const std::string& word) {
    for (const Term& end : Ends(word)) {
      // An end has the meaning of its word unless a step was unsound.
      const auto by_meaning = ends_by_meaning_.emplace(Class(word), end).first;
      const auto by_end = meanings_by_end_.emplace(end, Class(word)).first;
      undecided_ |= by_meaning->second != end || by_end->second != Class(word);
    }
  }

  bool Breaks(Property property) const {
    if (property == Property::kSound) return unsound_;
    if (property == Property::kTerminates) return loops_;
    return property == Property::kConfluent ? forks_ : loops_ || undecided_;
  }
  bool loops() const { return loops_; }

 private:
  using Term = std::pair<std::string, int>;

  std::vector<std::string> Readings(const std::string& word) const {
    std::vector<std::string> readings = {word};
    for (std::size_t i = 1; cyclic_ && i < word.size(); ++i) {
      readings.push_back(word.substr(i) + word.substr(0, i));
    }
    return readings;
  }

  // The same for equal words, or on cycles for conjugate ones.
  const std::string& Class(const std::string& word) {
    const std::string& least = group_.Least(word);
    if (!cyclic_) return least;
    if (!classes_.contains(least)) {
      for (const auto& [value, other] : group_.elements()) {
        if (group_.AreConjugate(least, other)) classes_[other] = least;
      }
    }
    return classes_[least];
  }

  std::set<Term> Ends(const std::string& any_reading) {
    const std::string word = std::ranges::min(Readings(any_reading));
    loops_ |= open_.contains(word);
    if (!ends_.try_emplace(word).second) return ends_[word];
    open_.insert(word);
    std::set<Term> ends;
    bool irreducible = true;
    for (const std::string& reading : Readings(word)) {
      for (const auto& [left, right, change, global] : rules_) {
        if (global && (!cyclic_ || reading != left)) continue;
        for (std::size_t at = reading.find(left); at != std::string::npos;
             at = reading.find(left, at + 1)) {
          const auto next =
              std::string(reading).replace(at, left.size(), right);
          irreducible = false;
          unsound_ |= Class(std::string(change, 'c') + next) != Class(reading);
          for (const auto& [end, k] : Ends(next)) ends.emplace(end, k + change);
        }
      }
    }
    if (irreducible) ends.emplace(word, 0);
    forks_ |= ends.size() > 1;
    open_.erase(word);
    return ends_[word] = ends;
  }

  const NaiveGroup& group_;
  std::vector<TextRule> rules_;
  bool cyclic_;
  std::map<std::string, std::string> classes_;
  std::map<std::string, std::set<Term>> ends_;
  std::set<std::string> open_;
  std::map<std::string, Term> ends_by_meaning_;
  std::map<Term, std::string> meanings_by_end_;
  bool unsound_ = false;
  bool loops_ = false;
  bool forks_ = false;
  bool undecided_ = false;
};

std::string RuleText(const NaiveGroup& group,
                     const std::vector<TextRule>& rules) {
  std::string text = "letters a b  counter k\n" + group.Oracle("abk");
  for (const auto& [left, right, change, global] : rules) {
    absl::StrAppend(&text, global ? "global " : "", "rule ", left, " -> ",
                    OrOne(right), ", k += ", change, "\n");
  }
  return text + R"(cyclic strategy necklace = repeat any
      claim: sound      claim: sound by necklace
      claim: terminates claim: terminates by necklace
      claim: confluent  claim: confluent by necklace
      claim: decides equality  claim: decides conjugacy by necklace)";
}

std::vector<Judgement> JudgeBriefly(const std::string& text) {
  JudgeOptions options;
  options.search.effort = 0.001;
  return Judge(ClaimsOf(text), options);
}

// TORC_MUTANTS sets how many are made, and prints how they fared.
int Mutants(int usual) {
  const char* const wanted = std::getenv("TORC_MUTANTS");
  return wanted != nullptr ? std::stoi(wanted) : usual;
}

TEST_CASE("verdicts on faithful, unfaithful and broken rules are right") {
  std::map<std::string, std::map<Verdict, int>> tally;
  for (int seed = 0; seed < Mutants(60); ++seed) {
    std::mt19937 random(seed);
    const NaiveGroup small = NaiveGroup::Random(2 + random() % 2, 3, random);
    const NaiveGroup large =
        SideBySide(small, NaiveGroup::Random(2 + random() % 2, 3, random));
    const NaiveGroup& group = random() % 4 == 0 ? large : small;
    std::vector<TextRule> rules =
        CompleteRules(random() % 3 == 0 ? large : small);
    while (random() % 2 == 0) Spoil(rules, random);
    const std::string text = RuleText(group, rules);
    for (const Judgement& judged : JudgeBriefly(text)) {
      const Claim& claim = judged.claim;
      INFO(Statement(claim), ", seed ", seed, " of\n", text);
      TextRewriter rewriter(group, rules, claim.strategy.has_value());
      if (judged.verdict == Verdict::kRefuted) {
        for (const Word& word : InputWords(claim, *judged.findings.witness)) {
          rewriter.Try(Text(word));
        }
        // Where words loop, the rewriter may not have seen all their ends.
        CHECK((rewriter.Breaks(claim.property) ||
               (rewriter.loops() && claim.property == Property::kConfluent)));
      } else if (judged.verdict == Verdict::kProved) {
        for (const Word& word : AllWords(2, 7)) rewriter.Try(Text(word));
        for (const TextRule& rule : rules) rewriter.Try(rule.left);
        CHECK_FALSE(rewriter.Breaks(claim.property));
      }
      ++tally[Statement(claim)][judged.verdict];
    }
  }
  for (auto& [statement, counts] : tally) {
    const std::string line =
        absl::StrCat(statement, ": ", counts[Verdict::kProved], " proved and ",
                     counts[Verdict::kRefuted], " refuted");
    if (Mutants(0) != 0) MESSAGE(line);
    CHECK_MESSAGE(counts[Verdict::kProved] * counts[Verdict::kRefuted] > 0,
                  line);
  }
}

TEST_CASE("verdicts on identities with variables are those of the group") {
  std::map<Verdict, int> tally;
  for (int seed = 0; seed < Mutants(60); ++seed) {
    std::mt19937 random(seed);
    const NaiveGroup group = NaiveGroup::Random(3 + seed % 2, 2, random);
    std::vector<std::string> w(5);
    for (std::string& word : w)
      word = Text(RandomWord(2, random() % 3, random));
    const bool swapped = random() % 2 == 0;
    // Both sides agree when the variables are empty.
    const std::string end = [&] {
      for (const auto& [value, least] : group.elements()) {
        if (group.Value(w[3] + w[4] + least) == group.Value(w[0] + w[1] + w[2]))
          return least;
      }
      return std::string();
    }();
    const auto sides = [&](const std::string& x, const std::string& y) {
      return std::pair(
          absl::StrCat(w[0], x, w[1], y, w[2]),
          absl::StrCat(w[3], swapped ? y : x, w[4], swapped ? x : y, end));
    };
    std::string text = "letters a b " + group.Oracle("ab");
    for (const char* sign : {" = ", " ~ "}) {
      const auto [left, right] = sides(" X ", " Y ");
      absl::StrAppend(&text, "claim: identity for X over a b, Y over a: ", left,
                      sign, right, "\n");
    }
    for (const Judgement& judged : JudgeBriefly(text)) {
      bool holds = true;
      for (const auto& [value, x] : group.elements()) {
        for (const char* y : {"", "a", "aa", "aaa"}) {
          const auto [left, right] = sides(x, y);
          holds &= judged.claim.shape == Shape::kCycle
                       ? group.AreConjugate(left, right)
                       : group.Value(left) == group.Value(right);
        }
      }
      CHECK_MESSAGE(
          judged.verdict != (holds ? Verdict::kRefuted : Verdict::kProved),
          text);
      ++tally[judged.verdict];
    }
  }
  CHECK(tally[Verdict::kProved] > 10);
  CHECK(tally[Verdict::kRefuted] > 10);
}

}  // namespace
}  // namespace torc::testing
