// Conversions: chains of steps, each taken forwards or backwards.

#ifndef TORC_VERIFIER_EVIDENCE_CONFLUENCE_CONVERSION_H_
#define TORC_VERIFIER_EVIDENCE_CONFLUENCE_CONVERSION_H_

#include <vector>

#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"
#include "verifier/evidence/json.h"

namespace torc::confluence {

// One step by `rule`, at any place: to the word `to`, or back from it.
struct Move {
  RuleId rule{};
  bool forward = true;
  Word to;
};

// It speaks of words alone, and leaves counters aside.
struct Conversion {
  Shape shape = Shape::kString;
  Word start;
  std::vector<Move> moves;

  const Word& end() const { return moves.empty() ? start : moves.back().to; }
  // Whether every move is forwards.
  bool IsDerivation() const;
  // Whether no move forwards follows one backwards.
  bool IsValley() const;
};

// The same chain, read from its end.
Conversion Backwards(const Conversion& conversion);
// `second` must start where `first` ends.
Conversion Concatenate(Conversion first, const Conversion& second);

// {"cyclic": false, "start": WORD,
//  "moves": [{"instance": 3, "forward": true, "to": WORD}, ...]}
Json ConversionToJson(const System& system, const Conversion& conversion);
// Throws, as the readers in json.h do.
Conversion ConversionFromJson(const System& system, const Json& json);

}  // namespace torc::confluence

#endif  // TORC_VERIFIER_EVIDENCE_CONFLUENCE_CONVERSION_H_
