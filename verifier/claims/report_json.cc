#include "verifier/claims/report_json.h"

#include <algorithm>
#include <array>
#include <limits>
#include <string>
#include <string_view>

#include "nlohmann/json.hpp"
#include "verifier/claims/runs.h"
#include "verifier/kernel/witness.h"
#include "verifier/search/examiner.h"

namespace torc {
namespace {

// In the order of Witness::Kind.
constexpr std::array<std::string_view, 7> kWitnessKinds = {
    "unsound", "loop", "endless", "fork", "apart", "merged", "identity"};

Json ParamsToJson(const Params& params) {
  Json json = Json::object();
  for (const auto& [name, value] : params) json[name] = value;
  return json;
}

Json SearchedToJson(const Claim& claim, const Searched& searched) {
  Json families = Json::array();
  std::uint64_t cases = searched.other_cases;
  for (const Family& family : searched.families) {
    Json lengths = Json::array();
    for (const Tally& tally : family.tallies) {
      cases += tally.words;
      Json& row = lengths.emplace_back(Json{{"length", tally.length},
                                            {"words", tally.words},
                                            {"failures", tally.failures},
                                            {"sampled", tally.sampled},
                                            {"complete", tally.complete}});
      if (Decides(claim)) row["classes"] = tally.classes;
    }
    families.push_back({{"name", family.name}, {"lengths", lengths}});
  }
  return {{"cases", cases},
          {"families", families},
          {"other_cases", searched.other_cases},
          {"longest", searched.longest}};
}

Json JudgementToJson(const Judgement& judgement, std::size_t file) {
  const Claim& claim = judgement.claim;
  const Findings& findings = judgement.findings;
  Json json = ClaimToJson(claim);
  json["file"] = file;
  json["verdict"] = Name(judgement.verdict);
  json["expected"] = claim.expected ? Json(Name(*claim.expected)) : Json();
  json["as_expected"] = judgement.AsExpected();
  json["method"] = judgement.method;
  json["facts"] = judgement.facts;
  if (findings.witness)
    json["witness"] = WitnessToJson(claim, *findings.witness);
  if (findings.unsplit) {
    json["unsplit_witness"] = WitnessToJson(claim, *findings.unsplit);
  }
  if (judgement.verdict != Verdict::kProved && !judgement.obstacle.empty()) {
    json["obstacle"] = judgement.obstacle;
  }
  if (judgement.verdict == Verdict::kUnknown) json["limit"] = judgement.limit;
  json["searched"] = SearchedToJson(claim, findings.searched);
  return json;
}

}  // namespace

Json ClaimToJson(const Claim& claim) {
  return {{"label", claim.label},
          {"property", Name(claim.property)},
          {"strategy", claim.strategy ? Json(*claim.strategy) : Json()},
          {"params", ParamsToJson(claim.system->params)},
          {"statement", claim.statement}};
}

Json ReportToJson(const std::vector<FileReport>& reports) {
  Json claims = Json::array();
  Json files = Json::array();
  for (const FileReport& report : reports) {
    for (const Judgement& judgement : report.judgements) {
      claims.push_back(JudgementToJson(judgement, files.size()));
    }
    Json sources = Json::array();
    for (const Source& source : report.file.sources()) {
      sources.push_back({{"name", source.name}, {"text", source.text}});
    }
    files.push_back(
        {{"params", ParamsToJson(report.overrides)}, {"sources", sources}});
  }
  return {{"format", kReportFormat}, {"claims", claims}, {"files", files}};
}

Json WitnessToJson(const Claim& claim, const Witness& witness) {
  const System& system = *claim.system;
  Json json = {
      {"kind", kWitnessKinds.at(static_cast<std::size_t>(witness.kind))},
      {"words", Json::array()}};
  for (const Word& word : InputWords(claim, witness)) {
    json["words"].push_back(WordToJson(system, word));
  }
  if (witness.kind == Witness::Kind::kEndless) {
    json["loop"] = TerminationToJson(system, {{}, witness.endless}).at("loop");
  } else if (witness.kind == Witness::Kind::kIdentity) {
    json["instance"] = witness.identity;
    json["indices"] = claim.identities[witness.identity].indices;
    Json& values = json["values"] = Json::array();
    for (const Word& value : witness.values)
      values.push_back(WordToJson(system, value));
  } else {
    Json& runs = json["runs"] = Json::array();
    for (const Run& run : witness.runs) {
      runs.push_back(RunToJson(system, StrategyOf(claim).shape, run));
    }
    if (witness.unsplit) json["unsplit"] = true;
  }
  if (witness.kind == Witness::Kind::kApart && IsAboutConjugacy(claim)) {
    json["conjugator"] = witness.conjugator;
  }
  return json;
}

Witness WitnessFromJson(const Claim& claim, const Json& json) {
  const System& system = *claim.system;
  const auto* kind = std::find(kWitnessKinds.begin(), kWitnessKinds.end(),
                               json.at("kind").get<std::string>());
  if (kind == kWitnessKinds.end()) RejectJson("no witness is of this kind");
  Witness witness;
  witness.kind = static_cast<Witness::Kind>(kind - kWitnessKinds.begin());
  if (witness.kind == Witness::Kind::kEndless) {
    witness.endless =
        *TerminationFromJson(system, {{"loop", json.at("loop")}}).loop;
  } else if (witness.kind == Witness::Kind::kIdentity) {
    witness.identity =
        SizeFromJson(json.at("instance"), claim.identities.size());
    for (const Json& value : json.at("values")) {
      witness.values.push_back(WordFromJson(system, value));
    }
  } else {
    for (const Json& run : json.at("runs")) {
      witness.runs.push_back(RunFromJson(system, run));
    }
    witness.unsplit = json.value("unsplit", false);
  }
  if (witness.kind == Witness::Kind::kApart && IsAboutConjugacy(claim)) {
    for (const Json& generator : json.at("conjugator")) {
      if (!generator.is_number_integer())
        RejectJson("a generator is no integer");
      witness.conjugator.push_back(generator.get<Generator>());
    }
  }
  return witness;
}

}  // namespace torc
