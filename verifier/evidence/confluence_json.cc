// ConfluenceEvidence to JSON and back.

#include <cstdint>
#include <string>
#include <utility>

#include "nlohmann/json.hpp"
#include "verifier/evidence/confluence.h"

namespace torc {
namespace confluence {
namespace {

Json Write(const System& system, const std::vector<Conversion>& conversions) {
  return ListToJson(conversions, ConversionToJson, system);
}

std::vector<Conversion> ReadConversions(const System& system, const Json& json,
                                        const char* key) {
  return ListFromJson(json.at(key), key, ConversionFromJson, system);
}

std::vector<std::uint32_t> ReadLabels(const Json& json) {
  return NumbersFromJson<std::uint32_t>(json.at("labels"), "labels",
                                        UINT32_MAX);
}

Json Write(const System& system, const ClosedSet& set) {
  if (const auto* words = std::get_if<std::vector<Word>>(&set)) {
    return {{"words", ListToJson(*words, WordToJson, system)}};
  }
  const auto write = [&](const Nfa::Edge& edge) -> Json {
    return {
        {"from", edge.from},
        {"reads", WordToJson(system, edge.letter ? Word{*edge.letter} : u"")},
        {"to", edge.to}};
  };
  const auto& automaton = std::get<Nfa>(set);
  return {{"states", automaton.states},
          {"initial", automaton.initial},
          {"accepting", automaton.accepting},
          {"edges", ListToJson(automaton.edges, write)}};
}

ClosedSet ReadClosedSet(const System& system, const Json& json) {
  if (json.contains("words")) {
    return ListFromJson(json.at("words"), "words", WordFromJson, system);
  }
  const auto states = [&](const char* key) {
    return NumbersFromJson<std::size_t>(json.at(key), key, kMaxStates);
  };
  Nfa automaton{SizeFromJson(json.at("states"), kMaxStates),
                states("initial"),
                states("accepting"),
                {}};
  ForEachItem(json.at("edges"), "edges", [&](const Json& item) {
    const Word reads = WordFromJson(system, item.at("reads"));
    if (reads.size() > 1) RejectJson("an edge reads at most one letter");
    automaton.edges.push_back(
        {SizeFromJson(item.at("from"), kMaxStates),
         reads.empty() ? std::nullopt : std::optional(reads.front()),
         SizeFromJson(item.at("to"), kMaxStates)});
  });
  return automaton;
}

struct Writer {
  const System& system;

  Json operator()(const Reversal&) const { return {{"technique", "reversal"}}; }
  Json operator()(const Addition& addition) const {
    return {{"technique", "addition"},
            {"derivations", Write(system, addition.derivations)}};
  }
  Json operator()(const Removal& removal) const {
    return {{"technique", "removal"},
            {"instances", removal.rules},
            {"conversions", Write(system, removal.conversions)}};
  }
  Json operator()(const Labelling& labelling) const {
    return {{"technique", "labelling"},
            {"labels", labelling.labels},
            {"diagrams", Write(system, labelling.diagrams)}};
  }
  Json operator()(const Orthogonality&) const {
    return {{"technique", "orthogonality"}};
  }
  Json operator()(const StrongClosure& closure) const {
    return {{"technique", "strong-closure"},
            {"valleys", Write(system, closure.valleys)}};
  }
  Json operator()(const DevelopmentClosure& closure) const {
    return {{"technique", "development-closure"},
            {"derivations", Write(system, closure.derivations)}};
  }
  Json operator()(const CriticalSteps& critical) const {
    const auto write = [&](const Equation& step) -> Json {
      return {{"left", WordToJson(system, step.left)},
              {"right", WordToJson(system, step.right)}};
    };
    const System relative = WithCriticalSteps(system, critical.steps);
    return {{"technique", "critical-steps"},
            {"labels", critical.labels},
            {"valleys", Write(system, critical.valleys)},
            {"steps", ListToJson(critical.steps, write)},
            {"termination", TerminationToJson(relative, critical.termination)}};
  }
  Json operator()(const NewmanEvidence& newman) const {
    return {{"technique", "critical-pairs"},
            {"evidence", NewmanToJson(system, newman)}};
  }
  Json operator()(const Separation& separation) const {
    return {{"technique", "separation"},
            {"conversion", ConversionToJson(system, separation.conversion)},
            {"first", Write(system, separation.first)},
            {"second", Write(system, separation.second)}};
  }
  Json operator()(const GrowthSeries&) const {
    return {{"technique", "growth-series"}};
  }
};

Reduction ReadReduction(const System& system, const Json& json) {
  const auto technique = json.at("technique").get<std::string>();
  if (technique == "reversal") return Reversal{};
  if (technique == "addition") {
    return Addition{ReadConversions(system, json, "derivations")};
  }
  if (technique == "removal") {
    return Removal{NumbersFromJson<RuleId>(json.at("instances"), "instances",
                                           system.rules.size()),
                   ReadConversions(system, json, "conversions")};
  }
  if (technique != "labelling") {
    RejectJson("'" + technique + "' is no reduction of confluence");
  }
  return Labelling{ReadLabels(json), ReadConversions(system, json, "diagrams")};
}

CriticalSteps ReadCriticalSteps(const System& system, const Json& json) {
  CriticalSteps critical;
  critical.labels = ReadLabels(json);
  critical.valleys = ReadConversions(system, json, "valleys");
  ForEachItem(json.at("steps"), "steps", [&](const Json& item) {
    critical.steps.push_back({WordFromJson(system, item.at("left")),
                              WordFromJson(system, item.at("right"))});
  });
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
  ForEachItem(json.at("reductions"), "reductions", [&](const Json& item) {
    evidence.reductions.push_back(confluence::ReadReduction(current, item));
    current =
        confluence::Reduce(std::move(current), evidence.reductions.back());
  });
  evidence.argument = confluence::ReadArgument(current, json.at("argument"));
  return evidence;
}

}  // namespace torc
