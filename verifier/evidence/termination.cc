#include "verifier/evidence/termination.h"

#include <array>
#include <limits>
#include <string>
#include <utility>

#include "nlohmann/json.hpp"

namespace torc {
namespace termination {
namespace {

// By the values of Shape, Semiring and Language.
constexpr std::array kShapeNames = {"string", "cycle"};
constexpr std::array kSemiringNames = {"natural", "arctic", "tropical"};
constexpr std::array kLanguageNames = {"all-words", "forward-closures"};
// By the alternatives of Stage.
constexpr std::array kTechniqueNames = {
    "weights",      "weighted-lex",     "wreath",           "matrices",
    "reversal",     "dependency-pairs", "dependency-graph", "tiling",
    "tile-weights", "match-bound"};
static_assert(kTechniqueNames.size() == std::variant_size_v<Stage>);

constexpr std::size_t kGreatestLetter = std::numeric_limits<Letter>::max();
constexpr std::size_t kGreatestIndex =
    std::numeric_limits<std::uint32_t>::max();
constexpr std::size_t kGreatestValue = std::numeric_limits<std::int64_t>::max();

std::vector<std::size_t> LetterNumbers(WordView word) {
  return {word.begin(), word.end()};
}

void WriteFields(const Weights& order, Json& json) {
  json["weights"] = order.weights;
}

void WriteFields(const WeightedLex& order, Json& json) {
  json["weights"] = order.weights;
  json["precedence"] = LetterNumbers(order.precedence);
}

void WriteFields(const Wreath& order, Json& json) {
  json["levels"] = order.levels;
  json["precedence"] = LetterNumbers(order.precedence);
}

void WriteFields(const Matrices& order, Json& json) {
  json["semiring"] = kSemiringNames.at(static_cast<int>(order.semiring));
  json["dimension"] = order.dimension;
  Json matrices = Json::array();
  for (const Matrices::Entries& matrix : order.matrices) {
    Json entries = Json::array();
    for (const auto& entry : matrix) {
      entries.push_back(entry ? Json(*entry) : Json(nullptr));
    }
    matrices.push_back(std::move(entries));
  }
  json["matrices"] = std::move(matrices);
}

void WriteFields(Reversal /*stage*/, Json& /*json*/) {}
void WriteFields(DependencyPairs /*stage*/, Json& /*json*/) {}
void WriteFields(DependencyGraph /*stage*/, Json& /*json*/) {}

void WriteFields(const Tiling& tiling, Json& json) {
  json["language"] = kLanguageNames.at(static_cast<int>(tiling.language));
  json["width"] = tiling.width;
}

void WriteFields(const TileWeights& order, Json& json) {
  WriteFields(order.tiling, json);
  json["weights"] = order.weights;
}

// An edge is [from, to] or [from, to, letter, height].
void WriteFields(const MatchBound& bound, Json& json) {
  json["language"] = kLanguageNames.at(static_cast<int>(bound.language));
  Json edges = Json::array();
  for (const MatchBound::Edge& edge : bound.edges) {
    std::vector<std::size_t> numbers = {edge.from, edge.to};
    if (edge.letter) numbers.insert(numbers.end(), {*edge.letter, edge.height});
    edges.push_back(numbers);
  }
  json["edges"] = std::move(edges);
}

template <std::size_t kSize>
std::size_t ReadChoice(const Json& json, const char* field,
                       const std::array<const char*, kSize>& names) {
  const auto& name = json.at(field).get_ref<const std::string&>();
  for (std::size_t i = 0; i < kSize; ++i) {
    if (name == names[i]) return i;
  }
  RejectJson("'" + name + "' is not a value of '" + field + "'");
}

const Json::array_t& ReadList(const Json& json, const char* what) {
  if (!json.is_array()) RejectJson(std::string(what) + " is not an array");
  return json.get_ref<const Json::array_t&>();
}

template <typename List>
List ReadNumbers(const Json& json, const char* field, std::size_t most) {
  List numbers;
  for (const Json& number : ReadList(json.at(field), field)) {
    numbers.push_back(
        static_cast<typename List::value_type>(SizeFromJson(number, most)));
  }
  return numbers;
}

std::vector<std::int64_t> ReadValues(const Json& json, const char* field) {
  return ReadNumbers<std::vector<std::int64_t>>(json, field, kGreatestValue);
}

Word ReadPrecedence(const Json& json) {
  return ReadNumbers<Word>(json, "precedence", kGreatestLetter);
}

Language ReadLanguage(const Json& json) {
  return static_cast<Language>(ReadChoice(json, "language", kLanguageNames));
}

Tiling ReadTiling(const Json& json) {
  return {ReadLanguage(json), SizeFromJson(json.at("width"), kGreatestIndex)};
}

Matrices ReadMatrices(const Json& json) {
  Matrices order{
      static_cast<Semiring>(ReadChoice(json, "semiring", kSemiringNames)),
      SizeFromJson(json.at("dimension"), kGreatestIndex),
      {}};
  for (const Json& matrix : ReadList(json.at("matrices"), "matrices")) {
    Matrices::Entries& entries = order.matrices.emplace_back();
    for (const Json& entry : ReadList(matrix, "a matrix")) {
      if (entry.is_null()) {
        entries.emplace_back();
      } else if (entry.is_number_integer() && !entry.is_number_unsigned()) {
        entries.emplace_back(entry.get<std::int64_t>());
      } else {
        entries.emplace_back(SizeFromJson(entry, kGreatestValue));
      }
    }
  }
  return order;
}

MatchBound ReadMatchBound(const Json& json) {
  MatchBound bound{ReadLanguage(json), {}};
  for (const Json& numbers : ReadList(json.at("edges"), "edges")) {
    if (ReadList(numbers, "an edge").size() != 2 && numbers.size() != 4) {
      RejectJson("an edge is not [from, to] or [from, to, letter, height]");
    }
    MatchBound::Edge& edge = bound.edges.emplace_back();
    edge.from = SizeFromJson(numbers[0], kGreatestIndex);
    edge.to = SizeFromJson(numbers[1], kGreatestIndex);
    if (numbers.size() == 2) continue;
    edge.letter =
        static_cast<Letter>(SizeFromJson(numbers[2], kGreatestLetter));
    edge.height = SizeFromJson(numbers[3], kGreatestIndex);
  }
  return bound;
}

Stage ReadStage(const Json& json) {
  const std::string name =
      kTechniqueNames[ReadChoice(json, "technique", kTechniqueNames)];
  if (name == "weights") return Weights{ReadValues(json, "weights")};
  if (name == "weighted-lex") {
    return WeightedLex{ReadValues(json, "weights"), ReadPrecedence(json)};
  }
  if (name == "wreath") {
    return Wreath{ReadValues(json, "levels"), ReadPrecedence(json)};
  }
  if (name == "matrices") return ReadMatrices(json);
  if (name == "reversal") return Reversal{};
  if (name == "dependency-pairs") return DependencyPairs{};
  if (name == "dependency-graph") return DependencyGraph{};
  if (name == "tiling") return ReadTiling(json);
  if (name == "tile-weights") {
    return TileWeights{ReadTiling(json), ReadValues(json, "weights")};
  }
  return ReadMatchBound(json);
}

}  // namespace
}  // namespace termination

Json TerminationToJson(const System& system,
                       const TerminationEvidence& evidence) {
  Json json = Json::object();
  if (evidence.loop) {
    Json loop = {{"on", termination::kShapeNames.at(
                            static_cast<int>(evidence.loop->shape))}};
    loop.update(DerivationToJson(system, evidence.loop->derivation));
    json["loop"] = std::move(loop);
    return json;
  }
  json["stages"] = Json::array();
  for (const termination::Stage& stage : evidence.stages) {
    Json fields = {{"technique", termination::kTechniqueNames[stage.index()]}};
    std::visit(
        [&](const auto& kind) { termination::WriteFields(kind, fields); },
        stage);
    json["stages"].push_back(std::move(fields));
  }
  return json;
}

TerminationEvidence TerminationFromJson(const System& system,
                                        const Json& json) {
  if (json.contains("loop") == json.contains("stages")) {
    RejectJson("evidence about termination has either 'stages' or 'loop'");
  }
  TerminationEvidence evidence;
  if (json.contains("loop")) {
    const Json& loop = json.at("loop");
    evidence.loop = {static_cast<Shape>(termination::ReadChoice(
                         loop, "on", termination::kShapeNames)),
                     DerivationFromJson(system, loop)};
    return evidence;
  }
  for (const Json& stage : termination::ReadList(json.at("stages"), "stages")) {
    evidence.stages.push_back(termination::ReadStage(stage));
  }
  return evidence;
}

}  // namespace torc
