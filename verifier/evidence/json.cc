#include "verifier/evidence/json.h"

#include <cstdint>
#include <limits>
#include <stdexcept>

#include "absl/strings/str_format.h"
#include "nlohmann/json.hpp"

namespace torc {
namespace {

constexpr std::size_t kMostLetters = std::numeric_limits<std::uint32_t>::max();

const Json& ExpectArray(const Json& json, const char* what) {
  if (!json.is_array()) RejectJson(absl::StrFormat("%s is not an array", what));
  // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter)
  return json;
}

}  // namespace

Json WordToJson(const System& system, WordView word) {
  Json letters = Json::array();
  for (const Letter letter : word) {
    letters.push_back(system.alphabet.name(letter));
  }
  return letters;
}

Json CountersToJson(const System& system, const Counters& counters) {
  Json values = Json::object();
  for (std::size_t i = 0; i < system.counters.size(); ++i) {
    values[system.counters[i]] = i < counters.size() ? counters[i] : 0;
  }
  return values;
}

Json RedexToJson(const System& system, const Redex& redex) {
  Json lengths = Json::array();
  for (const std::uint32_t length : redex.lengths) lengths.push_back(length);
  return {{"rule", system.Name(redex.rule)},
          {"instance", Index(redex.rule)},
          {"at", redex.start},
          {"lengths", lengths}};
}

Json DerivationToJson(const System& system, const Derivation& derivation) {
  Json steps = Json::array();
  for (const Redex& redex : derivation.steps) {
    steps.push_back(RedexToJson(system, redex));
  }
  return {{"start", WordToJson(system, derivation.start)}, {"steps", steps}};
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
  for (const Json& name : ExpectArray(json, "a word")) {
    const auto& text = name.get_ref<const std::string&>();
    const std::optional<Letter> letter = system.alphabet.Find(text);
    if (!letter) RejectJson(absl::StrFormat("'%s' is not a letter", text));
    word.push_back(*letter);
  }
  return word;
}

Redex RedexFromJson(const System& system, const Json& json) {
  if (system.rules.empty()) RejectJson("there is no rule to take a step by");
  Redex redex;
  redex.rule = static_cast<RuleId>(
      SizeFromJson(json.at("instance"), system.rules.size() - 1));
  if (json.at("rule") != system.Name(redex.rule)) {
    RejectJson(absl::StrFormat("instance %d is of rule %s, not %s",
                               Index(redex.rule), system.Name(redex.rule),
                               json.at("rule").get<std::string>()));
  }
  redex.start = SizeFromJson(json.at("at"), kMostLetters);
  for (const Json& length : ExpectArray(json.at("lengths"), "lengths")) {
    redex.lengths.push_back(SizeFromJson(length, kMostLetters));
  }
  return redex;
}

Derivation DerivationFromJson(const System& system, const Json& json) {
  Derivation derivation{WordFromJson(system, json.at("start")), {}};
  for (const Json& step : ExpectArray(json.at("steps"), "steps")) {
    derivation.steps.push_back(RedexFromJson(system, step));
  }
  return derivation;
}

}  // namespace torc
