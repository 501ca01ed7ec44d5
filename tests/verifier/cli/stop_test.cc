// The field that every command's JSON has for a limit.

#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "tests/driver/torc.h"
#include "tests/support/files.h"

namespace torc::testing {
namespace {

// The output must be one JSON value, and the status 3 if it names a limit.
std::string StoppedBy(std::vector<std::string> line,
                      const std::string& input = "") {
  line.emplace_back("--json");
  const Transcript run = Torc(line, input);
  const auto json = nlohmann::json::parse(run.out);
  if (json.contains("stopped_by")) CHECK(run.status == 3);
  return json.value("stopped_by", "nothing");
}

TEST_CASE("stopped_by names the limit that ended a command") {
  const ScratchFolder folder;
  const std::string grows =
      folder.Write("grows.rules", "letters a b  rule a -> b a");
  const std::string braids =
      folder.Write("braids.rules", "letters a b  equation b a b = a b a");
  CHECK(StoppedBy({"reduce", grows, "a", "--max-steps", "3"}) == "steps");
  CHECK(StoppedBy({"reduce", grows, "a", "--max-letters", "3"}) == "letters");
  CHECK(StoppedBy({"reduce", grows, "a", "--graph", "--max-nodes", "3"}) ==
        "nodes");
  CHECK(StoppedBy({"equal", grows, "a", "b", "--max-steps", "3"}) == "steps");
  CHECK(StoppedBy({"equal", braids, "a", "b", "--time-limit", "0"}) == "time");
  CHECK(StoppedBy({"count", braids, "--time-limit", "0"}) == "time");
  CHECK(StoppedBy({"complete", braids, "--max-rules", "5"}) == "rules");
  CHECK(StoppedBy({"pairs", "braid/wn", "--max-pairs", "1"}) == "pairs");
  CHECK(StoppedBy({"pairs", "braid/wn", "--time-limit", "0"}) == "time");
  CHECK(StoppedBy({"check", "braid/wn", "--time-limit", "0"}) == "time");
  CHECK(StoppedBy({"verify", "braid/b3", "--time-limit", "0"}) == "time");
  CHECK(StoppedBy({"verify", "braid/b3", "--shard", "1/2", "--time-limit",
                   "0"}) == "time");
  CHECK(StoppedBy(
            {"replay", "-", "--time-limit", "0"},
            Torc({"verify", "braid/b3", "--json", "--effort", "0.01"}).out) ==
        "time");
}

TEST_CASE("stopped_by is absent where no limit was met") {
  const ScratchFolder folder;
  const std::string loops =
      folder.Write("loops.rules", "letters a b  rule a -> b  rule b -> a");
  CHECK(StoppedBy({"reduce", loops, "a"}) == "nothing");
  CHECK(StoppedBy({"equal", "general/both-ends", "--cyclic", "ab", "a"}) ==
        "nothing");
  for (const char* command :
       {"count", "complete", "pairs", "check", "verify"}) {
    CHECK(StoppedBy({command, "general/free"}) == "nothing");
  }
}

TEST_CASE("merge keeps the limit that a shard met") {
  const ScratchFolder folder;
  const std::string rules =
      folder.Write("grows.rules",
                   "letters a b  rule a -> b a  strategy s = repeat any; any\n"
                   "claim: terminates by s");
  std::vector<std::string> line = {
      "verify", rules, "--no-proofs", "--max-steps", "1", "--effort", "0.01"};
  CHECK(StoppedBy(line) == "steps");
  line.insert(line.end(), {"--shard", "1/1"});
  CHECK(StoppedBy({"merge", "-"}, Torc(line).out) == "steps");
}

}  // namespace
}  // namespace torc::testing
