#include "verifier/provers/termination/portfolio.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <list>
#include <memory>
#include <mutex>
#include <utility>

#include "absl/cleanup/cleanup.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "tbb/global_control.h"
#include "tbb/task_arena.h"
#include "tbb/task_group.h"
#include "verifier/provers/termination/techniques.h"

namespace torc::termination {
namespace {

constexpr double kShortestSlice = 0.01;
constexpr double kLongestSlice = 1;
constexpr std::size_t kStepsToSimplify = 300'000'000;
// A detour that has made progress gets this much more time, and so does the
// technique that made it.
constexpr double kReward = 3;

// A line of attack: a proof, which searches try to extend.
struct Line {
  Line(PartialProof start, std::shared_ptr<const Line> from)
      : proof(std::move(start)), parent(std::move(from)) {}

  PartialProof proof;
  std::shared_ptr<const Line> parent;  // What this is a detour from.
  std::string name;                    // "after dependency pairs, "
  double share = 1;
  bool rewarded = false;
  // Set once a search has gone on from this line, or from one that it left.
  std::atomic<bool> stale = false;
};

// Either takes a detour, or runs a technique.
struct Job {
  std::shared_ptr<Line> line;
  std::optional<Detour> detour;
  Technique technique;
  double joined = 0;  // The portfolio's clock when it did.
  double seconds = 0;
  bool running = false;
  Outcome::Status status = Outcome::Status::kPaused;
  std::optional<Problem> mirror;
  std::unique_ptr<Search> search;

  // When its next slice would end, on a clock by which all shares are equal.
  double Due() const {
    return joined +
           (seconds + kShortestSlice) / (technique.share * line->share);
  }
};

// What a slice came to: a loop, a longer proof, or neither.
struct Advance {
  Outcome::Status status = Outcome::Status::kNothing;
  std::optional<Loop> loop;
  std::optional<PartialProof> proof;
};

Advance RunSlice(Job& job, const Deadline& deadline) {
  const Problem& problem = job.line->proof.problem();
  std::vector<Stage> stages;
  if (job.detour) {
    stages = job.detour->stages;
  } else {
    if (!job.search) {
      if (job.technique.mirrored) job.mirror = Mirror(problem);
      job.search =
          job.technique.start(job.mirror ? *job.mirror : problem, deadline);
    }
    Meter slice(deadline.Within(
        std::clamp(job.seconds / 2, kShortestSlice, kLongestSlice)));
    Outcome outcome = job.search->Resume(slice);
    if (outcome.status != Outcome::Status::kPaused) job.search.reset();
    if (outcome.evidence.stages.empty()) {
      return {outcome.status, std::move(outcome.evidence.loop), std::nullopt};
    }
    stages = std::move(outcome.evidence.stages);
    if (job.mirror) stages.insert(stages.begin(), Reversal{});
  }
  PartialProof proof = job.line->proof;
  if (!proof.Add(stages, deadline)) {
    return {
        job.detour ? Outcome::Status::kTooLarge : Outcome::Status::kRejected,
        std::nullopt, std::nullopt};
  }
  proof.Simplify(kStepsToSimplify, deadline);
  return {Outcome::Status::kFound, std::nullopt, std::move(proof)};
}

// "NAME 2, 3: none found; 4: out of time", for jobs of one line and one name.
std::string DescribeJobs(const std::vector<const Job*>& jobs) {
  constexpr std::array kEndings = {"out of time", "taken", "none found",
                                   "too large", "rejected by the kernel"};
  std::vector<std::string> parts;
  for (const Outcome::Status status :
       {Outcome::Status::kNothing, Outcome::Status::kPaused,
        Outcome::Status::kTooLarge, Outcome::Status::kRejected}) {
    std::vector<std::string> variants;
    for (const Job* job : jobs) {
      if (job->status != status) continue;
      variants.push_back(job->technique.variant +
                         (job->technique.mirrored ? " reversed" : ""));
    }
    if (variants.empty()) continue;
    parts.push_back(absl::StrCat(absl::StrJoin(variants, ", "), ": ",
                                 kEndings[static_cast<int>(status)]));
  }
  if (parts.empty()) return "";
  return absl::StrCat(jobs[0]->line->name, jobs[0]->technique.name, " ",
                      absl::StrJoin(parts, "; "));
}

class Portfolio {
 public:
  Portfolio(PartialProof proof, const Deadline& deadline)
      : deadline_(deadline.OrWhen(finished_)),
        main_(std::make_shared<Line>(std::move(proof), nullptr)) {
    AddJobs(main_);
  }

