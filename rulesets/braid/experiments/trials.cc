#include "rulesets/braid/experiments/trials.h"

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <random>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "rulesets/plugin/progress.h"
#include "tbb/parallel_for.h"
#include "tbb/task_arena.h"

namespace torc::braid {
namespace {

// The standard fixes what seed_seq gives.
Random TrialRandom(std::uint64_t seed, std::uint64_t index) {
  std::seed_seq sequence{seed, seed >> 32, index, index >> 32};
  return Random(sequence);
}

}  // namespace

absl::Status RunTrials(const Experiment& experiment,
                       const JournalHeader& header, const Console& console,
                       Journal* journal, FinishedTrials& finished) {
  std::vector<std::size_t> waiting;
  for (std::size_t index = 0; index < header.trials; ++index) {
    if (header.shard.Owns(index) && !finished.contains(index)) {
      waiting.push_back(index);
    }
  }
  const std::size_t total = finished.size() + waiting.size();
  Progress progress(console);
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  const Deadline deadline = console.deadline.OrWhen(failed);
  std::mutex mutex;  // Guards `status`, `journal` and `finished`.
  absl::Status status;

  const auto work = [&] {
    for (std::size_t i = next++; i < waiting.size() && !deadline.Passed();
         i = next++) {
      const std::size_t index = waiting[i];
      Trial trial{index, TrialRandom(header.settings.seed, index), deadline};
      absl::StatusOr<TrialRow> row = experiment.Run(trial);
      const std::lock_guard lock(mutex);
      if (deadline.Passed()) return;
      if (!row.ok() || !RowFits(*row, header.columns)) {
        status = absl::InternalError(absl::StrFormat(
            "trial %d of %s failed: %s", index, header.experiment,
            row.ok() ? "its row does not fit the columns"
                     : row.status().message()));
      } else if (journal != nullptr) {
        status = journal->Append(index, *row);
      }
      failed = !status.ok();
      if (failed) return;
      finished.emplace(index, *std::move(row));
      progress.Show(absl::StrFormat("%s: %d of %d trials", header.experiment,
                                    finished.size(), total));
    }
  };
  // An arena of one keeps a trial's own parallel loops on its thread.
  tbb::parallel_for(0, tbb::this_task_arena::max_concurrency(),
                    [&](int) { tbb::task_arena(1).execute(work); });

  if (!status.ok() || finished.size() == total) return status;
  return absl::DeadlineExceededError(absl::StrFormat(
      "stopped after %d of %d trials; %s%s", finished.size(), total,
      deadline.SecondsLeft() > 0 ? "" : "--time-limit raises the limit, and ",
      journal != nullptr ? "the same command goes on from the journal"
                         : "--journal keeps the finished trials"));
}

}  // namespace torc::braid
