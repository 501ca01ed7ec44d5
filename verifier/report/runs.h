// Runs and their outcomes, as text and as JSON. A run that is written out must
// be valid.

#ifndef TORC_VERIFIER_REPORT_RUNS_H_
#define TORC_VERIFIER_REPORT_RUNS_H_

#include <ostream>
#include <string>
#include <string_view>

#include "rewrite/system/run.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/json.h"

namespace torc {

// `1 step`, `2 steps`.
std::string Count(std::size_t number, std::string_view noun);

Run RunOf(const Derivation& derivation);

// These two use an Outcome for the pieces as they are written.
Outcome Beginning(const System& system, const Run& run);
void Advance(const System& system, const RunMove& move, Outcome& written);

// `k = -1, m = 2`, for those that are not 0.
std::string PrintCounters(const System& system, const Counters& counters);
// `s1 s2 | s3  (k = -1)`; counters at 0 are left out.
std::string PrintOutcome(const System& system, const Outcome& outcome);
// {"counters": {"k": -1}, "pieces": [WORD, ...]}
Json OutcomeToJson(const System& system, const Outcome& outcome);

Outcome OutcomeOf(const System& system, Shape shape, const Run& run);

// A line for each word, with the next redex in brackets and its rule beside it.
void PrintRun(const System& system, const Run& run, std::string_view indent,
              std::ostream& out);

// An array with an object for each move: a redex as json.h has it, or
// {"split": LETTERS}, and in both "piece", "leaf", and the pieces it "gives".
Json MovesToJson(const System& system, const Run& run);
// {"start": WORD, "steps": MOVES}, and "loop_from" or the "result".
Json RunToJson(const System& system, Shape shape, const Run& run);
// Throws, as the readers in json.h do. The run has yet to be checked.
Run RunFromJson(const System& system, const Json& json);

}  // namespace torc

#endif  // TORC_VERIFIER_REPORT_RUNS_H_
