// `torc equal`: compares the results of two words.

#include <functional>
#include <memory>
#include <optional>

#include "nlohmann/json.hpp"
#include "rulesets/plugin/progress.h"
#include "verifier/cli/commands/rewriting.h"
#include "verifier/evidence/json.h"
#include "verifier/queries/equal.h"

namespace torc {
namespace {

class EqualCommand : public RewritingCommand {
 public:
  Usage Describe() override {
    return WithRunOptions(
        {"equal",
         "Compare the normal forms of two words",
         "torc equal general/a5 'a b a' '(b^-1 a)^3 b^-1'",
         {input_.FileOption(),
          Option("WORD", &words_,
                 "Two words; without any, a pair a line on standard "
                 "input, with a tab between"),
          input_.ParamsOption(), notation_.NotationOption()}});
  }

  absl::StatusOr<Exit> Run(const Console& console) override {
    const absl::StatusOr<Rewriting> loaded = Load();
    if (!loaded.ok()) return loaded.status();
    const System& system = *loaded->system;
    // Made for the first good pair, so that a bad one is reported at once.
    std::optional<Equality> equality;
    const auto answer = [&](const Word& u, const Word& v) {
      if (!equality) {
        Progress progress(console);
        equality.emplace(system, loaded->strategy, run_, console.deadline,
                         std::bind_front(&Progress::Show, &progress));
      }
      const Equality::Result result =
          equality->Compare(u, v, run_, console.deadline);
      Print(console, system, result);
      return ExitFor(result.answer);
    };
    return ForEachPair(console, notation_.Syntax(system), words_, answer);
  }

 private:
  void Print(const Console& console, const System& system,
             const Equality::Result& result) const {
    if (console.json) {
      Json json = {{"equal", result.answer == Answer::kYes}};
      if (result.answer == Answer::kMaybe) {
        json = {{"equal", nullptr}, {"reason", result.reason}};
      }
      NoteStop(result.stop, json);
      console.PrintJson(json);
    } else if (result.answer == Answer::kYes) {
      console.out << "equal\n";
    } else if (result.answer == Answer::kNo) {
      console.out << "different: the normal forms are "
                  << notation_.Print(system, result.outcomes[0]) << " and "
                  << notation_.Print(system, result.outcomes[1]) << '\n';
    } else {
      console.out << "unknown: " << result.reason << '\n';
    }
  }
};

}  // namespace

std::unique_ptr<Command> MakeEqualCommand() {
  return std::make_unique<EqualCommand>();
}

}  // namespace torc
