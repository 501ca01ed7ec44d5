#include "verifier/evidence/newman.h"

#include <cstdint>

#include "nlohmann/json.hpp"

namespace torc {

Json NewmanToJson(const System& system, const NewmanEvidence& evidence) {
  if (evidence.fork) {
    return {{"fork",
             Json::array({DerivationToJson(system, evidence.fork->left),
                          DerivationToJson(system, evidence.fork->right)})}};
  }
  Json joins = Json::array();
  for (const auto& [overlap, join] : evidence.joins) {
    joins.push_back(
        {{"overlap", overlap}, {"moves", JoinToJson(system, join)}});
  }
  return {{"termination", TerminationToJson(system, evidence.termination)},
          {"joins", joins}};
}

NewmanEvidence NewmanFromJson(const System& system, const Json& json) {
  NewmanEvidence evidence;
  if (json.contains("fork")) {
    const std::vector<Derivation> fork =
        ListFromJson(json.at("fork"), "a fork", DerivationFromJson, system);
    if (fork.size() != 2) RejectJson("a fork is an array of two derivations");
    evidence.fork = {fork[0], fork[1]};
    return evidence;
  }
  evidence.termination = TerminationFromJson(system, json.at("termination"));
  ForEachItem(json.at("joins"), "joins", [&](const Json& join) {
    const std::size_t overlap = SizeFromJson(join.at("overlap"), INT64_MAX);
    evidence.joins[overlap] = JoinFromJson(system, join.at("moves"));
  });
  return evidence;
}

}  // namespace torc
