// ConfluenceEvidence to JSON and back.

#include <limits>
#include <string>
#include <utility>

#include "nlohmann/json.hpp"
#include "verifier/evidence/confluence.h"

namespace torc {
namespace confluence {
namespace {

constexpr std::size_t kMostLabel = std::numeric_limits<std::uint32_t>::max();

const Json::array_t& Items(const Json& json, const char* key) {
  return json.at(key).get_ref<const Json::array_t&>();
}

Json Technique(const char* name) {
  Json json;
  json["technique"] = name;
  return json;
}

Json Write(const System& system, const std::vector<Conversion>& conversions) {
  Json json = Json::array();
  for (const Conversion& conversion : conversions) {
    json.push_back(ConversionToJson(system, conversion));
  }
  return json;
}

std::vector<Conversion> ReadConversions(const System& system, const Json& json,
                                        const char* key) {
  std::vector<Conversion> conversions;
  for (const Json& item : Items(json, key)) {
    conversions.push_back(ConversionFromJson(system, item));
  }
  return conversions;
}

template <typename Number>
std::vector<Number> ReadNumbers(const Json& json, const char* key,
                                std::size_t most) {
  std::vector<Number> numbers;
  for (const Json& item : Items(json, key)) {
    numbers.push_back(static_cast<Number>(SizeFromJson(item, most)));
  }
  return numbers;
}

Json Write(const System& system, const ClosedSet& set) {
  Json json;
  if (const auto* words = std::get_if<std::vector<Word>>(&set)) {
    json["words"] = Json::array();
    for (const Word& word : *words) {
      json["words"].push_back(WordToJson(system, word));
    }
    return json;
  }
  const auto& automaton = std::get<Nfa>(set);
  json["states"] = automaton.states;
  json["initial"] = automaton.initial;
  json["accepting"] = automaton.accepting;
  json["edges"] = Json::array();
  for (const Nfa::Edge& edge : automaton.edges) {
    Json& item = json["edges"].emplace_back();
    item["from"] = edge.from;
    item["reads"] = WordToJson(system, edge.letter ? Word{*edge.letter} : u"");
    item["to"] = edge.to;
  }
  return json;
}

ClosedSet ReadClosedSet(const System& system, const Json& json) {
  if (json.contains("words")) {
    std::vector<Word> words;
    for (const Json& item : Items(json, "words")) {
      words.push_back(WordFromJson(system, item));
    }
    return words;
  }
  constexpr std::size_t kMost = kMaxStates;
  Nfa automaton{SizeFromJson(json.at("states"), kMost),
                ReadNumbers<std::size_t>(json, "initial", kMost),
                ReadNumbers<std::size_t>(json, "accepting", kMost),
                {}};
  for (const Json& item : Items(json, "edges")) {
    const Word reads = WordFromJson(system, item.at("reads"));
    if (reads.size() > 1) RejectJson("an edge reads at most one letter");
    automaton.edges.push_back(
        {SizeFromJson(item.at("from"), kMost),
         reads.empty() ? std::nullopt : std::optional(reads.front()),
         SizeFromJson(item.at("to"), kMost)});
  }
  return automaton;
}

struct Writer {
  const System& system;

