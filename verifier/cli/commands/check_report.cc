#include "verifier/cli/commands/check_report.h"

#include <cstdint>
#include <optional>
#include <ostream>
#include <utility>

#include "absl/strings/str_cat.h"
#include "grammar/formats/load.h"
#include "grammar/text/display.h"
#include "nlohmann/json.hpp"
#include "rulesets/library/library.h"
#include "verifier/kernel/confluence/confluence.h"
#include "verifier/kernel/termination/termination.h"
#include "verifier/provers/claims/prover.h"
#include "verifier/report/explain.h"

namespace torc {
namespace {

constexpr int kCheckFormat = 1;

template <typename Evidence>
Json WriteCheck(const RuleFile& file, const System& system, const char* check,
                Shape shape, const Decision<Evidence>& decision,
                Json (*write)(const System&, const Evidence&)) {
  Json report;
  report["format"] = kCheckFormat;
  report["check"] = check;
  report["cyclic"] = shape == Shape::kCycle;
  report["answer"] = AnswerName(AnswerOf(decision.theorem));
  if (decision.theorem) {
    report["method"] = decision.theorem->method();
    report["facts"] = Explain(*decision.theorem);
    report["evidence"] = write(system, decision.evidence);
  } else {
    report["tried"] = decision.tried;
  }
  report["params"] = system.params;
  report["sources"] = Json::array();
  for (const Source& source : file.sources()) {
    Json& entry = report["sources"].emplace_back();
    entry["name"] = source.name;
    entry["text"] = source.text;
  }
  return report;
}

// All of a report but its evidence and its prose.
struct CheckHeading {
  Property property = Property::kConfluent;
  Shape shape = Shape::kString;
  std::string answer;
  Params params;
  std::vector<Source> sources;
};

CheckHeading ReadCheckHeading(const Json& report) {
  if (report.at("format") != kCheckFormat) {
    RejectJson(absl::StrCat("this torc reads only format ", kCheckFormat));
  }
  CheckHeading heading;
  const auto check = report.at("check").get<std::string>();
  if (check == "termination") {
    heading.property = Property::kTerminates;
  } else if (check != "confluence") {
    RejectJson(R"("check" must be "confluence" or "termination")");
  }
  if (report.at("cyclic").get<bool>()) heading.shape = Shape::kCycle;
  heading.answer = report.at("answer").get<std::string>();
  if (heading.answer != "YES" && heading.answer != "NO" &&
      heading.answer != "MAYBE") {
    RejectJson(R"("answer" must be "YES", "NO" or "MAYBE")");
  }
  for (const auto& [name, value] :
       report.at("params").get_ref<const Json::object_t&>()) {
    if (!value.is_number_integer()) {
      RejectJson(absl::StrCat("the parameter ", name, " is no whole number"));
    }
    heading.params[name] = value.get<std::int64_t>();
  }
  for (const Json& entry :
       report.at("sources").get_ref<const Json::array_t&>()) {
    heading.sources.push_back({entry.at("name").get<std::string>(),
                               entry.at("text").get<std::string>()});
  }
  if (heading.sources.empty()) RejectJson(R"("sources" holds no rules)");
  return heading;
}

// Evidence that does not fit the rules is rejected like any that is wrong.
absl::StatusOr<Theorem> Recertify(const System& system,
                                  const CheckHeading& heading,
                                  const Json& report,
                                  const Deadline& deadline) {
  if (heading.property == Property::kTerminates) {
    TerminationEvidence evidence;
    absl::Status read = ReadJson(
        [&] { evidence = TerminationFromJson(system, report.at("evidence")); });
    if (!read.ok()) return read;
    return CertifyTermination(system, heading.shape, evidence, deadline);
  }
  ConfluenceEvidence evidence;
  absl::Status read = ReadJson(
      [&] { evidence = ConfluenceFromJson(system, report.at("evidence")); });
  if (!read.ok()) return read;
  if (!std::holds_alternative<confluence::GrowthSeries>(evidence.argument) ||
      !evidence.reductions.empty() || heading.shape != Shape::kString) {
    return CertifyConfluence(system, heading.shape, evidence, deadline);
  }
  Attempt attempt = ProveConfluentByGrowth(system, deadline);
  if (attempt.theorem) return *std::move(attempt.theorem);
  if (!deadline.Passed()) return absl::InvalidArgumentError(attempt.obstacle);
  return absl::DeadlineExceededError(
      "the proof was not derived again in time; --time-limit allows more");
}

Exit PrintReplay(const Console& console, const std::string& answer,
                 std::string_view status, const std::string& reason) {
  const bool ok = status != "rejected";
  if (console.json) {
    console.PrintJson({{"ok", ok},
                       {"answer", answer},
                       {"status", status},
                       {"reason", reason}});
  } else {
    console.out << status << "  " << answer << "  " << Displayable(reason)
                << '\n';
  }
  return ok ? Exit::kDone : Exit::kNo;
}

absl::Status RefuseEquationsAlone(const RuleFile& file, const System& system) {
  if (!system.rules.empty() || system.equations.empty()) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      absl::StrCat(file.name(), ": error: there are equations but no rules to ",
                   "check; torc complete turns them into rules"));
}

}  // namespace

