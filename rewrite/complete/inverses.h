// What the known inverses of letters allow an equation to be shortened to.
//
// If x y = 1, then u x = v x gives u = v, and u x = v gives u = v y; and so on
// the left. Completion would find both by overlaps, but only a letter at a
// time, with a rule for each.

#ifndef TORC_REWRITE_COMPLETE_INVERSES_H_
#define TORC_REWRITE_COMPLETE_INVERSES_H_

#include <cstddef>

#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

class Inverses {
 public:
  explicit Inverses(std::size_t letters)
      : after_(letters, kUnknown), before_(letters, kUnknown) {}

  // Records that x y = 1.
  void Learn(Letter x, Letter y);

  // Removes the invertible letters with which both sides begin, or end.
  void Cancel(Equation& equation) const;

  // Moves as many letters as it can from the ends of the greater side, `left`,
  // to the other, while it stays the greater. False if it can move none.
  bool Balance(const Order& order, const Equation& equation,
               Equation& balanced) const;

 private:
  static constexpr Letter kUnknown = 0xFFFF;

  // x after_[x] = 1, and before_[x] x = 1.
  Word after_;
  Word before_;
};

}  // namespace torc

#endif  // TORC_REWRITE_COMPLETE_INVERSES_H_