  Json operator()(const Reversal&) const { return Technique("reversal"); }
  Json operator()(const Addition& addition) const {
    Json json = Technique("addition");
    json["derivations"] = Write(system, addition.derivations);
    return json;
  }
  Json operator()(const Removal& removal) const {
    Json json = Technique("removal");
    json["instances"] = Json::array();
    for (const RuleId id : removal.rules)
      json["instances"].push_back(Index(id));
    json["conversions"] = Write(system, removal.conversions);
    return json;
  }
  Json operator()(const Labelling& labelling) const {
    Json json = Technique("labelling");
    json["labels"] = labelling.labels;
    json["diagrams"] = Write(system, labelling.diagrams);
    return json;
  }
  Json operator()(const Orthogonality&) const {
    return Technique("orthogonality");
  }
  Json operator()(const StrongClosure& closure) const {
    Json json = Technique("strong-closure");
    json["valleys"] = Write(system, closure.valleys);
    return json;
  }
  Json operator()(const DevelopmentClosure& closure) const {
    Json json = Technique("development-closure");
    json["derivations"] = Write(system, closure.derivations);
    return json;
  }
  Json operator()(const CriticalSteps& critical) const {
    Json json = Technique("critical-steps");
    json["labels"] = critical.labels;
    json["valleys"] = Write(system, critical.valleys);
    json["steps"] = Json::array();
    for (const Equation& step : critical.steps) {
      Json& item = json["steps"].emplace_back();
      item["left"] = WordToJson(system, step.left);
      item["right"] = WordToJson(system, step.right);
    }
    json["termination"] = TerminationToJson(
        WithCriticalSteps(system, critical.steps), critical.termination);
    return json;
  }
  Json operator()(const NewmanEvidence& newman) const {
    Json json = Technique("critical-pairs");
    json["evidence"] = NewmanToJson(system, newman);
    return json;
  }
  Json operator()(const Separation& separation) const {
    Json json = Technique("separation");
    json["conversion"] = ConversionToJson(system, separation.conversion);
    json["first"] = Write(system, separation.first);
    json["second"] = Write(system, separation.second);
    return json;
  }
  Json operator()(const GrowthSeries&) const {
    return Technique("growth-series");
  }
};

Reduction ReadReduction(const System& system, const Json& json) {
  const auto technique = json.at("technique").get<std::string>();
  if (technique == "reversal") return Reversal{};
  if (technique == "addition") {
    return Addition{ReadConversions(system, json, "derivations")};
  }
  if (technique == "removal") {
    return Removal{ReadNumbers<RuleId>(json, "instances", system.rules.size()),
                   ReadConversions(system, json, "conversions")};
  }
  if (technique != "labelling") {
    RejectJson("'" + technique + "' is no reduction of confluence");
  }
  return Labelling{ReadNumbers<std::uint32_t>(json, "labels", kMostLabel),
                   ReadConversions(system, json, "diagrams")};
}

CriticalSteps ReadCriticalSteps(const System& system, const Json& json) {
  CriticalSteps critical;
  critical.labels = ReadNumbers<std::uint32_t>(json, "labels", kMostLabel);
  critical.valleys = ReadConversions(system, json, "valleys");
  for (const Json& item : Items(json, "steps")) {
    critical.steps.push_back({WordFromJson(system, item.at("left")),
                              WordFromJson(system, item.at("right"))});
  }
  critical.termination = TerminationFromJson(
      WithCriticalSteps(system, critical.steps), json.at("termination"));
  return critical;
}

Argument ReadArgument(const System& system, const Json& json) {
  const auto technique = json.at("technique").get<std::string>();
  if (technique == "orthogonality") return Orthogonality{};
  if (technique == "strong-closure") {
    return StrongClosure{ReadConversions(system, json, "valleys")};
  }
  if (technique == "development-closure") {
    return DevelopmentClosure{ReadConversions(system, json, "derivations")};
  }
  if (technique == "critical-steps") return ReadCriticalSteps(system, json);
  if (technique == "critical-pairs") {
    return NewmanFromJson(system, json.at("evidence"));
  }
  if (technique == "separation") {
    return Separation{ConversionFromJson(system, json.at("conversion")),
                      ReadClosedSet(system, json.at("first")),
                      ReadClosedSet(system, json.at("second"))};
  }
  if (technique != "growth-series") {
    RejectJson("'" + technique + "' is no argument about confluence");
  }
  return GrowthSeries{};
}

}  // namespace
}  // namespace confluence

Json ConfluenceToJson(const System& system,
                      const ConfluenceEvidence& evidence) {
  System current = system;
  Json json;
  json["reductions"] = Json::array();
  for (const confluence::Reduction& reduction : evidence.reductions) {
    json["reductions"].push_back(
        std::visit(confluence::Writer{current}, reduction));
    current = confluence::Reduce(std::move(current), reduction);
  }
  json["argument"] = std::visit(confluence::Writer{current}, evidence.argument);
  return json;
}

ConfluenceEvidence ConfluenceFromJson(const System& system, const Json& json) {
  System current = system;
  ConfluenceEvidence evidence;
  for (const Json& item : confluence::Items(json, "reductions")) {
    evidence.reductions.push_back(confluence::ReadReduction(current, item));
    current =
        confluence::Reduce(std::move(current), evidence.reductions.back());
  }
  evidence.argument = confluence::ReadArgument(current, json.at("argument"));
  return evidence;
}

}  // namespace torc
