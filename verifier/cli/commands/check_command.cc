// torc check: confluence or termination, answered as the competitions ask.

#include <memory>
#include <ostream>
#include <string>

#include "nlohmann/json.hpp"
#include "rulesets/plugin/command.h"
#include "verifier/cli/commands/check_report.h"
#include "verifier/cli/commands/html_option.h"
#include "verifier/cli/commands/input.h"
#include "verifier/provers/confluence/decide.h"
#include "verifier/provers/termination/decide.h"
#include "verifier/report/explain.h"
#include "verifier/report/html/check_page.h"

namespace torc {
namespace {

class CheckCommand : public Command {
 public:
  Usage Describe() override {
    return {"check",
            "Decide confluence or termination: YES, NO or MAYBE, then the "
            "reason (60 s unless --time-limit is given)",
            "torc check general/both-ends --cyclic",
            {input_.FileOption(), input_.ParamsOption(),
             Option("--termination", &termination_,
                    "Ask about termination instead of confluence"),
             Option("--cyclic", &cyclic_, "Ask about cyclic words"),
             html_.Describe()}};
  }

  double DefaultTimeLimit() const override { return kCheckSeconds; }

  absl::StatusOr<Exit> Run(const Console& console) override {
    const auto params = input_.ParseParams();
    if (!params.ok()) return params.status();
    const auto file = input_.LoadFile();
    if (!file.ok()) return file.status();
    const auto loaded = file->Instantiate(*params);
    if (!loaded.ok()) return loaded.status();
    const System& system = **loaded;
    absl::Status checkable = RefuseUncheckable(*file, system, property());
    if (!checkable.ok()) return checkable;
    if (absl::Status fit = html_.Check(); !fit.ok()) return fit;
    console.catch_interrupts();
    if (termination_) {
      return Print(
          console, *file, system,
          DecideTermination(system, shape(), Effort::kFull, console.deadline));
    }
    return Print(
        console, *file, system,
        DecideConfluence(system, shape(), Effort::kFull, console.deadline));
  }

 private:
  Property property() const {
    return termination_ ? Property::kTerminates : Property::kConfluent;
  }
  Shape shape() const { return cyclic_ ? Shape::kCycle : Shape::kString; }

  template <typename Evidence>
  absl::StatusOr<Exit> Print(const Console& console, const RuleFile& file,
                             const System& system,
                             const Decision<Evidence>& decision) const {
    const std::optional<Theorem>& theorem = decision.theorem;
    const Answer answer = AnswerOf(theorem);
    std::string conclusion = console.deadline.Passed()
                                 ? "Time ran out; --time-limit allows more."
                                 : "Every technique gave up.";
    if (theorem) conclusion = Conclusion(*theorem, property(), shape());
    if (console.json) {
      console.PrintJson(CheckReport(file, system, shape(), decision));
    } else if (theorem) {
      console.out << AnswerName(answer) << '\n' << conclusion << "\n\n";
      for (const auto& fact : Explain(*theorem)) console.out << fact << '\n';
    } else {
      console.out << AnswerName(answer) << '\n' << conclusion << " Tried:\n";
      for (const auto& line : decision.tried)
        console.out << "  " << line << '\n';
    }
    if (html_.wanted()) {
      absl::Status saved = html_.Write(pictures::CheckPage(
          CheckReport(file, system, shape(), decision), system, conclusion));
      if (!saved.ok()) return saved;
    }
    return ExitFor(answer);
  }

  Input input_;
  HtmlOption html_;
  bool termination_ = false;
  bool cyclic_ = false;
};

}  // namespace

std::unique_ptr<Command> MakeCheckCommand() {
  return std::make_unique<CheckCommand>();
}

}  // namespace torc
