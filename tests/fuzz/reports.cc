// Reports of verify and check, with all the evidence that the kernel takes.

#include <string>

#include "absl/strings/str_cat.h"
#include "grammar/text/json.h"
#include "nlohmann/json.hpp"
#include "tests/fuzz/commands.h"
#include "tests/fuzz/targets.h"
#include "verifier/cli/commands/commands.h"
#include "verifier/counterexamples/digest.h"

namespace torc::fuzz {
namespace {

// With the right checksum, so that changes reach the reader behind it.
std::string Resealed(std::string_view shard) {
  const nlohmann::ordered_json::json_pointer parts("/shard/parts");
  auto report = ParseJson({"input", std::string(shard)}, "a shard");
  if (!report.ok() || !report->contains(parts)) return std::string(shard);
  const nlohmann::json sorted = report->at(parts);
  (*report)["shard"]["checksum"] =
      absl::StrCat(absl::Hex(DigestOf(sorted.dump())[0]));
  return report->dump();
}

}  // namespace

bool Reports(std::string_view bytes) {
  if (bytes.find("\"shard\"") == std::string_view::npos)
    return Accepts(AllCommands(), "replay", {{"REPORT", {"-"}}}, bytes);
  std::string shards;
  for (const std::string_view shard : Parts(bytes))
    shards += Resealed(shard) + '\f';
  shards.pop_back();
  return AcceptsFiles(AllCommands(), "merge", {}, "REPORT", shards);
}

}  // namespace torc::fuzz
