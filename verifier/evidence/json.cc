#include "verifier/evidence/json.h"

#include <cstdint>
#include <stdexcept>

#include "absl/strings/str_format.h"
#include "nlohmann/json.hpp"

namespace torc {

Json WordToJson(const System& system, WordView word) {
  return ListToJson(word, [&](Letter a) { return system.alphabet.name(a); });
}

Json CountersToJson(const System& system, const Counters& counters) {
  Json values = Json::object();
  for (std::size_t i = 0; i < system.counters.size(); ++i) {
    values[system.counters[i]] = i < counters.size() ? counters[i] : 0;
  }
  return values;
}

Json RedexToJson(const System& system, const Redex& redex) {
  return {{"rule", system.Name(redex.rule)},
          {"instance", Index(redex.rule)},
          {"at", redex.start},
          {"lengths", redex.lengths}};
}

Json DerivationToJson(const System& system, const Derivation& derivation) {
  return {{"start", WordToJson(system, derivation.start)},
          {"steps", ListToJson(derivation.steps, RedexToJson, system)}};
}

absl::Status ReadJson(absl::FunctionRef<void()> read) {
  try {
    read();
  } catch (const Json::exception& error) {
    // The library's messages start with its own number for the error.
    const std::string message = error.what();
    return absl::InvalidArgumentError(message.substr(message.find("] ") + 2));
  } catch (const std::invalid_argument& error) {
    return absl::InvalidArgumentError(error.what());
  }
  return absl::OkStatus();
}

void RejectJson(const std::string& why) { throw std::invalid_argument(why); }

void ForEachItem(const Json& json, const char* what,
                 absl::FunctionRef<void(const Json&)> visit) {
  if (!json.is_array()) RejectJson(absl::StrFormat("%s is not an array", what));
  for (const Json& item : json) visit(item);
}

std::size_t SizeFromJson(const Json& json, std::size_t most) {
  const bool natural =
      json.is_number_unsigned() || (json.is_number_integer() && json >= 0);
  if (!natural || json.get<std::uint64_t>() > most) {
    RejectJson(
        absl::StrFormat("expected a whole number from 0 to %d, not %s", most,
                        json.is_number() ? json.dump() : json.type_name()));
  }
  return json.get<std::size_t>();
}

Word WordFromJson(const System& system, const Json& json) {
  Word word;
  ForEachItem(json, "a word", [&](const Json& name) {
    const auto& text = name.get_ref<const std::string&>();
    const std::optional<Letter> letter = system.alphabet.Find(text);
    if (!letter) RejectJson(absl::StrFormat("'%s' is not a letter", text));
    word.push_back(*letter);
  });
  return word;
}

RuleId InstanceFromJson(const System& system, const Json& json) {
  if (system.rules.empty()) RejectJson("there is no rule to take a step by");
  return static_cast<RuleId>(
      SizeFromJson(json.at("instance"), system.rules.size() - 1));
}

Redex RedexFromJson(const System& system, const Json& json) {
  constexpr std::size_t kMostLetters = UINT32_MAX;
  Redex redex;
  redex.rule = InstanceFromJson(system, json);
  if (json.at("rule") != system.Name(redex.rule)) {
    RejectJson(absl::StrFormat("instance %d is of rule %s, not %s",
                               Index(redex.rule), system.Name(redex.rule),
                               json.at("rule").get<std::string>()));
  }
  redex.start = SizeFromJson(json.at("at"), kMostLetters);
  ForEachItem(json.at("lengths"), "lengths", [&](const Json& length) {
    redex.lengths.push_back(SizeFromJson(length, kMostLetters));
  });
  return redex;
}

Derivation DerivationFromJson(const System& system, const Json& json) {
  Derivation derivation{WordFromJson(system, json.at("start")), {}};
  derivation.steps =
      ListFromJson(json.at("steps"), "steps", RedexFromJson, system);
  return derivation;
}

}  // namespace torc
