// What a concrete word rewrites to: along one path, or along all.

#ifndef TORC_VERIFIER_PROVERS_PAIRS_DESCENT_H_
#define TORC_VERIFIER_PROVERS_PAIRS_DESCENT_H_

#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "rewrite/limits/meter.h"
#include "rewrite/overlap/symbolic_step.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/newman.h"
#include "verifier/provers/search/descendants.h"

namespace torc {

// Equal for two terms just when they are the same.
using TermKey = std::pair<Word, Counters>;

// Two ways to rewrite one word.
struct ConcretePeak {
  Word word;
  std::array<Redex, 2> redexes;
};

// Not safe to share between threads.
class Descent {
 public:
  struct Path {
    std::vector<Redex> steps;
    SymbolicTerm end;
    bool irreducible = false;
  };

  // What the paths from the two reducts of a peak show.
  struct JoinTest {
    bool joined = false;
    std::optional<NormalFork> fork;
  };

  // `system` must outlive this.
  Descent(const System& system, Shape shape);

  // Takes the first redex until there is none, a word comes back, or the path
  // or the word has grown long.
  Path Greedy(SymbolicTerm term, Meter& meter);
  // Does that from both reducts.
  JoinTest GreedyBoth(const ConcretePeak& peak, Meter& meter);
  // For cycles, where the first redex depends on where the word is cut.
  bool JoinsFromSomeRotation(const ConcretePeak& peak, Meter& meter);

  // All that `term` rewrites to, or the nearest `limit` of them.
  Descendants Explore(const SymbolicTerm& term, std::size_t limit,
                      Meter& meter);
  // Two normal forms among the first `limit` descendants.
  std::optional<NormalFork> FindFork(const Word& word, std::size_t limit,
                                     Meter& meter);

  SymbolicTerm Start(Word word) const;
  SymbolicTerm Reduct(const ConcretePeak& peak, std::size_t side) const;
  TermKey KeyOf(const SymbolicTerm& term) const;
  // How long a search lets a word of this length grow.
  std::size_t Longest(std::size_t length) const;

  const System& system() const { return rewriter_.system; }
  Shape shape() const { return shape_; }

 private:
  Rewriter rewriter_;
  Shape shape_;
  std::size_t longest_right_ = 0;
};

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_PAIRS_DESCENT_H_
