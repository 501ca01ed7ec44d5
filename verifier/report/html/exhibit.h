// The shapes that a counterexample takes, each as a figure with its steps.

#ifndef TORC_VERIFIER_REPORT_HTML_EXHIBIT_H_
#define TORC_VERIFIER_REPORT_HTML_EXHIBIT_H_

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rewrite/system/run.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/termination.h"
#include "verifier/report/html/figure.h"
#include "verifier/report/html/scene.h"

namespace torc::pictures {

// A trail under its heading.
using Leg = std::pair<std::string, Trail>;

// With `drawn`, the first words of each leg have a picture as well.
std::string StepsToHtml(const std::vector<Leg>& legs, bool drawn);

struct Exhibit {
  Figure figure;
  std::vector<Leg> legs;

  // `title` is for those who cannot see the figure. See StepsToHtml for
  // `drawn`.
  std::string ToHtml(std::string_view title, bool drawn = true) const;
};

// Two ways on from one word.
struct Diamond {
  std::optional<Trail> stem;   // From an earlier word to the peak.
  Scene peak;                  // With both redexes marked.
  std::array<Trail, 2> sides;  // Each from the peak, with at least one move.
  // What stands at the foot; if empty, the word at which both sides end.
  std::string foot;
};

Exhibit ShowDiamond(Diamond diamond);

// All runs must be valid.

// Two runs from one word, or from two rotations of it.
Exhibit ShowFork(const System& system, Shape shape, const Run& left,
                 const Run& right, const std::string& foot);
// Runs from two words, between which `relation` holds. `foot` is as in Diamond.
Exhibit ShowTwoRuns(const System& system, Shape shape, const Run& left,
                    const Run& right, std::string_view relation,
                    const std::string& foot);
Exhibit ShowTwoWords(const System& system, Shape shape, const Outcome& left,
                     const Outcome& right, std::string_view relation);
// A run with a note on its two ends. `found` is marked in the last word.
Exhibit ShowRun(const System& system, Shape shape, const Run& run,
                std::string_view foot,
                std::optional<Mark> found = std::nullopt);
// `run.loop` must be set.
Exhibit ShowLoop(const System& system, Shape shape, const Run& run);
// A loop on words of the given shape, which may come back in a longer word.
Exhibit ShowEndless(const System& system, Shape shape,
                    const termination::Loop& loop);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_EXHIBIT_H_