  void Work() {
    // Also if a search throws, which would leave the others waiting for it.
    const auto finish = absl::MakeCleanup([&] {
      const std::lock_guard guard(mutex_);
      finished_ = true;
      changed_.notify_all();
    });
    std::unique_lock lock(mutex_);
    while (!deadline_.Passed()) {
      Job* job = NextJob();
      if (job == nullptr) {
        if (std::ranges::none_of(jobs_, &Job::running)) return;
        changed_.wait(lock);
        continue;
      }
      job->running = true;
      clock_ = std::max(clock_, job->Due());
      const Deadline deadline = deadline_.OrWhen(job->line->stale);
      lock.unlock();
      const auto start = std::chrono::steady_clock::now();
      Advance advance = RunSlice(*job, deadline);
      const std::chrono::duration<double> taken =
          std::chrono::steady_clock::now() - start;
      lock.lock();
      job->running = false;
      job->seconds += taken.count();
      Record(*job, std::move(advance));
      jobs_.remove_if(
          [](const Job& old) { return old.line->stale && !old.running; });
      changed_.notify_all();
    }
  }

  PortfolioResult Result() && {
    PortfolioResult result{std::move(evidence_), main_->proof, {}};
    std::vector<std::vector<const Job*>> groups;
    for (const Job& job : jobs_) {
      if (job.line->stale || job.seconds == 0) continue;
      auto group = std::ranges::find_if(groups, [&](const auto& jobs) {
        return jobs[0]->line == job.line &&
               jobs[0]->technique.name == job.technique.name;
      });
      (group == groups.end() ? groups.emplace_back() : *group).push_back(&job);
    }
    for (const std::vector<const Job*>& group : groups) {
      std::string text = DescribeJobs(group);
      if (!text.empty()) result.tried.push_back(std::move(text));
    }
    return result;
  }

 private:
  Job* NextJob() {
    Job* next = nullptr;
    for (Job& job : jobs_) {
      if (job.running || job.status != Outcome::Status::kPaused) continue;
      if (next == nullptr || job.Due() < next->Due()) next = &job;
    }
    return next;
  }

  void AddJobs(const std::shared_ptr<Line>& line) {
    const auto add = [&](Technique technique) -> Job& {
      Job& job = jobs_.emplace_back();
      job.line = line;
      job.technique = std::move(technique);
      job.joined = clock_;
      return job;
    };
    const Problem& problem = line->proof.problem();
    const bool tiled =
        std::ranges::any_of(line->proof.stages(), [](const Stage& stage) {
          return std::holds_alternative<Tiling>(stage);
        });
    if (line == main_) {
      for (Technique& technique : LoopTechniques(problem))
        add(std::move(technique));
    }
    for (Technique& technique : ProofTechniques(problem, tiled))
      add(std::move(technique));
    for (Detour& detour : Detours(problem, tiled)) {
      constexpr double kShareOfTakingIt = 8;
      Job& job = add({"going on by",
                      detour.name,
                      kShareOfTakingIt * detour.share,
                      false,
                      {}});
      job.detour = std::move(detour);
    }
  }

  void Record(Job& job, Advance advance) {
    if (advance.loop || (advance.proof && advance.proof->IsComplete())) {
      if (!evidence_) {
        evidence_ = {
            advance.proof ? advance.proof->stages() : std::vector<Stage>(),
            std::move(advance.loop)};
      }
      finished_ = true;
    }
    if (deadline_.Passed() || job.line->stale) return;
    job.status = advance.status;
    if (!advance.proof) return;
    const std::shared_ptr<Line> old = job.line;
    const auto line = std::make_shared<Line>(std::move(*advance.proof),
                                             job.detour ? old : old->parent);
    line->name = old->name;
    line->share = old->share;
    if (job.detour) {
      absl::StrAppend(&line->name, "after ", job.detour->name, ", ");
      line->share *= job.detour->share;
    } else {
      line->rewarded = true;
      if (old != main_ && !old->rewarded) line->share *= kReward;
      if (old == main_) main_ = line;
      Abandon(*old);
    }
    AddJobs(line);
    for (Job& next : jobs_) {
      if (next.line == line && next.technique.name == job.technique.name &&
          next.technique.variant == job.technique.variant) {
        next.technique.share *= kReward;
      }
    }
  }

  // Stops the work on `old` and on its detours.
  void Abandon(const Line& old) {
    for (const Job& job : jobs_) {
      for (const Line* line = job.line.get(); line != nullptr;
           line = line->parent.get()) {
        if (line == &old) job.line->stale = true;
      }
    }
  }

  std::atomic<bool> finished_ = false;
  const Deadline deadline_;
  std::mutex mutex_;  // Guards all below, but for the search of a running job.
  std::condition_variable changed_;
  std::shared_ptr<Line> main_;
  std::list<Job> jobs_;
  double clock_ = 0;
  std::optional<TerminationEvidence> evidence_;
};

}  // namespace

PortfolioResult RunPortfolio(PartialProof proof, const Deadline& deadline) {
  Portfolio portfolio(std::move(proof), deadline);
  const std::size_t threads =
      std::min<std::size_t>(tbb::this_task_arena::max_concurrency(),
                            tbb::global_control::active_value(
                                tbb::global_control::max_allowed_parallelism));
  tbb::task_group workers;
  for (std::size_t i = 1; i < threads; ++i)
    workers.run([&] { portfolio.Work(); });
  workers.run_and_wait([&] { portfolio.Work(); });
  return std::move(portfolio).Result();
}

}  // namespace torc::termination
