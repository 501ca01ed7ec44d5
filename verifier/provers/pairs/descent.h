// What a concrete word rewrites to: along one path, or along all.

#ifndef TORC_VERIFIER_PROVERS_PAIRS_DESCENT_H_
#define TORC_VERIFIER_PROVERS_PAIRS_DESCENT_H_

#include <array>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "rewrite/limits/meter.h"
#include "rewrite/match/matcher.h"
#include "rewrite/overlap/symbolic_step.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/newman.h"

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

  struct Race {
    bool joined = false;
    std::optional<NormalFork> fork;
  };

  // All that a term rewrites to, or the nearest of them.
  struct Cone {
    struct Node {
      SymbolicTerm term;
      std::size_t parent = 0;
      Redex step;
    };

    std::vector<Redex> StepsTo(std::size_t node) const;

    std::vector<Node> nodes;
    absl::flat_hash_map<TermKey, std::size_t> places;
    std::vector<std::size_t> irreducible;
    bool complete = false;
  };

  // `system` must outlive this.
  Descent(const System& system, Shape shape);

  // Takes the first redex until there is none, a word comes back, or the path
  // or the word has grown long.
  Path Greedy(SymbolicTerm term, Meter& meter);
  // Does that from both reducts.
  Race GreedyBoth(const ConcretePeak& peak, Meter& meter);
  // For cycles, where the first redex depends on where the word is cut.
  bool JoinsFromSomeRotation(const ConcretePeak& peak, Meter& meter);

  Cone Explore(SymbolicTerm term, std::size_t limit, Meter& meter);
  // Two normal forms among the first `limit` descendants.
  std::optional<NormalFork> FindFork(const Word& word, std::size_t limit,
                                     Meter& meter);

  SymbolicTerm Start(Word word) const;
  SymbolicTerm Reduct(const ConcretePeak& peak, std::size_t side) const;
  TermKey KeyOf(const SymbolicTerm& term) const;
  // How long a search lets a word of this length grow.
  std::size_t Longest(std::size_t length) const;

  const System& system() const { return system_; }
  Shape shape() const { return shape_; }
  Matcher& matcher() { return matcher_; }

 private:
  const System& system_;
  Shape shape_;
  Matcher matcher_;
  std::size_t longest_right_ = 0;
};

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_PAIRS_DESCENT_H_
