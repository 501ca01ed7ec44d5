// Reversal. Reading every word backwards carries the steps of a plain system
// one to one onto those of its mirror image, on strings and on cycles, so one
// is confluent if the other is.

#include <cstddef>

#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {

absl::Status Check(const System& system, Shape /*shape*/,
                   const Reversal& reversal, Facts& facts) {
  if (auto plain = RequirePlain(system); !plain.ok()) return plain;
  const System mirrored = Reduce(system, reversal);
  Facts items;
  for (std::size_t i = 0; i < mirrored.rules.size(); ++i) {
    items.push_back(Describe(mirrored, static_cast<RuleId>(i)));
  }
  facts.emplace_back(
      "Reverse both sides of each rule, which keeps confluence:");
  List(items, facts);
  return absl::OkStatus();
}

}  // namespace torc::confluence
