// Evidence for or against confluence, from critical pairs.

#ifndef TORC_VERIFIER_EVIDENCE_NEWMAN_H_
#define TORC_VERIFIER_EVIDENCE_NEWMAN_H_

#include <cstddef>
#include <map>
#include <optional>

#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "verifier/evidence/join.h"
#include "verifier/evidence/json.h"
#include "verifier/evidence/termination.h"

namespace torc {

// Two derivations from one word to different irreducible terms.
struct NormalFork {
  Derivation left;
  Derivation right;
};

struct NewmanEvidence {
  // Refutes confluence. If it is here, the rest is not looked at.
  std::optional<NormalFork> fork;

  // Of all the rules, the relative ones too.
  TerminationEvidence termination;
  // By the number of the overlap, in the order of ForEachOverlap: a proof of
  // each of its critical pairs in context, one after the other. An overlap of
  // two plain rules needs none if plain rules reduce its pair to one string.
  std::map<std::size_t, JoinEvidence> joins;
};

// {"fork": [DERIVATION, DERIVATION]}, or
// {"termination": ..., "joins": [{"overlap": 3, "moves": [...]}, ...]}
Json NewmanToJson(const System& system, const NewmanEvidence& evidence);
// Throws, as the readers in json.h do.
NewmanEvidence NewmanFromJson(const System& system, const Json& json);

}  // namespace torc

#endif  // TORC_VERIFIER_EVIDENCE_NEWMAN_H_
