// Counting the words that an automaton accepts, in exact integers.

#ifndef TORC_REWRITE_AUTOMATA_COUNT_H_
#define TORC_REWRITE_AUTOMATA_COUNT_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "absl/status/statusor.h"
#include "boost/multiprecision/cpp_int.hpp"
#include "rewrite/automata/dfa.h"
#include "rewrite/limits/deadline.h"

namespace torc {

using Integer = boost::multiprecision::cpp_int;

// As `number.str()`, whose arithmetic is then compiled only here.
std::string Decimal(const Integer& number);

bool AcceptsInfinitelyMany(const Dfa& automaton);

// How many words are accepted; nothing if infinitely many. One addition for
// each edge. Fails if the numbers need more than `max_bytes`, or time runs out.
absl::StatusOr<std::optional<Integer>> CountAccepted(
    const Dfa& automaton, const Deadline& deadline,
    std::size_t max_bytes = kDefaultAutomatonBytes);

// The coefficients of p(t) A(t), where p is a polynomial and A counts the
// accepted words by length.
//
// Let M be the matrix of the automaton, and f mark its accepting states. The
// words accepted from each state have the series (1 - tM)^-1 f. Multiplied by p
// its coefficients are the vectors h_0 = p_0 f and h_k = M h_(k-1) + p_k f.
class Expansion {
 public:
  // `automaton` must outlive this. `factor` is p, constant term first.
  Expansion(const Dfa& automaton, std::vector<std::int64_t> factor,
            std::size_t max_bytes = kDefaultAutomatonBytes);

  // From the constant term up. Costs and fails as CountAccepted does, and must
  // not be called again after a failure.
  absl::StatusOr<Integer> Next(const Deadline& deadline);

  // True only if every coefficient still to come is 0: p is used up, and h is
  // 0.
  bool Ended() const { return degree_ >= factor_.size() && vanished_; }

 private:
  const Dfa& automaton_;
  std::vector<std::int64_t> factor_;
  std::size_t max_bytes_;
  std::size_t degree_ = 0;
  std::vector<Integer> last_;
  std::vector<Integer> spare_;
  bool vanished_ = true;
};

}  // namespace torc

#endif  // TORC_REWRITE_AUTOMATA_COUNT_H_
