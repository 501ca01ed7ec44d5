// `torc replay`: checks a saved report again.

#include <array>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "grammar/text/display.h"
#include "grammar/text/files.h"
#include "grammar/text/json.h"
#include "nlohmann/json.hpp"
#include "rulesets/library/library.h"
#include "rulesets/plugin/command.h"
#include "verifier/cli/commands/check_report.h"
#include "verifier/report/replay.h"

namespace torc {
namespace {

class ReplayCommand : public Command {
 public:
  Usage Describe() override {
    return {
        "replay",
        "Check a saved report again, with nothing else at hand",
        "torc verify braid/b3 --json | torc replay -",
        {Option("REPORT", &path_,
                "What verify --json or check --json wrote; - is standard input")
             .Required()}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    absl::StatusOr<Source> source =
        path_ == "-" ? ReadStream(console.in, "stdin") : ReadSource(path_);
    if (!source.ok()) return source.status();
    const std::string name = source->name;
    const absl::StatusOr<Json> report =
        ParseJson(*std::move(source), "a report");
    if (!report.ok()) return report.status();
    absl::StatusOr<Exit> exit = IsCheckReport(*report)
                                    ? ReplayCheckReport(*report, console)
                                    : ReplayVerifyReport(*report, console);
    if (exit.ok()) return exit;
    return absl::Status(exit.status().code(),
                        name + ": " + std::string(exit.status().message()));
  }

 private:
  static absl::StatusOr<Exit> ReplayVerifyReport(const Json& report,
                                                 const Console& console) {
    // In the order of Replayed::Status.
    constexpr std::array<const char*, 4> kStatuses = {"checked", "rejected",
                                                      "undecided", "skipped"};
    const auto replayed =
        ReplayClaims(report, StandardLibrary(), console.deadline);
    if (!replayed.ok()) return replayed.status();
    std::array<std::size_t, 4> counts = {};
    Json claims = Json::array();
    for (const Replayed& claim : *replayed) {
      const auto status = static_cast<std::size_t>(claim.status);
      ++counts.at(status);
      claims.push_back({{"title", claim.title},
                        {"verdict", claim.verdict},
                        {"status", kStatuses.at(status)},
                        {"reason", claim.reason}});
      if (console.json) continue;
      // A line break in the report must not forge a line of this list.
      console.out << Displayable(absl::StrFormat(
                         "%-9s  %-7s  %s%s%s", kStatuses.at(status),
                         claim.verdict, claim.title,
                         claim.reason.empty() ? "" : ": ", claim.reason))
                  << '\n';
    }
    const auto [checked, rejected, undecided, skipped] = counts;
    if (console.json) {
      console.PrintJson(
          {{"ok", rejected + undecided == 0}, {"claims", claims}});
    } else {
      console.out << absl::StrFormat(
          "%d checked, %d rejected, %d undecided, %d with nothing to check.\n",
          checked, rejected, undecided, skipped);
    }
    if (rejected > 0) return Exit::kNo;
    return undecided > 0 ? Exit::kUndecided : Exit::kDone;
  }

  std::string path_;
};

}  // namespace

std::unique_ptr<Command> MakeReplayCommand() {
  return std::make_unique<ReplayCommand>();
}

}  // namespace torc
