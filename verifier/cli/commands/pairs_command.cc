// `torc pairs`: lists critical pairs, each with its verdict.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "nlohmann/json.hpp"
#include "rewrite/overlap/critical_pair.h"
#include "rulesets/plugin/command.h"
#include "verifier/cli/commands/html_option.h"
#include "verifier/cli/commands/input.h"
#include "verifier/provers/pairs/pair_prover.h"
#include "verifier/report/html/pairs_page.h"
#include "verifier/report/pair_entry.h"

namespace torc {
namespace {

// How many pairs have each Verdict.
using PairCounts = std::array<std::size_t, kPairVerdictNames.size()>;

// The pairs of two schemas.
struct PairGroup {
  PairCounts counts{};
  std::vector<std::string> entries;  // As text or as JSON.
};

struct PairListing {
  std::map<std::pair<SchemaId, SchemaId>, PairGroup> groups;
  PairCounts counts{};
  std::string limit;      // The flag whose limit cut the list short.
  bool narrowed = false;  // By --rules, --kind or --verdict.
  std::optional<pictures::PairsPage> page;
};

std::size_t CountPairs(const PairCounts& counts) {
  return std::accumulate(counts.begin(), counts.end(), std::size_t{0});
}

// The pairs that `choices` pick: `W3` for those of one rule with any, `W3,W4`
// for those of two.
absl::StatusOr<RuleFilter> PairRuleFilter(
    const System& system, const std::vector<std::string>& choices) {
  if (choices.empty()) return RuleFilter();
  std::vector<std::vector<std::string>> wanted;
  for (const std::string& choice : choices) {
    const std::vector<std::string> names = absl::StrSplit(choice, ',');
    if (names.size() > 2) {
      return absl::InvalidArgumentError(absl::StrCat(
          "--rules ", choice, ": give one name, or two with a comma between"));
    }
    for (const std::string& name : names) {
      if (std::find(system.schemas.begin(), system.schemas.end(), name) ==
          system.schemas.end()) {
        return absl::InvalidArgumentError(absl::StrCat(
            "--rules ", choice, ": there is no rule '", name,
            "'; a rule without a name goes by its number, from 1"));
      }
    }
    wanted.push_back(names);
  }
  return RuleFilter([&system, wanted](RuleId a, RuleId b) {
    const auto is = [&](const auto& names, RuleId first, RuleId second) {
      return names[0] == system.Name(first) &&
             (names.size() == 1 || names[1] == system.Name(second));
    };
    return std::any_of(wanted.begin(), wanted.end(), [&](const auto& names) {
      return is(names, a, b) || is(names, b, a);
    });
  });
}

void PrintPairsAsText(const System& system, const PairListing& listing,
                      std::ostream& out) {
  const auto name = [&](const std::pair<SchemaId, SchemaId>& rules) {
    return absl::StrCat(system.schemas[Index(rules.first)], ", ",
                        system.schemas[Index(rules.second)]);
  };
  int width = 5;
  for (const auto& [rules, group] : listing.groups) {
    width = std::max(width, static_cast<int>(name(rules).size()));
    if (group.entries.empty()) continue;
    out << name(rules) << "\n\n" << absl::StrJoin(group.entries, "\n") << '\n';
  }
  if (listing.groups.empty() && listing.limit.empty()) {
    out << (listing.narrowed ? "no such critical pairs\n"
                             : "no critical pairs\n");
    return;
  }
  const auto row = [&](const std::string& label, auto total,
                       const auto& cells) {
    out << absl::StrFormat("%-*s %8s", width, label, absl::StrCat(total));
    for (const auto& cell : cells)
      out << absl::StrFormat(" %8s", absl::StrCat(cell));
    out << '\n';
  };
  row("rules", "pairs", kPairVerdictNames);
  for (const auto& [rules, group] : listing.groups) {
    row(name(rules), CountPairs(group.counts), group.counts);
  }
  row(listing.limit.empty() ? "all" : "so far", CountPairs(listing.counts),
      listing.counts);
}

// The entries are kept as text, which takes a tenth of the memory.
void PrintPairsAsJson(const System& system, const PairListing& listing,
                      std::ostream& out) {
  Json summary = Json::array();
  const char* separator = "";
  out << R"({"pairs":[)";
  for (const auto& [rules, group] : listing.groups) {
    for (const std::string& entry : group.entries) {
      out << std::exchange(separator, ",") << entry;
    }
    Json& row = summary.emplace_back();
    row["rules"] = Json::array({system.schemas[Index(rules.first)],
                                system.schemas[Index(rules.second)]});
    row["pairs"] = CountPairs(group.counts);
    for (std::size_t i = 0; i < group.counts.size(); ++i) {
      row[kPairVerdictNames[i]] = group.counts[i];
    }
  }
  out << R"(],"summary":)" << summary.dump() << R"(,"complete":)"
      << (listing.limit.empty() ? "true" : "false") << "}\n";
}

class PairsCommand : public Command {
 public:
  Usage Describe() override {
    return {
        "pairs",
        "List critical pairs, and whether each joins",
        "torc pairs general/both-ends --cyclic",
        {input_.FileOption(), input_.ParamsOption(),
         Option("--cyclic", &cyclic_,
                "On cyclic words: adds the pairs that meet at both ends, and "
                "those of global rules"),
         Option("--global", &global_, "Use the global rules on strings too"),
         Option("--rules", &rules_,
                "Only the pairs of this rule, or of two as in W3,W4; may be "
                "repeated"),
         Option("--kind", &kinds_, "Only pairs of this kind; may be repeated")
             .OneOf({kOverlapKindNames.begin(), kOverlapKindNames.end()}),
         Option("--verdict", &verdicts_,
                "Only pairs with this verdict; may be repeated")
             .OneOf({kPairVerdictNames.begin(), kPairVerdictNames.end()}),
         Option("--summary", &summary_, "Only the counts, by pair of rules"),
         html_.Describe(),
         Option("--size", &size_,
                "Where no proof is found, try the instances whose variables "
                "hold up to this many letters in all")
             .Between(0, 1000),
         Option("--max-steps", &steps_,
                "The effort for one proof or one instance")
             .Between(1, 1e12),
         Option("--max-pairs", &max_pairs_, "Stop after this many pairs")
             .AtLeast(1)}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    const absl::StatusOr<std::shared_ptr<const System>> loaded =
        input_.LoadSystem();
    if (!loaded.ok()) return loaded.status();
    const System system = Restrict(**loaded, [&](const Rule& rule) {
      return cyclic_ || global_ || !rule.global;
    });
    const absl::StatusOr<RuleFilter> wanted = PairRuleFilter(system, rules_);
    if (!wanted.ok()) return wanted.status();
    if (absl::Status fit = html_.Check(); !fit.ok()) return fit;
    if (system.rules.size() < (*loaded)->rules.size()) {
      console.err << "note: global rules are left out; --cyclic or --global "
                     "takes them in\n";
    }
    if (!system.equations.empty()) {
      console.err << "note: equations are left out; `torc complete` turns them "
                     "into rules\n";
    }
    console.catch_interrupts();
    const PairListing listing = List(system, *wanted, console);
    (console.json ? PrintPairsAsJson : PrintPairsAsText)(system, listing,
                                                         console.out);
    if (listing.page) {
      absl::Status saved =
          html_.Write(listing.page->Finish(input_.file(), listing.limit));
      if (!saved.ok()) return saved;
    }
    if (listing.limit.empty()) return Exit::kDone;
    console.err << "the list was cut short; raise " << listing.limit
                << ", or narrow it with --rules or --kind\n";
    return Exit::kUndecided;
  }

 private:
  static bool Picks(const std::vector<std::string>& chosen, const char* name) {
    return chosen.empty() ||
           std::find(chosen.begin(), chosen.end(), name) != chosen.end();
  }

  PairListing List(const System& system, const RuleFilter& wanted,
                   const Console& console) const {
    const Shape shape = cyclic_ ? Shape::kCycle : Shape::kString;
    const PairLimits limits{static_cast<std::size_t>(size_), steps_};
    const bool has_global = HasGlobalRule(system);
    PairProver prover(system, shape, limits, console.deadline);
    PairListing listing;
    listing.narrowed = !rules_.empty() || !kinds_.empty() || !verdicts_.empty();
    if (html_.wanted()) listing.page.emplace(system, shape);
    std::int64_t examined = 0;
    const auto list = [&](const Overlap& overlap) {
      if (!Picks(kinds_, kOverlapKindNames[static_cast<int>(overlap.kind)])) {
        return true;
      }
      for (const Goal& reducts : CriticalPairs(system, overlap)) {
        if (examined++ == max_pairs_) return false;
        const PlacedPair pair =
            PlacePair(system, has_global, overlap, shape, reducts);
        const PairFinding finding = prover.Examine(pair);
        Add({system, overlap, reducts, pair, finding, limits}, console.json,
            listing);
        if (console.deadline.Passed()) return false;
      }
      return true;
    };
    if (!ForEachOverlap(system, shape, list, console.deadline, wanted)) {
      listing.limit = examined > max_pairs_ ? "--max-pairs" : "--time-limit";
    }
    return listing;
  }

  void Add(const PairEntry& entry, bool json, PairListing& listing) const {
    const auto verdict = static_cast<std::size_t>(entry.finding.verdict);
    if (!Picks(verdicts_, kPairVerdictNames[verdict])) return;
    const auto& [first, second] = entry.overlap.redexes;
    PairGroup& group =
        listing.groups[std::minmax(entry.system.rule(first.rule).schema,
                                   entry.system.rule(second.rule).schema)];
    ++group.counts[verdict];
    ++listing.counts[verdict];
    if (listing.page) listing.page->Add(entry, summary_);
    if (summary_) return;
    group.entries.push_back(json ? PairEntryToJson(entry).dump()
                                 : PrintPairEntry(entry));
  }

  Input input_;
  HtmlOption html_;
  bool cyclic_ = false;
  bool global_ = false;
  bool summary_ = false;
  std::vector<std::string> rules_;
  std::vector<std::string> kinds_;
  std::vector<std::string> verdicts_;
  std::int64_t size_ = static_cast<std::int64_t>(PairLimits().size);
  std::int64_t steps_ = PairLimits().steps;
  std::int64_t max_pairs_ = 200'000;
};

}  // namespace

std::unique_ptr<Command> MakePairsCommand() {
  return std::make_unique<PairsCommand>();
}

}  // namespace torc
