#include "verifier/provers/search/scheduler.h"

#include <chrono>
#include <cstddef>

#include "tbb/global_control.h"
#include "tbb/task_arena.h"
#include "tbb/task_group.h"

namespace torc {

double SteadySeconds() {
  const auto now = std::chrono::steady_clock::now();
  return std::chrono::duration<double>(now.time_since_epoch()).count();
}

void RunOnAllThreads(absl::FunctionRef<void()> work) {
  const std::size_t threads =
      std::min<std::size_t>(tbb::this_task_arena::max_concurrency(),
                            tbb::global_control::active_value(
                                tbb::global_control::max_allowed_parallelism));
  tbb::task_group workers;
  for (std::size_t i = 1; i < threads; ++i) workers.run(work);
  workers.run_and_wait(work);
}

}  // namespace torc
