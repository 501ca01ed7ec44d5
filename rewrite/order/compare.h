// The five reduction orders of kbmag. Each is total, well-founded, and kept
// when both words are multiplied by the same letter on either side.
//
//   shortlex   by length, then at the first difference.
//   weighted   by total weight, then at the first difference.
//   wreath     by shortlex on the letters of the highest level alone; then by
//              the first of the stretches between those letters that differs
//              (Sims, Computation with Finitely Presented Groups, chapter 2).
//   recursive  the wreath product in which each letter has a level of its own.
//   right recursive  the same on the reversed words.

#ifndef TORC_REWRITE_ORDER_COMPARE_H_
#define TORC_REWRITE_ORDER_COMPARE_H_

#include <compare>

#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// Linear time, for a wreath product times the number of levels. No memory.
std::strong_ordering Compare(const Order& order, WordView a, WordView b);

}  // namespace torc

#endif  // TORC_REWRITE_ORDER_COMPARE_H_
