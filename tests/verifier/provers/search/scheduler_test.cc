// The scheduler, by a clock that only the jobs move.

#include "verifier/provers/search/scheduler.h"

#include <stdexcept>
#include <string>

#include "doctest/doctest.h"
#include "tbb/task_arena.h"

namespace torc {
namespace {

thread_local double test_seconds = 0;

struct NamedJob : Schedulable {
  char name = ' ';
  double slice = 1;  // In seconds.
  int slices_left = 1000;
};

class Schedule {
 public:
  NamedJob& Add(char name) {
    NamedJob& job = scheduler_.Add();
    job.name = name;
    return job;
  }

  // The names of the jobs that have the next `slices` slices.
  std::string Run(std::size_t slices, int threads = 1) {
    const auto slice = [](NamedJob& job, const Deadline&) {
      if (job.slices_left == 0) throw std::logic_error("no slice is left");
      test_seconds += job.slice;
      job.finished = --job.slices_left == 0;
    };
    std::string order;
    tbb::task_arena(threads).execute([&] {
      scheduler_.Run(deadline, slice, [&](const NamedJob& job) {
        order += job.name;
        return order.size() < slices;
      });
    });
    return order;
  }

  Deadline deadline;

 private:
  Scheduler<NamedJob> scheduler_{[] { return test_seconds; }};
};

TEST_CASE("the job that has had the least time goes next") {
  Schedule schedule;
  schedule.Add('a').slice = 3;
  schedule.Add('b');
  CHECK(schedule.Run(9) == "abbbabbba");
}

TEST_CASE("time is given out in proportion to the shares") {
  Schedule schedule;
  schedule.Add('a');
  schedule.Add('b').share = 2;
  CHECK(schedule.Run(9) == "babbabbab");
}

TEST_CASE("a job that is added late is owed nothing") {
  Schedule schedule;
  schedule.Add('a');
  CHECK(schedule.Run(5) == "aaaaa");
  schedule.Add('b');
  CHECK(schedule.Run(4) == "baba");
}

TEST_CASE(
    "the run ends when every job has finished, on any number of threads") {
  for (const int threads : {1, tbb::this_task_arena::max_concurrency()}) {
    Schedule schedule;
    schedule.Add('a').slices_left = 200;
    schedule.Add('b').slices_left = 3;
    std::string order = schedule.Run(1000, threads);
    std::ranges::sort(order);
    CHECK(order == std::string(200, 'a') + "bbb");
  }
}

TEST_CASE("no slice starts after the deadline") {
  Schedule schedule;
  schedule.Add('a');
  schedule.deadline = Deadline().OrWhen(
      [end = test_seconds + 3] { return test_seconds >= end; });
  CHECK(schedule.Run(9) == "aaa");
}

TEST_CASE("a job that throws leaves no thread waiting") {
  Schedule schedule;
  schedule.Add('a').slices_left = 0;
  CHECK_THROWS_AS(schedule.Run(9, tbb::this_task_arena::max_concurrency()),
                  std::logic_error);
}

}  // namespace
}  // namespace torc
