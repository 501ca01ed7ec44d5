// Random changes to W_n, each judged by rewriting all short words in every way.

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <map>
#include <memory>
#include <optional>
#include <random>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "doctest/doctest.h"
#include "grammar/language/print.h"
#include "tests/rules/rules.h"
#include "tests/support/small_words.h"
#include "verifier/kernel/naive.h"
#include "verifier/proofs/prover.h"

namespace torc::testing {
namespace {

class Mutator {
 public:
  Mutator(System& system, std::mt19937& random)
      : system_(system), random_(random) {}

  // Half of the changes keep the rules sound, so that later premises are tried.
  void Mutate() {
    const std::size_t place = Below(system_.rules.size());
    Rule& rule = system_.rules[place];
    Branch& branch = rule.branches[0];
    switch (Below(10)) {
      case 0:
        return Misprint(Pick(rule.left.fixed), rule.left.MinLength() > 1);
      case 1:
        return Misprint(Pick(branch.right.fixed), true);
      case 2:
        branch.change[0] += Below(2) == 0 ? 1 : -1;
        return;
      case 3:
        return ChangeRange(rule, true);
      case 4:
        return ChangeRange(rule, false);
      case 5:
        system_.rules.erase(system_.rules.begin() +
                            static_cast<std::ptrdiff_t>(place));
        return;
      case 6:
        return AddContext(rule);
      case 7:
        return TurnRound(rule);
      case 8:
        return Duplicate(place);
      default:
        return ShuffleRight(branch.right);
    }
  }

 private:
  std::size_t Below(std::size_t bound) { return random_() % bound; }
  Word& Pick(std::vector<Word>& words) { return words[Below(words.size())]; }
  Letter AnyPositive() {
    return static_cast<Letter>(Below(system_.alphabet.size() / 2));
  }

  void Misprint(Word& word, bool may_shorten) {
    const std::size_t at = Below(word.size() + 1);
    if (may_shorten) word.erase(at, Below(2));
    word.insert(at, Below(2), AnyPositive());
  }

  void ChangeRange(Rule& rule, bool widen) {
    if (rule.left.variables.empty()) return;
    const std::size_t variable = Below(rule.left.variables.size());
    LetterSet& range = rule.left.variables[variable].range;
    const LetterSet old = range;
    Word letters = old.letters();
    if (widen) {
      letters += AnyPositive();
    } else if (!letters.empty()) {
      letters.erase(Below(letters.size()), 1);
    }
    range = LetterSet(letters);
    for (Use& use : rule.branches[0].right.uses) {
      if (use.variable != variable) continue;
      Word image;
      for (const Letter letter : range.letters()) {
        image += old.Contains(letter) ? use.image[old.IndexOf(letter)] : letter;
      }
      use.image = image;
    }
  }

  void AddContext(Rule& rule) {
    const Letter letter = AnyPositive();
    const bool in_front = Below(2) == 0;
    for (auto* fixed : {&rule.left.fixed, &rule.branches[0].right.fixed}) {
      if (in_front) {
        fixed->front().insert(0, 1, letter);
      } else {
        fixed->back() += letter;
      }
    }
  }

  // Swaps the sides, with the variables empty.
  static void TurnRound(Rule& rule) {
    const std::vector<WordView> empty(rule.left.variables.size());
    Branch& branch = rule.branches[0];
    Word left;
    Word right;
    Substitute(rule.left, empty, left);
    Substitute(rule.left, branch.right, empty, right);
    if (right.empty()) return;
    rule.left = {{right}, {}};
    branch.right = {{left}, {}};
    branch.change[0] = -branch.change[0];
  }

  void Duplicate(std::size_t place) {
    Rule copy = system_.rules[place];
    if (Below(2) == 0) {
      AddContext(copy);
    } else {
      TurnRound(copy);
    }
    system_.rules.insert(
        system_.rules.begin() + static_cast<std::ptrdiff_t>(place), copy);
  }

  void ShuffleRight(Template& right) {
    Word& word = Pick(right.fixed);
    if (word.size() < 2) return;
    const std::size_t at = Below(word.size() - 1);
    std::swap(word[at], word[at + 1]);
  }

  System& system_;
  std::mt19937& random_;
};

// Finds which properties fail on the words that it is shown and their reducts.
// It shares nothing with the prover but the oracle and the naive matcher.
class BruteForce {
 public:
  explicit BruteForce(const System& system) : system_(system) {}

