// One critical pair with its verdict, as `torc pairs` lists it.

#ifndef TORC_VERIFIER_REPORT_PAIR_ENTRY_H_
#define TORC_VERIFIER_REPORT_PAIR_ENTRY_H_

#include <array>
#include <string>

#include "rewrite/overlap/goal.h"
#include "rewrite/overlap/overlap.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/json.h"
#include "verifier/provers/pairs/pair_prover.h"
#include "verifier/provers/pairs/placed_pair.h"

namespace torc {

// By Overlap::Kind, and by Verdict.
inline constexpr std::array kOverlapKindNames = {"overlap", "inclusion",
                                                 "cyclic"};
inline constexpr std::array kPairVerdictNames = {"proved", "refuted", "bounded",
                                                 "unknown"};

struct PairEntry {
  const System& system;
  const Overlap& overlap;
  const Goal& reducts;     // Without the context.
  const PlacedPair& pair;  // With it.
  const PairFinding& finding;
  const PairLimits& limits;
};

// Some lines, each indented.
std::string PrintPairEntry(const PairEntry& entry);
// docs/pairs.md lists the fields.
Json PairEntryToJson(const PairEntry& entry);

}  // namespace torc

#endif  // TORC_VERIFIER_REPORT_PAIR_ENTRY_H_
