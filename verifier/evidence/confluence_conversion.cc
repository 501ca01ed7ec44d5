#include "verifier/evidence/confluence_conversion.h"

#include <algorithm>
#include <cstddef>

#include "nlohmann/json.hpp"

namespace torc::confluence {

bool Conversion::IsDerivation() const {
  return std::ranges::all_of(moves, &Move::forward);
}

bool Conversion::IsValley() const {
  return std::ranges::is_partitioned(moves, &Move::forward);
}

Conversion Backwards(const Conversion& conversion) {
  const std::vector<Move>& moves = conversion.moves;
  Conversion turned{conversion.shape, conversion.end(), {}};
  for (std::size_t i = moves.size(); i-- > 0;) {
    turned.moves.push_back({moves[i].rule, !moves[i].forward,
                            i == 0 ? conversion.start : moves[i - 1].to});
  }
  return turned;
}

Conversion Concatenate(Conversion first, const Conversion& second) {
  first.moves.insert(first.moves.end(), second.moves.begin(),
                     second.moves.end());
  return first;
}

Json ConversionToJson(const System& system, const Conversion& conversion) {
  Json moves = Json::array();
  for (const Move& move : conversion.moves) {
    Json& entry = moves.emplace_back();
    entry["instance"] = Index(move.rule);
    entry["forward"] = move.forward;
    entry["to"] = WordToJson(system, move.to);
  }
  Json json;
  json["cyclic"] = conversion.shape == Shape::kCycle;
  json["start"] = WordToJson(system, conversion.start);
  json["moves"] = std::move(moves);
  return json;
}

Conversion ConversionFromJson(const System& system, const Json& json) {
  Conversion conversion;
  if (json.at("cyclic").get<bool>()) conversion.shape = Shape::kCycle;
  conversion.start = WordFromJson(system, json.at("start"));
  for (const Json& move : json.at("moves").get_ref<const Json::array_t&>()) {
    if (system.rules.empty()) RejectJson("there is no rule to take a step by");
    const std::size_t rule =
        SizeFromJson(move.at("instance"), system.rules.size() - 1);
    conversion.moves.push_back({static_cast<RuleId>(rule),
                                move.at("forward").get<bool>(),
                                WordFromJson(system, move.at("to"))});
  }
  return conversion;
}

}  // namespace torc::confluence
