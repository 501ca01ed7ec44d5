// A critical pair as a diamond, which is closed if the pair joins.

#ifndef TORC_VERIFIER_REPORT_HTML_PAIR_EXHIBIT_H_
#define TORC_VERIFIER_REPORT_HTML_PAIR_EXHIBIT_H_

#include "verifier/provers/pairs/descent.h"
#include "verifier/report/html/exhibit.h"
#include "verifier/report/pair_entry.h"

namespace torc::pictures {

// Shows the proof, or else the instance that does not join. `descent` is of
// the entry's system and shape.
Exhibit ShowPair(const PairEntry& entry, Descent& descent);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_PAIR_EXHIBIT_H_
