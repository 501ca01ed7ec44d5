// `torc verify`: judges the claims of rule files.

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "grammar/text/limits.h"
#include "nlohmann/json.hpp"
#include "rulesets/plugin/progress.h"
#include "verifier/cli/commands/check_report.h"
#include "verifier/cli/commands/input.h"
#include "verifier/cli/commands/verdict_output.h"
#include "verifier/queries/judge.h"
#include "verifier/report/shard_report.h"

namespace torc {
namespace {

class VerifyCommand : public Command {
 public:
  Usage Describe() override {
    constexpr auto kLongest = SearchOptions::kMostLength;
    return {
        "verify",
        "Prove or refute the claims of rule files",
        "torc verify braid/gn -p n=3",
        {Option("FILE", &files_, "Paths, or names of shipped rule sets")
             .Required(),
         input_.ParamsOption(), output_.BriefOption(), output_.PageOption(),
         Option("--max-length", &max_length_,
                "Try all positive words up to this length, and words with "
                "inverses as far towards it as --effort allows")
             .Between(0, kLongest),
         Option("--max-inverse-length", &inverse_length_,
                "Try all words with inverses up to this length, whatever "
                "the effort")
             .Between(0, kLongest),
         Option("--effort", &effort_,
                "Multiply the work of each search by this")
             .Between(SearchOptions::kLeastEffort, SearchOptions::kMostEffort),
         Option("--max-steps", &max_steps_, "The most steps of one run")
             .AtLeast(1),
         Option("--seed", &seed_, "Fixes the random words"),
         Option("--no-proofs", &no_proofs_, "Only search for counterexamples"),
         Option("--shard", &shard_,
                "I/N: do part I of N, and print JSON for `torc merge`")}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    std::vector<FileReport> reports;
    std::vector<Claim> claims;
    if (absl::Status loaded = Load(console, reports, claims); !loaded.ok())
      return loaded;
    if (absl::Status fit = output_.Check(!shard_.empty()); !fit.ok())
      return fit;

    console.catch_interrupts();
    JudgeOptions options = Options(console.deadline);
    if (!shard_.empty()) return RunShard(console, reports, claims, options);
    std::vector<Judgement> judgements;
    {
      Progress progress(console);
      options.search.progress = [&](const std::string& line) {
        progress.Show(line);
      };
      judgements = Judge(claims, options);
    }
    return output_.Write(console, std::move(reports), std::move(judgements));
  }

 private:
  // Each file gets those of the parameters that it has.
  absl::Status Load(const Console& console, std::vector<FileReport>& reports,
                    std::vector<Claim>& claims) const {
    const absl::StatusOr<Params> params = input_.ParseParams();
    if (!params.ok()) return params.status();
    Params unused = *params;
    for (const std::string& name : files_) {
      const absl::StatusOr<RuleFile> file = OpenArgument(name);
      if (!file.ok()) return file.status();
      FileReport report{*file, {}, {}};
      for (const std::string& parameter : file->parameters()) {
        if (params->contains(parameter))
          report.overrides[parameter] = params->at(parameter);
        unused.erase(parameter);
      }
      const absl::StatusOr<std::vector<Claim>> own =
          file->Claims(report.overrides);
      if (!own.ok()) return own.status();
      if (absl::Status fit = RefuseUncheckable(*file, *own); !fit.ok()) {
        return fit;
      }
      if (!own->empty() && !own->front().system->equations.empty()) {
        console.err << "note: " << file->name()
                    << ": the claims are about the rules; equations are left "
                       "out\n";
      }
      if (own->empty()) {
        // Its rules have not been looked at yet, and may be wrong.
        const absl::Status status =
            file->Instantiate(report.overrides).status();
        if (!status.ok()) return status;
      }
      claims.insert(claims.end(), own->begin(), own->end());
      for (const Claim& claim : *own) {
        report.judgements.emplace_back().claim = claim;
      }
      reports.push_back(std::move(report));
    }
    if (unused.empty()) return absl::OkStatus();
    return reports.front().file.Instantiate(unused).status();
  }

  JudgeOptions Options(const Deadline& deadline) const {
    JudgeOptions options;
    options.proofs = !no_proofs_;
    SearchOptions& search = options.search;
    search.effort = effort_;
    if (max_length_) search.max_length = search.positive_length = *max_length_;
    search.inverse_length = inverse_length_.value_or(0);
    search.seed = seed_;
    search.max_steps = max_steps_;
    search.deadline = deadline;
    return options;
  }

  absl::StatusOr<Exit> RunShard(const Console& console,
                                const std::vector<FileReport>& files,
                                const std::vector<Claim>& claims,
                                JudgeOptions options) const {
    const absl::StatusOr<Shard> shard = ParseShard(shard_);
    if (!shard.ok()) return shard.status();
    std::vector<Portion> portions;
    {
      Progress progress(console);
      options.search.progress = [&](const std::string& line) {
        progress.Show(line);
      };
      portions = JudgeShard(claims, options, *shard);
    }
    const bool finished = !console.deadline.Passed();
    const Json report = ShardToJson(files, options, *shard, portions, finished);
    const std::string text =
        report.dump(-1, ' ', false, Json::error_handler_t::replace);
    console.out << text << '\n';
    if (!finished) {
      return absl::DeadlineExceededError(
          "the shard was stopped before its end; raise --time-limit");
    }
    if (text.size() >= limits::kFileBytes) {
      return absl::ResourceExhaustedError(
          "the shard's report is too large to merge; use more shards");
    }
    return Exit::kDone;
  }

  Input input_;
  std::vector<std::string> files_;
  VerdictOutput output_;
  std::string shard_;
  bool no_proofs_ = false;
  std::optional<std::int64_t> max_length_;
  std::optional<std::int64_t> inverse_length_;
  double effort_ = SearchOptions().effort;
  std::int64_t max_steps_ = SearchOptions().max_steps;
  std::int64_t seed_ = SearchOptions().seed;
};

}  // namespace

std::unique_ptr<Command> MakeVerifyCommand() {
  return std::make_unique<VerifyCommand>();
}

}  // namespace torc
