// torc count: how many words are irreducible, and which.

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "grammar/language/print.h"
#include "nlohmann/json.hpp"
#include "rulesets/plugin/progress.h"
#include "verifier/cli/commands/input.h"
#include "verifier/queries/count.h"

namespace torc {
namespace {

class CountCommand final : public Command {
 public:
  Usage Describe() override {
    return {
        "count",
        "Count the irreducible words exactly, or list them. A file of "
        "equations is completed first.",
        "torc count braid/wn -p n=4 --by-length 7",
        {input_.FileOption(), input_.ParamsOption(),
         Option("--by-length", &longest_,
                "Count the words of each length from 0 to this one")
             .Between(0, IrreducibleStrings::kMostLength),
         Option("--list", &list_,
                "Print the words in shortlex order; with --by-length, those "
                "up to that length"),
         Option("--strategy", &strategy_,
                "Use the rules that this strategy mentions (default: the "
                "strategy that reduce uses)"),
         Option("--max-memory", &megabytes_,
                "Give up rather than take more than about this many MB")
             .Between(1, IrreducibleStrings::kMostMegabytes)}};
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    const auto loaded = input_.LoadSystem();
    if (!loaded.ok()) return loaded.status();
    Progress progress(console);
    const auto words = IrreducibleStrings::Of(
        input_.file(), **loaded, strategy_, megabytes_, console.deadline,
        std::bind_front(&Progress::Show, &progress));
    progress.Wipe();
    if (!words.ok()) return words.status();
    absl::Status status = list_ ? List(console, *words, (*loaded)->alphabet)
                                : Count(console, *words);
    if (!status.ok()) return status;
    return Exit::kDone;
  }

 private:
  absl::Status List(const Console& console, const IrreducibleStrings& words,
                    const Alphabet& alphabet) const {
    return words.List(longest_, [&](WordView word) {
      if (console.json) {
        console.PrintJson({{"word", LetterNames(word, alphabet)}});
      } else {
        console.out << PrintWord(word, alphabet) << '\n';
      }
      return console.out.good();
    });
  }

  // In JSON the numbers are strings, since most readers would round them.
  absl::Status Count(const Console& console,
                     const IrreducibleStrings& words) const {
    const absl::StatusOr<std::string> count = words.Count();
    if (!count.ok()) return count.status();
    nlohmann::ordered_json json = {{"count", *count}};
    std::int64_t length = 0;
    absl::Status status = words.CountByLength(
        longest_.value_or(-1), [&](const std::string& number) {
          if (console.json) {
            json["by_length"].push_back(number);
          } else {
            console.out << length++ << '\t' << number << '\n';
          }
          return console.out.good();
        });
    if (status.ok() && console.json) console.PrintJson(json);
    if (!longest_ && !console.json) console.out << *count << '\n';
    return status;
  }

  Input input_;
  std::optional<std::int64_t> longest_;
  bool list_ = false;
  std::string strategy_;
  std::int64_t megabytes_ = IrreducibleStrings::kDefaultMegabytes;
};

}  // namespace

std::unique_ptr<Command> MakeCountCommand() {
  return std::make_unique<CountCommand>();
}

}  // namespace torc
