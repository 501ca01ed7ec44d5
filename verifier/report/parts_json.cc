#include "verifier/report/parts_json.h"

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/escaping.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "nlohmann/json.hpp"
#include "verifier/kernel/claims/witness.h"
#include "verifier/report/report_json.h"

namespace torc {
namespace {

constexpr std::size_t kPairingBytes = 6 * sizeof(std::uint64_t);

// Six little-endian numbers each, in Base64.
std::string EncodePairings(const std::vector<Pairing>& pairings) {
  std::string bytes;
  bytes.reserve(pairings.size() * kPairingBytes);
  for (const auto& [group, outcome, first, words] : pairings) {
    for (const std::uint64_t number :
         {group[0], group[1], outcome[0], outcome[1], first, words}) {
      for (int shift = 0; shift < 64; shift += 8) {
        bytes.push_back(static_cast<char>(number >> shift));
      }
    }
  }
  return absl::Base64Escape(bytes);
}

std::vector<Pairing> DecodePairings(const std::string& text) {
  std::string bytes;
  if (!absl::Base64Unescape(text, &bytes) ||
      bytes.size() % kPairingBytes != 0) {
    RejectJson("'pairings' is damaged");
  }
  std::vector<Pairing> pairings(bytes.size() / kPairingBytes);
  auto next = bytes.begin();
  for (Pairing& pairing : pairings) {
    auto& [group, outcome, first, words] = pairing;
    for (std::uint64_t* number :
         {&group.front(), &group.back(), &outcome.front(), &outcome.back(),
          &first, &words}) {
      for (int shift = 0; shift < 64; shift += 8) {
        *number |= std::uint64_t{static_cast<unsigned char>(*next++)} << shift;
      }
    }
  }
  return pairings;
}

Json BlockResultToJson(const BlockResult& result) {
  Json json = TallyToJson(result.tally);
  json["blocks"] = result.blocks;
  json["basis"] = absl::StrCat(absl::Hex(result.basis));
  if (result.first_fork) json["first_fork"] = *result.first_fork;
  if (result.first_loop) json["first_loop"] = *result.first_loop;
  json["pairings"] = EncodePairings(result.pairings);
  return json;
}

BlockResult BlockResultFromJson(const Json& json) {
  BlockResult result;
  result.tally = TallyFromJson(json);
  result.blocks = CountFromJson(json.at("blocks"));
  if (!absl::SimpleHexAtoi(json.at("basis").get<std::string>(),
                           &result.basis)) {
    RejectJson("'basis' is damaged");
  }
  if (json.contains("first_fork")) {
    result.first_fork = CountFromJson(json.at("first_fork"));
  }
  if (json.contains("first_loop")) {
    result.first_loop = CountFromJson(json.at("first_loop"));
  }
  result.pairings =
      DecodePairings(json.at("pairings").get_ref<const std::string&>());
  return result;
}

}  // namespace

Json PartsToJson(const Claim& claim, const Parts& parts) {
  Json json = {{"surveys", Json::object()}, {"passes", Json::object()}};
  for (const auto& [name, result] : parts.blocks) {
    json["surveys"][name] = BlockResultToJson(result);
  }
  for (const auto& [name, pass] : parts.passes) {
    Json& stored = json["passes"][name] = {{"cases", pass.cases},
                                           {"longest", pass.longest},
                                           {"met_limit", pass.met_limit}};
    if (pass.witness) stored["witness"] = WitnessToJson(claim, *pass.witness);
  }
  return json;
}

void AddPartsFromJson(const Claim& claim, const Json& json, Parts& parts) {
  for (const auto& [name, stored] : json.at("surveys").items()) {
    const BlockResult result = BlockResultFromJson(stored);
    BlockResult& all = parts.blocks[name];
    if (all.blocks > 0 && all.basis != result.basis) {
      RejectJson("another version of torc searched this");
    }
    all.Absorb(result);
  }
  for (const auto& [name, stored] : json.at("passes").items()) {
    RandomPass pass = {CountFromJson(stored.at("cases")),
                       CountFromJson(stored.at("longest")),
                       stored.at("met_limit"), std::nullopt};
    if (stored.contains("witness")) {
      pass.witness = WitnessFromJson(claim, stored.at("witness"));
      // The search goes on from it, and takes its runs to be valid.
      const absl::Status status = CertifyWitness(claim, *pass.witness).status();
      if (!status.ok()) RejectJson(std::string(status.message()));
      if (pass.witness->runs.empty()) RejectJson("the witness has no run");
    }
    parts.passes[name] = std::move(pass);
  }
}

}  // namespace torc
