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
  const auto write = [&](const Move& move) -> Json {
    return {{"instance", Index(move.rule)},
            {"forward", move.forward},
            {"to", WordToJson(system, move.to)}};
  };
  return {{"cyclic", conversion.shape == Shape::kCycle},
          {"start", WordToJson(system, conversion.start)},
          {"moves", ListToJson(conversion.moves, write)}};
}

Conversion ConversionFromJson(const System& system, const Json& json) {
  Conversion conversion;
  if (json.at("cyclic").get<bool>()) conversion.shape = Shape::kCycle;
  conversion.start = WordFromJson(system, json.at("start"));
  conversion.moves =
      ListFromJson(json.at("moves"), "moves", [&](const Json& move) {
        return Move{InstanceFromJson(system, move),
                    move.at("forward").get<bool>(),
                    WordFromJson(system, move.at("to"))};
      });
  return conversion;
}

}  // namespace torc::confluence