absl::Status RefuseUncheckable(const RuleFile& file,
                               std::span<const Claim> claims) {
  for (const Claim& claim : claims) {
    if (claim.property == Property::kIdentity && !claim.strategy) continue;
    absl::Status fit = RefuseEquationsAlone(file, *claim.system);
    if (!fit.ok()) return fit;
  }
  return absl::OkStatus();
}

absl::Status RefuseUncheckable(const RuleFile& file, const System& system,
                               Property property) {
  absl::Status fit = RefuseEquationsAlone(file, system);
  if (!fit.ok()) return fit;
  if (property == Property::kTerminates) return absl::OkStatus();
  absl::Status strict = RefuseRelativeRules(system);
  if (strict.ok()) return strict;
  return absl::InvalidArgumentError(
      absl::StrCat(file.name(), ": error: ", strict.message(),
                   "; check --termination honours them"));
}

Answer AnswerOf(const std::optional<Theorem>& theorem) {
  if (!theorem) return Answer::kMaybe;
  return theorem->holds() ? Answer::kYes : Answer::kNo;
}

const char* AnswerName(Answer answer) {
  if (answer == Answer::kMaybe) return "MAYBE";
  return answer == Answer::kYes ? "YES" : "NO";
}

std::string Conclusion(const Theorem& theorem, Property property, Shape shape) {
  const char* yes =
      property == Property::kConfluent ? "are confluent" : "terminate";
  const char* no = property == Property::kConfluent ? "are not confluent"
                                                    : "do not terminate";
  return absl::StrCat("The rules ", theorem.holds() ? yes : no, " on ",
                      shape == Shape::kCycle ? "cyclic words" : "strings",
                      ". Method: ", theorem.method(), ".");
}

Json CheckReport(const RuleFile& file, const System& system, Shape shape,
                 const Decision<ConfluenceEvidence>& decision) {
  return WriteCheck(file, system, "confluence", shape, decision,
                    ConfluenceToJson);
}

Json CheckReport(const RuleFile& file, const System& system, Shape shape,
                 const Decision<TerminationEvidence>& decision) {
  return WriteCheck(file, system, "termination", shape, decision,
                    TerminationToJson);
}

bool IsCheckReport(const Json& report) {
  return report.is_object() && report.contains("check");
}

absl::StatusOr<Exit> ReplayCheckReport(const Json& report,
                                       const Console& console) {
  CheckHeading heading;
  const absl::Status read =
      ReadJson([&] { heading = ReadCheckHeading(report); });
  if (!read.ok()) {
    return absl::InvalidArgumentError(
        absl::StrCat("not a report of torc check: ", read.message()));
  }
  const auto file = Reload(heading.sources, StandardLibrary());
  if (!file.ok()) return file.status();
  const auto system = file->Instantiate(heading.params);
  if (!system.ok()) return system.status();
  const std::string& answer = heading.answer;
  if (answer == "MAYBE") {
    return PrintReplay(console, answer, "skipped",
                       "There is nothing to check.");
  }
  const absl::Status checkable =
      RefuseUncheckable(*file, **system, heading.property);
  const absl::StatusOr<Theorem> theorem =
      checkable.ok() ? Recertify(**system, heading, report, console.deadline)
                     : checkable;
  if (absl::IsDeadlineExceeded(theorem.status())) return theorem.status();
  if (!theorem.ok()) {
    return PrintReplay(console, answer, "rejected",
                       std::string(theorem.status().message()));
  }
  const std::string shown =
      Conclusion(*theorem, heading.property, heading.shape);
  if (answer == AnswerName(AnswerOf(*theorem))) {
    return PrintReplay(console, answer, "checked", shown);
  }
  return PrintReplay(console, answer, "rejected",
                     "The evidence shows the opposite. " + shown);
}

}  // namespace torc
