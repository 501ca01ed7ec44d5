// Lists, words, steps and derivations in JSON.

#ifndef TORC_VERIFIER_EVIDENCE_JSON_H_
#define TORC_VERIFIER_EVIDENCE_JSON_H_

#include <cstddef>
#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "nlohmann/json_fwd.hpp"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"

namespace torc {

using Json = nlohmann::ordered_json;

// Each `write(context..., item)`, in a vector that converts to a JSON array.
template <typename List, typename Write, typename... Context>
auto ListToJson(const List& list, Write write, const Context&... context) {
  std::vector<decltype(write(context..., *list.begin()))> items;
  items.reserve(list.size());
  for (const auto& item : list) items.push_back(write(context..., item));
  return items;
}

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

// Visits the items of an array. `what` names it in the error if it is not one.
void ForEachItem(const Json& json, const char* what,
                 absl::FunctionRef<void(const Json&)> visit);

// Each `read(context..., item)`.
template <typename Read, typename... Context>
auto ListFromJson(const Json& json, const char* what, Read read,
                  const Context&... context) {
  std::vector<decltype(read(context..., json))> list;
  ForEachItem(json, what, [&](const Json& item) {
    list.push_back(read(context..., item));
  });
  return list;
}

// A whole number from 0 to `most`.
std::size_t SizeFromJson(const Json& json, std::size_t most);
// An array of such numbers.
template <typename Number>
std::vector<Number> NumbersFromJson(const Json& json, const char* what,
                                    std::size_t most) {
  return ListFromJson(json, what, [&](const Json& item) {
    return static_cast<Number>(SizeFromJson(item, most));
  });
}
// The rule that the field `instance` gives the place of.
RuleId InstanceFromJson(const System& system, const Json& json);
Word WordFromJson(const System& system, const Json& json);
Redex RedexFromJson(const System& system, const Json& json);
Derivation DerivationFromJson(const System& system, const Json& json);

}  // namespace torc

#endif  // TORC_VERIFIER_EVIDENCE_JSON_H_
