// What the kernel has checked. Nothing else can make one, and torc says
// `proved`, `refuted`, YES or NO only when it holds one.

#ifndef TORC_VERIFIER_KERNEL_CORE_THEOREM_H_
#define TORC_VERIFIER_KERNEL_CORE_THEOREM_H_

#include <memory>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace torc {

// Each is defined beside the check that makes it, and owns all that it holds.
struct CheckedStages;
struct CheckedLoop;
struct CheckedCriterion;
struct CheckedOverlaps;
struct CheckedFork;
struct CheckedGrowth;
struct Conjunction;

// A sentence, or values that verifier/report/explain.h puts into words. No
// check reads a fact.
template <typename... Values>
using SentenceOr = std::variant<std::string, std::shared_ptr<const Values>...>;
using Fact =
    SentenceOr<CheckedStages, CheckedLoop, CheckedCriterion, CheckedOverlaps,
               CheckedFork, CheckedGrowth, Conjunction>;

template <typename Values>
Fact FactOf(Values values) {
  return std::make_shared<const Values>(std::move(values));
}

// What one argument has shown. It is no theorem yet: claims/lemmas.h keeps
// track of which rules it is about, and claims/deduction.h of what follows.
struct Lemma {
  std::string method;
  std::vector<Fact> facts;
};

// Lemmas that may share a premise, which a report then states once.
struct Conjunction {
  std::vector<Lemma> lemmas;
};

class Theorem {
 public:
  // Whether the property is proved, or else refuted.
  bool holds() const { return holds_; }
  // A few words: "Newman's lemma".
  const std::string& method() const { return method_; }
  // What was checked, in the order of the proof.
  const std::vector<Fact>& facts() const { return facts_; }
  // For a witness against a claim: what it shows, in a sentence.
  const std::string& summary() const {
    return std::get<std::string>(facts_[0]);
  }

 private:
  friend class Seal;

  Theorem(bool holds, std::string method, std::vector<Fact> facts)
      : holds_(holds), method_(std::move(method)), facts_(std::move(facts)) {}

  bool holds_;
  std::string method_;
  std::vector<Fact> facts_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CORE_THEOREM_H_
