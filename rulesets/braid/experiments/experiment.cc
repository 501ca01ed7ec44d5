#include "rulesets/braid/experiments/experiment.h"

#include <ctime>

namespace torc::braid {

Estimate ShareOfTrials(std::span<const TrialRow> rows, std::size_t column,
                       double least) {
  double found = 0;
  for (const TrialRow& row : rows) found += row[column] >= least ? 1 : 0;
  return EstimateProportion(found, static_cast<double>(rows.size()));
}

double CpuTimer::Now() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) +
         1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace torc::braid
