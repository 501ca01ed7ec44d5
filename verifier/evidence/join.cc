#include "verifier/evidence/join.h"

#include <cstdint>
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
    const auto steps = [&](const std::vector<Redex>& lemma) {
      return ListToJson(lemma, RedexToJson, system);
    };
    return {{"move", "slide"},
            {"side", move.side},
            {"at", move.start},
            {"length", move.length},
            {"rightward", move.rightward},
            {"lemmas", ListToJson(move.lemmas, steps)}};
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

Move MoveFromJson(const System& system, const Json& json) {
  const auto number = [&](const char* key) {
    return SizeFromJson(json.at(key), UINT32_MAX);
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
  const auto steps = [&](const Json& lemma) {
    return ListFromJson(lemma, "a lemma", RedexFromJson, system);
  };
  return moves::Slide{number("side"), number("at"), number("length"),
                      json.at("rightward").get<bool>(),
                      ListFromJson(json.at("lemmas"), "lemmas", steps)};
}

}  // namespace

Json JoinToJson(const System& system, const JoinEvidence& evidence) {
  return ListToJson(evidence, [&](const Move& move) {
    return std::visit(MoveWriter{system}, move);
  });
}

JoinEvidence JoinFromJson(const System& system, const Json& json) {
  return ListFromJson(json, "moves", MoveFromJson, system);
}

}  // namespace torc
