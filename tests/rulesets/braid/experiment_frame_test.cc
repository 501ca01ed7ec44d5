// Journals, shards and output, which all experiments share.

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

#include "doctest/doctest.h"
#include "nlohmann/json.hpp"
#include "rulesets/braid/experiments/estimate.h"
#include "rulesets/braid/experiments/journal.h"
#include "rulesets/braid/experiments/plot.h"
#include "tests/driver/torc.h"
#include "tests/support/files.h"

namespace torc::braid {
namespace {

using testing::ReadFile;
using testing::ScratchFolder;

// 12 trials, none of them timed.
testing::Transcript TwelveTrials(std::vector<std::string> flags) {
  flags.insert(flags.begin(),
               {"braid", "experiment", "generic", "--quick", "--repeats", "3"});
  return testing::Torc(flags);
}

void CheckRefusal(const testing::Transcript& run, const std::string& cause) {
  CHECK(run.status == 2);
  CHECK(run.out.empty());
  CHECK_MESSAGE(run.err.find(cause) != std::string::npos, run.err);
}

TEST_CASE("confidence intervals are those of the textbooks") {
  const auto is = [](Estimate found, double value, double low, double high) {
    return std::abs(found.value - value) < 1e-4 &&
           std::abs(found.low - low) < 1e-4 &&
           std::abs(found.high - high) < 1e-4;
  };
  CHECK(is(EstimateProportion(81, 263), 0.3080, 0.2553, 0.3662));
  CHECK(is(EstimateProportion(0, 20), 0, 0, 0.1611));
  CHECK(is(EstimateProportion(20, 20), 1, 0.8389, 1));
  // For the sample 1 to 5, t is 2.7764 at 4 degrees of freedom.
  CHECK(is(EstimateMean(5, 15, 55), 3, 1.0368, 4.9632));
  std::vector<double> hundred;
  for (int i = 100; i > 0; --i) hundred.push_back(i);
  CHECK(is(EstimateMedian(hundred), 50.5, 40, 61));
  CHECK(is(EstimateMedian({1, 2, 3, kNoValue, 4, 5, 6}), 3.5, 1, 6));
  CHECK(std::isnan(EstimateMedian({1, 2, 3, 4, 5}).low));
  CHECK(std::isnan(EstimateProportion(0, 0).value));
}

TEST_CASE("a plot leaves out what its axes cannot show") {
  for (const auto scale : {PlotAxis::Scale::kLinear, PlotAxis::Scale::kUnit,
                           PlotAxis::Scale::kLog2, PlotAxis::Scale::kLog10}) {
    Plot plot = {"a < b & c", {"x", scale}, {"y", scale}, {{}}};
    CHECK(PlotsSvg({&plot, 1}).find("a &lt; b &amp; c") != std::string::npos);
    plot.series[0].points = {
        {1, Estimate{1, kNoValue, kNoValue}}, {2, kNoValue}, {kNoValue, 1.0}};
    const std::string svg = PlotsSvg({&plot, 1});
    CHECK(svg.find("nan") == std::string::npos);
    CHECK(svg.find("inf") == std::string::npos);
    CHECK(svg.find("<circle") != std::string::npos);
    CHECK(svg.find("<circle") == svg.rfind("<circle"));
  }
}

TEST_CASE("the seed, and not the number of threads, decides the results") {
  const auto first = TwelveTrials({"--json"});
  CHECK(first.status == 0);
  CHECK(TwelveTrials({"--json", "--threads", "1"}).out == first.out);
  const auto tables = [](const std::string& text) {
    return nlohmann::json::parse(text).at("tables");
  };
  CHECK(tables(TwelveTrials({"--json", "--seed", "2"}).out) !=
        tables(first.out));
}

TEST_CASE("a run goes on from its journal, wherever a kill cut that") {
  const ScratchFolder folder;
  const std::string path = folder.Path("journal");
  const auto whole = TwelveTrials({"--journal", path, "--threads", "1"});
  const std::string journal = ReadFile(path);
  CHECK(whole.out == TwelveTrials({}).out);
  CHECK(std::count(journal.begin(), journal.end(), '\n') == 13);
  for (std::size_t cut = 0; cut <= journal.size(); cut += cut < 9 ? 3 : 41) {
    folder.Write("journal", journal.substr(0, cut));
    CHECK(TwelveTrials({"--journal", path, "--threads", "1"}).out == whole.out);
    CHECK(ReadFile(path) == journal);
  }
  // With no time, nothing can have been run again.
  folder.Write("journal", journal + "\n \r\n");
  CHECK(TwelveTrials({"--journal", path, "--time-limit", "0"}).out ==
        whole.out);
  folder.Write("journal", journal.substr(0, journal.size() - 1));
  const auto stopped = TwelveTrials({"--journal", path, "--time-limit", "0"});
  CHECK(stopped.status == 3);
  CHECK(stopped.out.empty());
  CHECK(stopped.err.find("11 of 12 trials") != std::string::npos);
  CHECK(TwelveTrials({"--journal", path, "--time-limit", "0", "--json"})
            .out.starts_with(R"({"stopped_by":"time")"));
}

TEST_CASE("a file that is not this run's journal is refused and kept") {
  const ScratchFolder folder;
  const std::string path = folder.Path("journal");
  TwelveTrials({"--journal", path, "--threads", "1"});
  const std::string good = ReadFile(path);
  const auto with = [&](const std::string& from, const std::string& to) {
    return std::string(good).replace(good.find(from), from.size(), to);
  };
  const std::pair<std::string, std::string> cases[] = {
      {"my thesis", ":1: error: not the journal"},
      {"[1]\n", ":1: error: not the journal"},
      {with("\"format\":1", "\"format\":2"), "has format 2"},
      {with("\"seed\":1", "\"seed\":5"), "it has seed 5, not 1"},
      {with("\"revision\":", "\"revision\":9"), "it has revision 9"},
      {with("\"shards\":1", "\"shards\":0"), "first line is damaged"},
      {with("\"trial\":2,", "\"trial\":12,"), ":4: error: not a trial"},
      {with("\"row\":[", "\"row\":[1,"), ":2: error: not a trial"},
      {with("]}\n", "\n"), ":2: error: not a trial"},
      {good + std::string(2 << 20, '\0'), ":14: error: the line is too long"},
      {with("\"trial\":2,", "\"trial\":1,"), "trial 1 is repeated"}};
  for (const auto& [text, cause] : cases) {
    folder.Write("journal", text);
    CheckRefusal(TwelveTrials({"--journal", path}), cause);
    CHECK(ReadFile(path) == text);
  }
  FinishedTrials none;
  const auto held = Journal::Open(folder.Path("held"), {}, none);
  CheckRefusal(TwelveTrials({"--journal", folder.Path("held")}), "another run");
}

TEST_CASE("joined shards give what one run gives") {
  const ScratchFolder folder;
  const auto one = TwelveTrials({"--csv", folder.Path("1.csv"), "--svg",
                                 folder.Path("1.svg"), "--seed", "-7"});
  for (const int count : {1, 5, 13}) {
    std::vector<std::string> join = {
        "braid", "experiment",         "generic", "--csv", folder.Path("n.csv"),
        "--svg", folder.Path("n.svg"), "--join"};
    for (int index = count; index > 0; --index) {
      join.push_back(folder.Path(std::to_string(100 * count + index)));
      CHECK(TwelveTrials({"--seed", "-7", "--journal", join.back(), "--shard",
                          std::to_string(index) + "/" + std::to_string(count)})
                .status == 0);
    }
    CHECK(testing::Torc(join).out == one.out);
    CHECK(ReadFile(folder.Path("n.csv")) == ReadFile(folder.Path("1.csv")));
    CHECK(ReadFile(folder.Path("n.svg")) == ReadFile(folder.Path("1.svg")));
  }
  CHECK(ReadFile(folder.Path("1.csv"))
            .starts_with("trial,n,k,rigid,one_orbit,success\n0,4,5,"));
}

TEST_CASE("shards that are not those of one whole run are not joined") {
  const ScratchFolder folder;
  const auto shard = [&](const std::string& name, const std::string& part,
                         const std::string& flag = "--seed=1") {
    TwelveTrials({"--shard", part, "--journal", folder.Path(name), flag});
    return folder.Path(name);
  };
  const std::string a = shard("a", "1/2");
  const std::string b = shard("b", "2/2");
  const auto join = [&](const std::string& other) {
    return TwelveTrials({"--join", a, other});
  };
  CheckRefusal(TwelveTrials({"--join", b}), "shard 1/2 is missing");
  CheckRefusal(join(a), "shard 1/2 was already given");
  CheckRefusal(join(shard("c", "2/3")), "it has shards 3, not 2");
  CheckRefusal(join(shard("d", "2/2", "--seed=4")), "it has seed 4, not 1");
  CheckRefusal(join(shard("e", "2/2", "--time-limit=0")), "is not finished");
  CheckRefusal(join(folder.Path("absent")), "absent: error: cannot read");
  CheckRefusal(TwelveTrials({"--seed", "2", "--join", a, b}), "seed 1, not 2");
  CheckRefusal(testing::Torc({"braid", "experiment", "descents", "--join", a}),
               "it has experiment \"generic\"");
  CheckRefusal(TwelveTrials({"--join", a, b, "--csv", b}), "for two files");
}

TEST_CASE("flags that make no sense together are refused before any trial") {
  CheckRefusal(TwelveTrials({"--shard", "1/2"}), "--shard needs --journal");
  CheckRefusal(TwelveTrials({"--shard", "0/2", "--journal", "j"}), "from 1");
  CheckRefusal(TwelveTrials({"--join"}), "--join needs");
  CheckRefusal(TwelveTrials({"stray"}), "unexpected argument 'stray'");
  CheckRefusal(TwelveTrials({"--svg", "absent/a.svg"}), "no such folder");
  CheckRefusal(testing::Torc({"braid", "experiment", "--quick"}), "a NAME");
}

}  // namespace
}  // namespace torc::braid
