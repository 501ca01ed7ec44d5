#include "rulesets/braid/commands/problem_reader.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "grammar/text/json.h"
#include "grammar/text/spelling.h"
#include "nlohmann/json.hpp"

namespace torc::braid {
namespace {

using ProblemJson = nlohmann::ordered_json;

// A value for a message: short, and safe for a terminal.
std::string ShownInProblem(const ProblemJson& value) {
  constexpr std::size_t kMostShown = 40;
  if (value.is_array()) return value.empty() ? "an empty list" : "a list";
  if (value.is_object()) return "an object";
  const std::string text = value.dump(-1, ' ', /*ensure_ascii=*/true);
  return text.size() > kMostShown ? text.substr(0, kMostShown) + "..." : text;
}

absl::Status NotAsExpected(const std::string& place,
                           const std::string& expected,
                           const ProblemJson& found) {
  return absl::InvalidArgumentError(absl::StrCat(
      place, ": expected ", expected, ", but found ", ShownInProblem(found)));
}

// Takes 8.0 for 8, as numerical programs write it.
std::optional<int> WholeNumberBetween(const ProblemJson& value, int least,
                                      int most) {
  if (!value.is_number()) return std::nullopt;
  const auto number = value.get<double>();
  if (number != std::floor(number) || number < least || number > most) {
    return std::nullopt;
  }
  return static_cast<int>(number);
}

absl::StatusOr<BraidWord> ReadProblemWord(const ProblemJson& value, int strands,
                                          const std::string& place) {
  if (!value.is_array()) {
    return NotAsExpected(place, "a list of letters, such as [1,-2]", value);
  }
  BraidWord word;
  word.reserve(value.size());
  for (const ProblemJson& entry : value) {
    const int letter =
        WholeNumberBetween(entry, 1 - strands, strands - 1).value_or(0);
    if (letter == 0) {
      return NotAsExpected(
          absl::StrCat(place, ", letter ", word.size() + 1),
          strands == 1
              ? "no letter on 1 strand"
              : absl::StrFormat("a whole number from 1 to %d, or its negative",
                                strands - 1),
          entry);
    }
    word.push_back(letter);
  }
  return word;
}

// The field is the plural of `noun`.
absl::Status ReadProblemWords(const ProblemJson& json, const std::string& noun,
                              int strands, std::vector<BraidWord>& words) {
  const ProblemJson& list = json.at(noun + "s");
  if (!list.is_array() || list.empty()) {
    return NotAsExpected(absl::StrCat("\"", noun, "s\""),
                         "a list of one or more words, such as [[1,-2],[2]]",
                         list);
  }
  for (const ProblemJson& value : list) {
    absl::StatusOr<BraidWord> word = ReadProblemWord(
        value, strands, absl::StrCat(noun, " ", words.size() + 1));
    if (!word.ok()) return word.status();
    words.push_back(*std::move(word));
  }
  return absl::OkStatus();
}

absl::Status CheckProblemFields(const ProblemJson& json) {
  if (!json.is_object()) {
    return NotAsExpected(
        "the problem",
        R"(an object with "strands", "generators" and "equations")", json);
  }
  // First, since a later format may have other fields.
  if (json.contains("format") && json["format"] != 1) {
    return NotAsExpected(R"("format")", "1, the newest that this torc reads",
                         json["format"]);
  }
  const std::vector<std::string> fields = {"strands", "generators", "equations",
                                           "kind",    "parameters", "format"};
  for (const auto& field : json.items()) {
    if (std::ranges::find(fields, field.key()) != fields.end()) continue;
    std::string hint = DidYouMean(field.key(), fields);
    if (hint.empty()) hint = "; the fields are " + absl::StrJoin(fields, ", ");
    return absl::InvalidArgumentError(
        absl::StrCat("unknown field ", ShownInProblem(field.key()), hint));
  }
  for (const char* field : {"strands", "generators", "equations"}) {
    if (json.contains(field)) continue;
    return absl::InvalidArgumentError(
        absl::StrCat("the field \"", field, "\" is missing"));
  }
  return absl::OkStatus();
}

absl::Status ReadProblemKind(const ProblemJson& json,
                             EquationProblem& problem) {
  const auto kind = json.find("kind");
  if (kind == json.end() || *kind == "equations") return absl::OkStatus();
  if (*kind == "conjugacy") {
    problem.kind = EquationProblem::Kind::kConjugacy;
    return absl::OkStatus();
  }
  if (*kind != "membership") {
    return NotAsExpected(R"("kind")",
                         R"("equations", "conjugacy" or "membership")", *kind);
  }
  problem.kind = EquationProblem::Kind::kMembership;
  if (problem.equations.size() == 1 && !json.contains("parameters")) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      R"(membership takes one word in "equations", and no "parameters")");
}

absl::Status ReadProblemParameters(const ProblemJson& json,
                                   EquationProblem& problem) {
  const auto list = json.find("parameters");
  if (list == json.end()) return absl::OkStatus();
  constexpr char kExpected[] = "a word or null for each equation";
  if (!list->is_array()) {
    return NotAsExpected(R"("parameters")",
                         absl::StrCat("a list with ", kExpected), *list);
  }
  if (list->size() != problem.equations.size()) {
    return absl::InvalidArgumentError(absl::StrFormat(
        R"("parameters" has %d entries and "equations" has %d; give %s)",
        list->size(), problem.equations.size(), kExpected));
  }
  for (const ProblemJson& value : *list) {
    std::optional<BraidWord>& parameter = problem.parameters.emplace_back();
    if (value.is_null()) continue;
    absl::StatusOr<BraidWord> word =
        ReadProblemWord(value, problem.strands,
                        absl::StrCat("parameter ", problem.parameters.size()));
    if (!word.ok()) return word.status();
    parameter = *std::move(word);
  }
  return absl::OkStatus();
}

absl::Status FillProblem(const ProblemJson& json, EquationProblem& problem) {
  absl::Status status = CheckProblemFields(json);
  if (!status.ok()) return status;
  const int strands =
      WholeNumberBetween(json["strands"], 1, kMaxStrands).value_or(0);
  if (strands == 0) {
    return NotAsExpected(R"("strands")",
                         absl::StrCat("a whole number from 1 to ", kMaxStrands),
                         json["strands"]);
  }
  problem.strands = strands;
  // The first error is kept.
  status = ReadProblemWords(json, "generator", strands, problem.generators);
  status.Update(ReadProblemWords(json, "equation", strands, problem.equations));
  status.Update(ReadProblemKind(json, problem));
  status.Update(ReadProblemParameters(json, problem));
  return status;
}

}  // namespace

absl::StatusOr<EquationProblem> ReadEquationProblem(Source source) {
  const std::string name = source.name;
  const absl::StatusOr<ProblemJson> json =
      ParseJson(std::move(source), "a problem");
  if (!json.ok()) return json.status();
  EquationProblem problem;
  const absl::Status status = FillProblem(*json, problem);
  if (status.ok()) return problem;
  return absl::InvalidArgumentError(
      absl::StrCat(name, ": error: ", status.message()));
}

}  // namespace torc::braid
