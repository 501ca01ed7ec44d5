// Evidence for or against confluence: reductions to other systems, one after
// the other, and then an argument about the last of those.
//
// Rules are counted in the system at hand. The files
// in verifier/kernel/confluence state the theorems.

#ifndef TORC_VERIFIER_EVIDENCE_CONFLUENCE_H_
#define TORC_VERIFIER_EVIDENCE_CONFLUENCE_H_

#include <cstddef>
#include <cstdint>
#include <variant>
#include <vector>

#include "rewrite/automata/nfa.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/confluence_conversion.h"
#include "verifier/evidence/json.h"
#include "verifier/evidence/newman.h"
#include "verifier/evidence/termination.h"

namespace torc {
namespace confluence {

// Reads both sides of every rule backwards.
struct Reversal {};

// Appends a rule from the start of each derivation to its end.
struct Addition {
  std::vector<Conversion> derivations;
};

// Drops `rules`, whose sides the others convert.
struct Removal {
  std::vector<RuleId> rules;
  std::vector<Conversion> conversions;
};

// Decreasing diagrams. Leaves the rules with label 0.
struct Labelling {
  std::vector<std::uint32_t> labels;  // By rule.
  std::vector<Conversion> diagrams;
};

using Reduction = std::variant<Reversal, Addition, Removal, Labelling>;

struct Orthogonality {};

struct StrongClosure {
  std::vector<Conversion> valleys;
};

struct DevelopmentClosure {
  // From one side of an overlay to a word that the other develops into.
  std::vector<Conversion> derivations;
};

// Each critical peak has a valley. Either that is decreasing, or both steps of
// the peak are among `steps`, which terminate relative to the rules.
struct CriticalSteps {
  std::vector<std::uint32_t> labels;  // By rule.
  std::vector<Conversion> valleys;
  std::vector<Equation> steps;
  TerminationEvidence termination;  // Of WithCriticalSteps.
};

inline constexpr std::size_t kMaxStates = 1024;  // Of an automaton.

// Words that no step leads out of.
using ClosedSet = std::variant<std::vector<Word>, Nfa>;

// Refutes confluence: the conversion leads from one set to the other, and they
// are disjoint.
struct Separation {
  Conversion conversion;
  ClosedSet first;
  ClosedSet second;
};

// The proof by growth series stores nothing, and is derived again on replay.
struct GrowthSeries {};

using Argument =
    std::variant<Orthogonality, StrongClosure, DevelopmentClosure,
                 CriticalSteps, NewmanEvidence, Separation, GrowthSeries>;

// The system that `reduction` leaves of a plain one. This checks nothing.
System Reduce(System system, const Reduction& reduction);

// The rules of `system`, made relative, and then `steps` as rules.
System WithCriticalSteps(System system, const std::vector<Equation>& steps);

}  // namespace confluence

struct ConfluenceEvidence {
  // A refutation has none.
  std::vector<confluence::Reduction> reductions;
  confluence::Argument argument;
};

// {"reductions": [{"technique": "removal", ...}, ...],
//  "argument": {"technique": "strong-closure", ...}}
Json ConfluenceToJson(const System& system, const ConfluenceEvidence& evidence);
// Throws, as the readers in json.h do.
ConfluenceEvidence ConfluenceFromJson(const System& system, const Json& json);

}  // namespace torc

#endif  // TORC_VERIFIER_EVIDENCE_CONFLUENCE_H_
