// A graph of reductions, for `dot` and as JSON.

#ifndef TORC_VERIFIER_REPORT_HTML_GRAPHVIZ_H_
#define TORC_VERIFIER_REPORT_HTML_GRAPHVIZ_H_

#include <string>

#include "rewrite/run/reduction_graph.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/json.h"

namespace torc::pictures {

// Which limit cut the graph short, and the flag that raises it; or nothing.
std::string WhyCutShort(const ReductionGraph& graph);

// The moves between two nodes share an arrow.
std::string GraphToDot(const System& system, Shape shape,
                       const ReductionGraph& graph);
// docs/pictures.md lists the fields.
Json GraphToJson(const System& system, const ReductionGraph& graph);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_GRAPHVIZ_H_
