// One critical pair with its verdict, as `torc pairs` lists it.

#ifndef TORC_VERIFIER_REPORT_PAIR_ENTRY_H_
#define TORC_VERIFIER_REPORT_PAIR_ENTRY_H_

#include <string>

#include "verifier/evidence/json.h"
#include "verifier/queries/pairs.h"

namespace torc {

// Some lines, each indented.
std::string PrintPairEntry(const PairEntry& entry);
// docs/pairs.md lists the fields.
Json PairEntryToJson(const PairEntry& entry);

}  // namespace torc

#endif  // TORC_VERIFIER_REPORT_PAIR_ENTRY_H_
