#include "verifier/report/replay.h"

#include <optional>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "nlohmann/json.hpp"
#include "verifier/kernel/claims/witness.h"
#include "verifier/provers/claims/prover.h"
#include "verifier/queries/judge.h"
#include "verifier/report/report_json.h"

namespace torc {
namespace {

// The path of a place where the two differ. Fields may come in any order, and
// one that only one side has is passed over: releases may add fields.
std::optional<std::string> Difference(const Json& stored, const Json& derived) {
  if (stored.is_object() && derived.is_object()) {
    for (const auto& [key, value] : derived.items()) {
      if (!stored.contains(key)) continue;
      if (auto path = Difference(stored.at(key), value))
        return "." + key + *path;
    }
    return std::nullopt;
  }
  if (stored.is_array() && derived.is_array() &&
      stored.size() == derived.size()) {
    for (std::size_t i = 0; i < stored.size(); ++i) {
      if (auto path = Difference(stored[i], derived[i])) {
        return absl::StrCat("[", i, "]", *path);
      }
    }
    return std::nullopt;
  }
  return stored == derived ? std::nullopt : std::optional<std::string>("");
}

absl::Status ReplayWitness(const Claim& claim, const Json& stored,
                           bool must_be_unsplit, const Deadline& deadline) {
  Witness witness;
  absl::Status status = ReadJson([&] {
    witness = WitnessFromJson(claim, stored);
    if (!stored.contains("words")) RejectJson("the witness has no words");
    if (must_be_unsplit && !witness.unsplit) RejectJson("it is not unsplit");
  });
  if (status.ok()) status = CertifyWitness(claim, witness, deadline).status();
  if (!status.ok()) return status;
  // The words along the way are there for the reader, and must be right too.
  if (const auto path = Difference(stored, WitnessToJson(claim, witness))) {
    return absl::InvalidArgumentError("witness" + *path +
                                      " is not what the steps give");
  }
  return absl::OkStatus();
}

absl::Status ReplayVerdict(const Claim& claim, const Json& stored,
                           Prover& prover, const Deadline& deadline) {
  if (stored.at("verdict") == Name(Verdict::kProved)) {
    const Attempt attempt = prover.Prove(claim, deadline);
    if (attempt.theorem) return absl::OkStatus();
    return deadline.Passed()
               ? absl::DeadlineExceededError("time ran out; raise --time-limit")
               : absl::InvalidArgumentError("no proof: " + attempt.obstacle);
  }
  if (!stored.contains("witness"))
    return absl::InvalidArgumentError("no witness");
  absl::Status status =
      ReplayWitness(claim, stored.at("witness"), false, deadline);
  if (status.ok() && stored.contains("unsplit_witness")) {
    status = ReplayWitness(claim, stored.at("unsplit_witness"), true, deadline);
  }
  return status;
}

Replayed ReplayOne(const Json& stored, const FileReport& file, Prover& prover,
                   const Deadline& deadline) {
  Replayed replayed{stored.at("label"), stored.at("verdict"),
                    Replayed::Status::kRejected, ""};
  const Judgement* blank = FindClaim(file, stored);
  const Claim* claim = blank == nullptr ? nullptr : &blank->claim;
  if (claim == nullptr || Difference(stored, ClaimToJson(*claim))) {
    replayed.reason = "the rules make no such claim";
    return replayed;
  }
  replayed.title = Title(*claim);
  const Verdict verdict = VerdictFromJson(stored.at("verdict"));
  if (verdict == Verdict::kBounded || verdict == Verdict::kUnknown) {
    replayed.status = Replayed::Status::kSkipped;
    return replayed;
  }
  const absl::Status status = ReplayVerdict(*claim, stored, prover, deadline);
  replayed.reason = std::string(status.message());
  if (status.ok()) {
    replayed.status = Replayed::Status::kChecked;
  } else if (!absl::IsInvalidArgument(status)) {
    replayed.status = Replayed::Status::kUndecided;
  }
  return replayed;
}

}  // namespace

absl::StatusOr<std::vector<Replayed>> ReplayClaims(const Json& report,
                                                   const Library& plugins,
                                                   const Deadline& deadline) {
  std::vector<Replayed> replayed;
  std::string place = "not a report of verify or check";
  const absl::Status status = ReadJson([&] {
    const std::vector<FileReport> files = FilesFromJson(report, plugins, place);
    Prover prover;
    for (const Json& claim : report.at("claims")) {
      place = absl::StrFormat("claims[%d]", replayed.size());
      const std::size_t file = SizeFromJson(claim.at("file"), files.size());
      if (file == files.size()) RejectJson("there is no such file");
      replayed.push_back(ReplayOne(claim, files[file], prover, deadline));
    }
  });
  if (!status.ok()) {
    return absl::InvalidArgumentError(
        absl::StrCat(place, ": ", status.message()));
  }
  return replayed;
}

}  // namespace torc
