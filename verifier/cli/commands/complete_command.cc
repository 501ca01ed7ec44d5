// torc complete: Knuth-Bendix completion, written out as a file.

#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "grammar/kbmag/write.h"
#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "rewrite/complete/complete.h"
#include "rulesets/plugin/command.h"
#include "rulesets/plugin/output_file.h"
#include "rulesets/plugin/progress.h"
#include "verifier/cli/commands/completion_ending.h"
#include "verifier/cli/commands/input.h"
#include "verifier/provers/cyclic/complete.h"
#include "verifier/report/explain.h"

namespace torc {
namespace {

constexpr int kMegabyteBits = 20;

// What may be in use under `ulimit -v` or `-d`, with room left to write it out.
std::size_t BytesThatFit() {
  rlimit space{};
  rlimit data{};
  getrlimit(RLIMIT_AS, &space);
  getrlimit(RLIMIT_DATA, &data);
  return std::min(space.rlim_cur, data.rlim_cur) / 3;
}

// The names of letters, with an object where a variable stands.
nlohmann::ordered_json CompletedSideJson(const std::vector<Word>& fixed,
                                         const std::vector<Use>& uses,
                                         const Rule& rule,
                                         const Alphabet& alphabet) {
  auto side = nlohmann::ordered_json::array();
  for (std::size_t i = 0; i < fixed.size(); ++i) {
    for (const Letter letter : fixed[i]) side.push_back(alphabet.name(letter));
    if (i == uses.size()) break;
    side.push_back({{"variable", rule.left.variables[uses[i].variable].name}});
    if (uses[i].shift != 0) side.back()["shift"] = uses[i].shift;
  }
  return side;
}

nlohmann::ordered_json CompletedRuleJson(const Rule& rule,
                                         const System& system) {
  const Alphabet& alphabet = system.alphabet;
  const Branch& first = rule.branches.front();
  std::vector<Use> in_order(rule.left.variables.size());
  for (std::size_t i = 0; i < in_order.size(); ++i) in_order[i].variable = i;
  nlohmann::ordered_json json = {
      {"left", CompletedSideJson(rule.left.fixed, in_order, rule, alphabet)},
      {"right",
       CompletedSideJson(first.right.fixed, first.right.uses, rule, alphabet)},
      {"global", rule.global}};
  for (const Variable& variable : rule.left.variables) {
    json["variables"][variable.name] =
        LetterNames(variable.range.letters(), alphabet);
  }
  if (first.guard || first.change != Counters(first.change.size())) {
    json["text"] = PrintRule(rule, system);
  }
  return json;
}

// A rule at a time, since a million of them as one value would take gigabytes.
void PrintCompletionJson(const System& system, const Ending& ending,
                         std::ostream& out) {
  using Json = nlohmann::ordered_json;
  const Alphabet& alphabet = system.alphabet;
  out << R"({"complete":)" << Json(ending.name.empty()) << R"(,"rules":[)";
  std::string_view comma;
  for (const Rule& rule : system.rules) {
    out << std::exchange(comma, ",") << CompletedRuleJson(rule, system);
  }
  if (!ending.name.empty()) {
    out << R"(],"stop":)" << Json(ending.name) << R"(,"equations":[)";
    comma = "";
    for (const Equation& equation : system.equations) {
      out << std::exchange(comma, ",")
          << Json{{"left", LetterNames(equation.left, alphabet)},
                  {"right", LetterNames(equation.right, alphabet)}};
    }
  }
  out << "]}\n";
}

class CompleteCommand : public Command {
 public:
  Usage Describe() override {
    return {
        "complete",
        "Complete equations and rules by Knuth-Bendix",
        "torc complete general/a5 -o a5-complete.rules",
        {input_.FileOption(), input_.ParamsOption(),
         Option("-o,--output", &output_,
                "Replace this file, instead of writing to standard output"),
         Option("--to", &format_,
                "The format to write; rules unless the file ends in .kbprog")
             .OneOf({"rules", "kbmag"}),
         Option("--max-rules", &max_rules_, "Stop at this many rules")
             .AtLeast(0),
         Option("--max-memory", &max_megabytes_, "Stop at this many megabytes")
             .Between(1, 1 << 30),
         Option("--cyclic", &cyclic_, "Complete for cyclic words"),
         Option("--max-global-rules", &max_global_rules_,
                "With --cyclic, add at most this many rules with variables")
             .AtLeast(0),
         Option("--max-new-letters", &max_new_letters_,
                "With --cyclic, add at most this many letters")
             .AtLeast(0)}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    if (format_.empty()) {
      format_ = output_.ends_with(".kbprog") ? "kbmag" : "rules";
    }
    if (cyclic_ && format_ == "kbmag") {
      return absl::InvalidArgumentError(
          "kbmag's format has no cyclic words; leave out --to or --cyclic");
    }
    const auto system = input_.LoadSystem();
    if (!system.ok()) return system.status();
    if (!output_.empty()) {
      if (absl::Status status = CheckReplaceable(output_); !status.ok()) {
        return status;
      }
    }
    console.catch_interrupts();
    return cyclic_ ? OnCycles(**system, console) : OnStrings(**system, console);
  }

 private:
  CompletionLimits Limits() const {
    return {static_cast<std::size_t>(max_rules_),
            std::min(asked_bytes(), BytesThatFit())};
  }
  std::size_t asked_bytes() const {
    return static_cast<std::size_t>(max_megabytes_) << kMegabyteBits;
  }

  absl::StatusOr<Exit> OnStrings(const System& system, const Console& console) {
    Progress progress(console);
    const absl::StatusOr<Completion> completion = Complete(
        system, Limits(), console.deadline, [&](const CompletionProgress& now) {
          progress.Show(absl::StrFormat(
              "%d rules, %d equations waiting, %d overlaps, %d MB", now.rules,
              now.waiting, now.overlaps, now.memory >> kMegabyteBits));
        });
    progress.Wipe();
    if (!completion.ok()) return Located(completion.status());
    return Deliver(completion->system,
                   EndingOf(completion->complete(), completion->stop), console);
  }

  absl::StatusOr<Exit> OnCycles(const System& system, const Console& console) {
    const absl::StatusOr<CyclicCompletion> completion =
        CompleteCyclic(system,
                       {Limits(), static_cast<std::size_t>(max_global_rules_),
                        static_cast<std::size_t>(max_new_letters_)},
                       console.deadline);
    if (!completion.ok()) return Located(completion.status());
    for (const auto& [sentence, because] : completion->notes) {
      console.err << sentence;
      if (because) console.err << ' ' << absl::StrJoin(Explain(*because), " ");
      console.err << '\n';
    }
    return Deliver(completion->system,
                   EndingOf(completion->complete(), completion->stop), console);
  }

  absl::Status Located(const absl::Status& error) const {
    return {error.code(),
            absl::StrCat(input_.file(), ": error: ", error.message())};
  }

  absl::StatusOr<Exit> Deliver(const System& system, const Ending& ending,
                               const Console& console) const {
    const bool complete = ending.name.empty();
    if (!output_.empty() || !console.json) {
      if (absl::Status status = Write(system, complete, console);
          !status.ok()) {
        return status;
      }
    }
    if (console.json) PrintCompletionJson(system, ending, console.out);
    const std::string rules = absl::StrCat(
        system.rules.size(), system.rules.size() == 1 ? " rule" : " rules");
    if (complete) {
      console.err << "complete: " << rules << '\n';
      return Exit::kDone;
    }
    console.err << "incomplete: " << rules << "; " << ending.reason << '\n';
    if (ending.name == "memory" && BytesThatFit() < asked_bytes()) {
      console.err << "note: ulimit lowered that limit to "
                  << (BytesThatFit() >> kMegabyteBits) << " MB\n";
    }
    if (!output_.empty() && output_ != "-" && ending.name != "unproved") {
      console.err << "to go on: torc complete " << (cyclic_ ? "--cyclic " : "")
                  << output_ << (format_ == "kbmag" ? " --to kbmag" : "")
                  << " -o " << output_ << '\n';
    }
    return Exit::kUndecided;
  }

  absl::Status Write(const System& system, bool complete,
                     const Console& console) const {
    const bool kbmag = format_ == "kbmag";
    const absl::StatusOr<std::string> text =
        kbmag ? WriteKbmag(system, complete) : PrintSystem(system);
    if (!text.ok()) return Located(text.status());
    if (output_.empty()) {
      console.out << *text;
      return absl::OkStatus();
    }
    std::filesystem::path path = output_;
    absl::Status status = ReplaceFile(path, *text);
    if (!status.ok() || !kbmag || path.extension() != ".kbprog") return status;
    // wordreduce needs both files, and would trust an old automaton.
    return ReplaceFile(path.replace_extension(".reduce"),
                       WriteKbmagAutomaton(system));
  }

  Input input_;
  std::string output_;
  std::string format_;
  std::int64_t max_rules_ = static_cast<std::int64_t>(CompletionLimits().rules);
  std::int64_t max_megabytes_ =
      static_cast<std::int64_t>(CompletionLimits().memory >> kMegabyteBits);
  bool cyclic_ = false;
  std::int64_t max_global_rules_ =
      static_cast<std::int64_t>(CyclicLimits().global_rules);
  std::int64_t max_new_letters_ =
      static_cast<std::int64_t>(CyclicLimits().new_letters);
};

}  // namespace

std::unique_ptr<Command> MakeCompleteCommand() {
  return std::make_unique<CompleteCommand>();
}

}  // namespace torc
