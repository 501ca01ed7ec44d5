// Uniqueness of normal forms, by counting them.
//
// Take rules that are sound and terminate on strings. Let P be the letters that
// no rule removes wherever they stand, so that irreducible words are over P,
// and let M be the monoid that their meanings generate. The premises are these.
//
//  1. Every change to the counters is a whole multiple of one change e, and no
//     rule that can be reached from a word over P has a negative multiple.
//     Let d = K(e), and N = M \ dM. If no rule changes a counter, let N = M.
//  2. The oracle vouches that words for one element of M have one length and
//     that d is in M, and gives the series that counts N by length.
//  3. The words over P that no total rule applies to have the same series.
//
// A word over P for g in N reduces to counters je and an irreducible word w,
// with g = d^j w and j >= 0. As g is not in dM, j = 0. So each element of N has
// an irreducible word. By 3 it has just one, and there are no others. Now let
// d^i v = d^j w, with v and w irreducible and i <= j. Then v = d^(j-i) w is in
// N, so i = j and v = w: irreducible terms with one meaning are the same.
//
// For 3, let the oracle's series be n/q. An automaton with m states has a
// series A = a/b, where b(0) = 1 and neither degree is above m. Then Aq - n is
// (aq - nb)/b, which is 0 if its coefficients are up to m + max(deg n, deg q).
// Where it first differs from 0, A first differs from n/q.

#ifndef TORC_VERIFIER_KERNEL_CLAIMS_GROWTH_H_
#define TORC_VERIFIER_KERNEL_CLAIMS_GROWTH_H_

#include <cstddef>
#include <cstdint>
#include <optional>

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/system/alphabet.h"
#include "rewrite/system/system.h"
#include "verifier/kernel/core/theorem.h"

namespace torc {

// What is counted.
struct GrowthPremises {
  LetterSet letters;  // P
  Counters unit;      // e; all 0 if no rule changes a counter.
  Series series;      // Of N.

  bool HasDivisor() const { return unit != Counters(unit.size(), 0); }
};

struct CheckedGrowth {
  System system;
  GrowthPremises premises;
  std::size_t states = 0;
  std::size_t degree = 0;  // The last at which the series were compared.
  bool ended = false;      // Whether that is because the recurrence reached 0.
};

// Checks premises 1 and 2, for all the rules of `system`. Takes no time.
absl::StatusOr<GrowthPremises> FindGrowthPremises(const System& system);

// Checks all three, but not soundness or termination. If the series differ,
// `degree` is set to the first length at which they do.
absl::StatusOr<Lemma> CheckGrowth(const System& system,
                                  const Deadline& deadline,
                                  std::optional<std::size_t>& degree);

// The j with `change` = j `unit`; both must pass IsSmallChange.
std::optional<std::int64_t> MultipleOf(const Counters& unit,
                                       const Counters& change);

}  // namespace torc

#endif  // TORC_VERIFIER_KERNEL_CLAIMS_GROWTH_H_
