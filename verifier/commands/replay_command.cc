// `torc replay`: checks a saved report again.

#include <algorithm>
#include <array>
#include <iterator>
#include <memory>
#include <string>
#include <vector>

#include "absl/strings/str_format.h"
#include "grammar/text/encoding.h"
#include "grammar/text/limits.h"
#include "nlohmann/json.hpp"
#include "rulesets/command/command.h"
#include "rulesets/library/library.h"
#include "verifier/claims/replay.h"
#include "verifier/commands/check_report.h"

namespace torc {
namespace {

absl::StatusOr<Json> ParseReport(const Source& source) {
  Json report;
  bool too_deep = false;
  try {
    report =
        Json::parse(source.text, [&](int depth, Json::parse_event_t, Json&) {
          too_deep |= static_cast<std::size_t>(depth) > limits::kNesting;
          return !too_deep;
        });
  } catch (const Json::parse_error& error) {
    // The library's message gives the place first, in its own way.
    const std::string message = error.what();
    return ErrorAt(source, std::min(error.byte - 1, source.text.size()),
                   "expected a report in JSON" +
                       message.substr(message.find(": ")).substr(0, 200));
  } catch (const Json::exception&) {
    return absl::InvalidArgumentError(source.name + ": a number is too large");
  }
  if (!too_deep) return report;
  return absl::InvalidArgumentError(absl::StrFormat(
      "%s: nested deeper than the limit of %d", source.name, limits::kNesting));
}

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
        path_ == "-" ? Source{"standard input",
                              {std::istreambuf_iterator<char>(console.in), {}}}
                     : ReadSource(path_);
    if (source.ok()) source = Decode(*std::move(source));
    if (!source.ok()) return source.status();
    const absl::StatusOr<Json> report = ParseReport(*source);
    if (!report.ok()) return report.status();
    absl::StatusOr<Exit> exit = IsCheckReport(*report)
                                    ? ReplayCheckReport(*report, console)
                                    : ReplayVerifyReport(*report, console);
    if (exit.ok()) return exit;
    return absl::Status(
        exit.status().code(),
        source->name + ": " + std::string(exit.status().message()));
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
      console.out << absl::StrFormat(
          "%-9s  %-7s  %s%s%s\n", kStatuses.at(status), claim.verdict,
          claim.title, claim.reason.empty() ? "" : ": ", claim.reason);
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
