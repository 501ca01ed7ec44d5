// `torc braid experiment cipher`, with libbraiding on the same braids. That
// library is under the GPL, so this is a program of its own.
//
//   build/bin/tests_bench_cipher [PLOT.svg]

#include <iostream>
#include <utility>
#include <vector>

#include "rulesets/braid/experiments/cipher_speed.h"
#include "rulesets/braid/experiments/trials.h"
#include "rulesets/plugin/output_file.h"
#include "tests/libbraiding/cipher_peer.h"

namespace torc::braid {
namespace {

absl::Status CompareCiphers(const char* svg) {
  const ExperimentSettings settings = {.repeats = 20};
  const auto experiment =
      MakeCipherComparison(settings, {"libbraiding", LibbraidingProducts});
  const JournalHeader header = {
      "cipher", 1, settings, experiment->Trials(), experiment->Columns(), {}};
  FinishedTrials finished;
  absl::Status status = RunTrials(
      *experiment, header, {std::cin, std::cout, std::cerr, false, false, {}},
      nullptr, finished);
  if (!status.ok()) return status;
  std::vector<TrialRow> rows;
  rows.reserve(finished.size());
  for (auto& [index, row] : finished) rows.push_back(std::move(row));
  const Findings findings = experiment->Summarize(rows);
  for (const FindingsTable& table : findings.tables) {
    std::cout << TableText(table) << '\n';
  }
  return svg == nullptr ? status : ReplaceFile(svg, PlotsSvg(findings.plots));
}

}  // namespace
}  // namespace torc::braid

int main(int argc, char** argv) {
  if (argc > 2 || (argc == 2 && argv[1][0] == '-')) {
    std::cerr << "usage: tests_bench_cipher [PLOT.svg]\n";
    return 2;
  }
  const absl::Status status = torc::braid::CompareCiphers(argv[1]);
  if (!status.ok()) std::cerr << status.message() << '\n';
  return status.ok() ? 0 : 1;
}
