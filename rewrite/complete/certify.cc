#include "rewrite/complete/certify.h"

#include <cstddef>
#include <vector>

#include "rewrite/order/compare.h"

namespace torc {
namespace {

class Certifier {
 public:
  Certifier(const System& system, const SweepLimits& limits)
      : system_(system),
        limits_(limits),
        sweeper_(system),
        index_(sweeper_.automaton()) {}

  // Whether rule `i` alone applies to its left side, and none to its right.
  bool IsReduced(std::size_t i) const {
    const WordView left = system_.rules[i].plain_left();
    return Read(left) == ~static_cast<Target>(i) && Read(left.substr(1)) >= 0 &&
           Read(left.substr(0, left.size() - 1)) >= 0 &&
           Read(system_.rules[i].plain_right()) >= 0;
  }

  // Extends the left side by every `tail` that keeps all but its first letter
  // irreducible until a left side ends that began inside it.
  Answer OverlapsJoin(const Rule& rule) {
    struct Branch {
      Target state;
      std::size_t letter;  // The next to try.
    };
    const Word& left = rule.plain_left();
    std::vector<Branch> path = {{Read(WordView(left).substr(1)), 0}};
    if (index_.Depth(path.back().state) == 0) return Answer::kYes;
    Word tail;
    while (!path.empty()) {
      if (path.back().letter == index_.letters()) {
        path.pop_back();
        continue;
      }
      tail.resize(path.size() - 1);
      tail += static_cast<Letter>(path.back().letter++);
      const Target next = index_.Next(path.back().state, tail.back());
      if (next >= 0) {
        if (index_.Depth(next) > tail.size()) path.push_back({next, 0});
        continue;
      }
      const Rule& other = system_.rules[~next];
      if (other.plain_left().size() <= tail.size()) continue;
      const std::size_t shared = other.plain_left().size() - tail.size();
      u_.assign(rule.plain_right()).append(tail);
      v_.assign(left, 0, left.size() - shared).append(other.plain_right());
      if (const Answer answer = Join(); answer != Answer::kYes) return answer;
    }
    return Answer::kYes;
  }

  Answer Join(const Equation& equation) {
    u_ = equation.left;
    v_ = equation.right;
    return Join();
  }

 private:
  using Target = IndexAutomaton::Target;

  // The state after `word`, or the first left side that ends in it.
  Target Read(WordView word) const {
    Target state = IndexAutomaton::kStart;
    for (std::size_t i = 0; i < word.size() && state >= 0; ++i) {
      state = index_.Next(state, word[i]);
    }
    return state;
  }

  Answer Join() {
    if (++joins_ % 256 == 0 && limits_.deadline.Passed()) return Answer::kMaybe;
    for (Word* word : {&u_, &v_}) {
      if (sweeper_.Reduce(*word, buffers_, limits_).stop != Stop::kNone) {
        return Answer::kMaybe;
      }
    }
    return u_ == v_ ? Answer::kYes : Answer::kNo;
  }

  const System& system_;
  const SweepLimits& limits_;
  Sweeper sweeper_;
  const IndexAutomaton& index_;
  Sweeper::Buffers buffers_;
  Word u_;
  Word v_;
  std::size_t joins_ = 0;
};

}  // namespace

Answer IsReducedAndComplete(const System& system, const SweepLimits& limits) {
  if (!Sweeper::Accepts(system)) return Answer::kNo;
  for (const Rule& rule : system.rules) {
    if (rule.branches.front().change != Counters(system.counters.size()) ||
        std::is_lteq(
            Compare(system.order, rule.plain_left(), rule.plain_right()))) {
      return Answer::kNo;
    }
  }
  Certifier certifier(system, limits);
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    if (!certifier.IsReduced(i)) return Answer::kNo;
  }
  for (const Equation& equation : Laws(system)) {
    const Answer answer = certifier.Join(equation);
    if (answer != Answer::kYes) return answer;
  }
  for (const Rule& rule : system.rules) {
    const Answer answer = certifier.OverlapsJoin(rule);
    if (answer != Answer::kYes) return answer;
  }
  return Answer::kYes;
}

}  // namespace torc