  void Judge(const Word& word) {
    const std::optional<naive::Term> form = NormalForm(word, 0);
    if (!form) return;
    const auto entry = forms_by_key_.try_emplace(Key({word, {0}}), *form).first;
    if (entry->second != *form) broken_.insert(Property::kDecidesEquality);
  }

  bool Breaks(Property property) const {
    return property == Property::kDecidesEquality ? !broken_.empty()
                                                  : broken_.contains(property);
  }

 private:
  std::string Key(const naive::Term& term) const {
    return system_.model->oracle->Key(
        system_.model->Meaning(term.word, term.counters));
  }

  // One of them; nothing if the work was cut short.
  std::optional<naive::Term> NormalForm(const Word& word, int depth) {
    if (const auto known = forms_.find(word); known != forms_.end()) {
      if (open_.contains(word)) broken_.insert(Property::kTerminates);
      return known->second;
    }
    if (depth > 100 || word.size() > 30 || forms_.size() > 6000)
      return std::nullopt;
    forms_[word] = std::nullopt;
    open_.insert(word);
    const naive::Term start = naive::Start(system_, word);
    const std::vector<Redex> redexes =
        naive::Redexes(system_, word, Shape::kString);
    std::optional<naive::Term> form;
    if (redexes.empty()) form = start;
    for (const Redex& redex : redexes) {
      const naive::Term next =
          *naive::Step(system_, start, Shape::kString, redex);
      if (Key(next) != Key(start)) broken_.insert(Property::kSound);
      std::optional<naive::Term> other = NormalForm(next.word, depth + 1);
      if (!other) continue;
      Add(next.counters, other->counters);
      if (form && *form != *other) broken_.insert(Property::kConfluent);
      form = other;
    }
    open_.erase(word);
    return forms_[word] = form;
  }

  const System& system_;
  std::map<Word, std::optional<naive::Term>> forms_;
  std::set<Word> open_;
  std::map<std::string, naive::Term> forms_by_key_;
  std::set<Property> broken_;
};

// Each left side with one more letter somewhere, and all short words.
std::vector<Word> WordsToJudge(const System& original) {
  const std::size_t positive = original.alphabet.size() / 2;
  std::vector<Word> words = AllWords(positive, positive == 2 ? 8 : 6);
  for (const Rule& rule : original.rules) {
    Word left;
    Substitute(rule.left, std::vector<WordView>(rule.left.variables.size()),
               left);
    words.push_back(left);
    for (std::size_t at = 0; at <= left.size(); ++at) {
      for (Letter letter = 0; letter < positive; ++letter) {
        words.push_back(Word(left).insert(at, 1, letter));
      }
    }
  }
  return words;
}

// TORC_MUTANTS sets how many are made for each n.
TEST_CASE("no broken copy of W_n is proved") {
  const char* const wanted = std::getenv("TORC_MUTANTS");
  const int mutants = wanted != nullptr ? std::stoi(wanted) : 60;
  std::map<Property, int> broken;
  std::map<Property, int> proved;
  for (const int n : {3, 4}) {
    const std::vector<Claim> claims = LoadClaims("braid/wn", {{"n", n}});
    const std::vector<Word> words = WordsToJudge(*claims[0].system);
    for (int seed = 0; seed < mutants; ++seed) {
      std::mt19937 random(seed);
      const auto system = std::make_shared<System>(*claims[0].system);
      while (system->rules == claims[0].system->rules || random() % 4 == 0) {
        Mutator(*system, random).Mutate();
      }
      BruteForce judge(*system);
      for (const Word& word : words) judge.Judge(word);
      Prover prover;
      for (Claim claim : claims) {
        claim.system = system;
        // The strategy may avoid a fork or a loop that free choice has.
        claim.strategy.reset();
        const bool breaks = judge.Breaks(claim.property);
        const bool is_proved = prover.Prove(claim, {}).theorem.has_value();
        INFO(claim.label, ", seed ", seed, " of\n", PrintSystem(*system));
        CHECK_FALSE((breaks && is_proved));
        broken[claim.property] += breaks ? 1 : 0;
        proved[claim.property] += is_proved ? 1 : 0;
      }
    }
  }
  for (const auto& [property, count] : broken) {
    if (wanted != nullptr) {
      MESSAGE("property ", static_cast<int>(property), ": ", count, " broken, ",
              proved[property], " proved, of ", 2 * mutants);
    }
    CHECK(count >= mutants / 20);
    CHECK(proved[property] >= mutants / 20);
  }
}

}  // namespace
}  // namespace torc::testing
