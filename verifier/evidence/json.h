// Words, steps and derivations in JSON.

#ifndef TORC_VERIFIER_EVIDENCE_JSON_H_
#define TORC_VERIFIER_EVIDENCE_JSON_H_

#include <string>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "nlohmann/json_fwd.hpp"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"

namespace torc {

using Json = nlohmann::ordered_json;

// ["s1", "s2^-1"]
Json WordToJson(const System& system, WordView word);
// {"k": -1}
Json CountersToJson(const System& system, const Counters& counters);
// {"rule": "W4", "instance": 7, "at": 2, "lengths": [0, 1]}, where `instance`
// is the rule's place among all, and `at` counts the letters before the redex.
Json RedexToJson(const System& system, const Redex& redex);
// {"start": WORD, "steps": [REDEX, ...]}
Json DerivationToJson(const System& system, const Derivation& derivation);

// The readers below throw on JSON of the wrong form, as the JSON library's own
// do. Call them inside ReadJson, which turns that into an error.
absl::Status ReadJson(absl::FunctionRef<void()> read);
[[noreturn]] void RejectJson(const std::string& why);

// A whole number from 0 to `most`.
std::size_t SizeFromJson(const Json& json, std::size_t most);
Word WordFromJson(const System& system, const Json& json);
Redex RedexFromJson(const System& system, const Json& json);
Derivation DerivationFromJson(const System& system, const Json& json);

}  // namespace torc

#endif  // TORC_VERIFIER_EVIDENCE_JSON_H_
