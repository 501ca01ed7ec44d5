// The moves of a run in HTML, folded away until they are asked for.

#ifndef TORC_VERIFIER_REPORT_HTML_STEPS_H_
#define TORC_VERIFIER_REPORT_HTML_STEPS_H_

#include <string>
#include <utility>
#include <vector>

#include "verifier/report/html/scene.h"

namespace torc::pictures {

// A trail under its heading.
using Leg = std::pair<std::string, Trail>;

// With `drawn`, the first words of each leg have a picture as well.
std::string StepsToHtml(const std::vector<Leg>& legs, bool drawn);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_STEPS_H_
