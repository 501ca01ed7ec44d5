// What the kernel has checked. Nothing else can make one, and torc says
// `proved`, `refuted`, YES or NO only when it holds one.

#ifndef TORC_VERIFIER_KERNEL_CORE_THEOREM_H_
#define TORC_VERIFIER_KERNEL_CORE_THEOREM_H_

#include <string>
#include <utility>
#include <vector>

namespace torc {

class Theorem {
 public:
  // Whether the property is proved, or else refuted.
  bool holds() const { return holds_; }
  // A few words: "Newman's lemma".
  const std::string& method() const { return method_; }
  // What was checked, a sentence or a formula each, in the order of the proof.
  const std::vector<std::string>& facts() const { return facts_; }
  // For a witness against a claim: what it shows, in a sentence.
  const std::string& summary() const { return facts_.front(); }

 private:
  friend class Seal;

  Theorem(bool holds, std::string method, std::vector<std::string> facts)
      : holds_(holds), method_(std::move(method)), facts_(std::move(facts)) {}

  bool holds_;
  std::string method_;
  std::vector<std::string> facts_;
};

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CORE_THEOREM_H_
