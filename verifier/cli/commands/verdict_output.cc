#include "verifier/cli/commands/verdict_output.h"

#include <sstream>
#include <utility>

#include "grammar/text/display.h"
#include "nlohmann/json.hpp"
#include "verifier/report/html/pages.h"
#include "verifier/report/report_json.h"
#include "verifier/report/report_text.h"

namespace torc {

Option VerdictOutput::BriefOption() {
  return {"--brief", &brief_, "Print the table of verdicts alone"};
}

absl::Status VerdictOutput::Check(bool is_shard) const {
  if (!is_shard || !html_.wanted()) return html_.Check();
  return absl::InvalidArgumentError(
      "--html: a shard has only some of the verdicts; give --html to merge");
}

absl::StatusOr<Exit> VerdictOutput::Write(
    const Console& console, std::vector<FileReport> files,
    std::vector<Judgement> judgements) const {
  auto next = judgements.begin();
  Exit exit = Exit::kDone;
  for (FileReport& file : files) {
    for (Judgement& judgement : file.judgements) {
      judgement = std::move(*next++);
      // A verdict that is not as expected is news, whatever else is unknown.
      if (judgement.AsExpected() || exit == Exit::kNo) continue;
      exit =
          judgement.verdict == Verdict::kUnknown ? Exit::kUndecided : Exit::kNo;
    }
  }
  Print(console, files);
  if (!html_.wanted()) return exit;
  absl::Status saved = html_.Write(pictures::VerifyPage(files));
  if (!saved.ok()) return saved;
  return exit;
}

void VerdictOutput::Print(const Console& console,
                          const std::vector<FileReport>& files) const {
  if (console.json) return console.PrintJson(ReportToJson(files));
  // A shard's names and sentences may hold anything.
  std::ostringstream text;
  PrintVerdicts(files, text);
  for (const FileReport& file : files) {
    for (const Judgement& judgement : file.judgements) {
      if (!brief_) PrintDetails(judgement, text);
    }
  }
  PrintTotals(files, text);
  console.out << DisplayableLines(text.view());
}

}  // namespace torc
