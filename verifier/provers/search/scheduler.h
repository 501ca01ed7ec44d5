// Many jobs on a few cores, by weighted fair queueing.
//
// Each job runs in slices, and has a share of the time. Divide the time that a
// job has had by its share, and all can be read on one virtual clock. A thread
// that is free takes the job whose next slice would end first on that clock. A
// job that is added later starts at the present, and is owed nothing.

#ifndef TORC_VERIFIER_PROVERS_SEARCH_SCHEDULER_H_
#define TORC_VERIFIER_PROVERS_SEARCH_SCHEDULER_H_

#include <algorithm>
#include <atomic>
#include <concepts>
#include <condition_variable>
#include <list>
#include <mutex>

#include "absl/cleanup/cleanup.h"
#include "absl/functional/function_ref.h"
#include "rewrite/limits/deadline.h"

namespace torc {

// What the scheduler knows of a job.
struct Schedulable {
  static constexpr double kShortestSlice = 0.01;

  double share = 1;
  double joined = 0;  // The virtual time at which it was added.
  double seconds = 0;
  bool running = false;
  bool finished = false;

  // The virtual time at which its next slice would end.
  double Due() const { return joined + (seconds + kShortestSlice) / share; }
};

double SteadySeconds();
// Calls `work` on as many threads as oneTBB allows, and waits for all.
void RunOnAllThreads(absl::FunctionRef<void()> work);

template <std::derived_from<Schedulable> Job>
class Scheduler {
 public:
  explicit Scheduler(double (*clock)() = SteadySeconds) : clock_(clock) {}

  // During Run, only `record` may use these two. It may remove a job that is
  // not running.
  std::list<Job>& jobs() { return jobs_; }
  Job& Add() {
    jobs_.emplace_back().joined = now_;
    return jobs_.back();
  }

  // Counts the time that `work` takes as the job's.
  void Charge(Job& job, absl::FunctionRef<void()> work) {
    const double start = clock_();
    work();
    job.seconds += clock_() - start;
  }

  // Hands out slices until the deadline, or until every job has finished.
  // `slice` may change its own job, and should end by the deadline that it is
  // given. Then `record` is called, never on two threads at once, and says
  // whether to go on.
  void Run(const Deadline& deadline,
           absl::FunctionRef<void(Job&, const Deadline&)> slice,
           absl::FunctionRef<bool(Job&)> record) {
    stopped_ = false;
    const Deadline until = deadline.OrWhen(stopped_);
    RunOnAllThreads([&] {
      // Also if a job throws, which would leave the others waiting for it.
      const absl::Cleanup stop = [&] {
        const std::scoped_lock guard(mutex_);
        stopped_ = true;
        changed_.notify_all();
      };
      std::unique_lock lock(mutex_);
      while (!until.Passed()) {
        Job* job = Next();
        if (job == nullptr) {
          if (std::ranges::none_of(jobs_, &Job::running)) return;
          changed_.wait(lock);
          continue;
        }
        job->running = true;
        now_ = std::max(now_, job->Due());
        lock.unlock();
        Charge(*job, [&] { slice(*job, until); });
        lock.lock();
        job->running = false;
        if (!record(*job)) stopped_ = true;
        changed_.notify_all();
      }
    });
  }

 private:
  Job* Next() {
    Job* next = nullptr;
    for (Job& job : jobs_) {
      if (job.running || job.finished) continue;
      if (next == nullptr || job.Due() < next->Due()) next = &job;
    }
    return next;
  }

  double (*clock_)();
  std::atomic<bool> stopped_ = false;
  std::mutex mutex_;  // Guards all below, but a running job is its thread's.
  std::condition_variable changed_;
  std::list<Job> jobs_;
  double now_ = 0;  // The virtual time.
};

}  // namespace torc

#endif  // TORC_VERIFIER_PROVERS_SEARCH_SCHEDULER_H_
