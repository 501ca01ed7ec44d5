// What kbmag calls each order, and the field that holds its numbers.

#ifndef TORC_GRAMMAR_KBMAG_ORDER_NAMES_H_
#define TORC_GRAMMAR_KBMAG_ORDER_NAMES_H_

#include <array>
#include <string_view>

#include "rewrite/system/system.h"

namespace torc {

struct KbmagOrder {
  Order::Kind kind;
  std::string_view name;
  std::string_view field;  // Empty if it needs none.
};

inline constexpr std::array<KbmagOrder, 5> kKbmagOrders = {{
    {Order::Kind::kShortlex, "shortlex", ""},
    {Order::Kind::kWeighted, "wtlex", "weight"},
    {Order::Kind::kRecursive, "recursive", ""},
    {Order::Kind::kRightRecursive, "rt_recursive", ""},
    {Order::Kind::kWreath, "wreathprod", "level"},
}};

}  // namespace torc

#endif  // TORC_GRAMMAR_KBMAG_ORDER_NAMES_H_
