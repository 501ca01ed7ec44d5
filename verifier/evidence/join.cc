#include "verifier/evidence/join.h"

#include <cstdint>
#include <limits>
#include <string>

#include "nlohmann/json.hpp"

namespace torc {
namespace {

struct MoveWriter {
  Json operator()(const moves::Close& /*move*/) const {
    return {{"move", "close"}};
  }
  Json operator()(const moves::Step& move) const {
    return {{"move", "step"},
            {"side", move.side},
            {"redex", RedexToJson(system, move.redex)}};
  }
  Json operator()(const moves::Swap& move) const {
    return {{"move", "swap"}, {"side", move.side}, {"at", move.start}};
  }
  Json operator()(const moves::Slide& move) const {
    Json lemmas = Json::array();
    for (const std::vector<Redex>& lemma : move.lemmas) {
      Json& steps = lemmas.emplace_back(Json::array());
      for (const Redex& step : lemma)
        steps.push_back(RedexToJson(system, step));
    }
    return {{"move", "slide"},
            {"side", move.side},
            {"at", move.start},
            {"length", move.length},
            {"rightward", move.rightward},
            {"lemmas", lemmas}};
  }
  Json operator()(const moves::Split& move) const {
    return {{"move", "split"},
            {"variable", move.variable},
            {"at_end", move.at_end}};
  }
  Json operator()(const moves::Compare& move) const {
    return {{"move", "compare"},
            {"side", move.side},
            {"redex", RedexToJson(system, move.redex)},
            {"branch", move.branch}};
  }
  Json operator()(const moves::Equate& move) const {
    return {{"move", "equate"}, {"assumption", move.assumption}};
  }

  const System& system;
};

const Json& ListOfMoves(const Json& json) {
  if (!json.is_array()) RejectJson("expected an array of moves or steps");
  // NOLINTNEXTLINE(bugprone-return-const-ref-from-parameter)
  return json;
}

Move MoveFromJson(const System& system, const Json& json) {
  const auto number = [&](const char* key) {
    return SizeFromJson(json.at(key),
                        std::numeric_limits<std::uint32_t>::max());
  };
  const auto kind = json.at("move").get<std::string>();
  if (kind == "close") return moves::Close();
  if (kind == "equate") return moves::Equate{number("assumption")};
  if (kind == "split") {
    return moves::Split{number("variable"), json.at("at_end").get<bool>()};
  }
  if (kind == "swap") return moves::Swap{number("side"), number("at")};
  if (kind == "step") {
    return moves::Step{number("side"), RedexFromJson(system, json.at("redex"))};
  }
  if (kind == "compare") {
    const std::size_t branch = number("branch");
    return moves::Compare{number("side"),
                          RedexFromJson(system, json.at("redex")), branch};
  }
  if (kind != "slide") RejectJson("'" + kind + "' is not a move");
  moves::Slide slide{number("side"),
                     number("at"),
                     number("length"),
                     json.at("rightward").get<bool>(),
                     {}};
  for (const Json& lemma : ListOfMoves(json.at("lemmas"))) {
    std::vector<Redex>& steps = slide.lemmas.emplace_back();
    for (const Json& step : ListOfMoves(lemma)) {
      steps.push_back(RedexFromJson(system, step));
    }
  }
  return slide;
}

}  // namespace

Json JoinToJson(const System& system, const JoinEvidence& evidence) {
  Json json = Json::array();
  for (const Move& move : evidence) {
    json.push_back(std::visit(MoveWriter{system}, move));
  }
  return json;
}

JoinEvidence JoinFromJson(const System& system, const Json& json) {
  JoinEvidence evidence;
  for (const Json& move : ListOfMoves(json)) {
    evidence.push_back(MoveFromJson(system, move));
  }
  return evidence;
}

}  // namespace torc
