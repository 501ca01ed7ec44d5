// torc check: confluence or termination, answered as the competitions ask.

#include <memory>

#include "nlohmann/json.hpp"
#include "verifier/cli/commands/html_option.h"
#include "verifier/cli/commands/input.h"
#include "verifier/report/check_report.h"
#include "verifier/report/html/pages.h"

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
    const absl::StatusOr<LoadedRules> rules = input_.Load();
    if (!rules.ok()) return rules.status();
    const System& system = *rules->system;
    const CheckQuery query = {
        termination_ ? Property::kTerminates : Property::kConfluent,
        cyclic_ ? Shape::kCycle : Shape::kString};
    absl::Status fit = RefuseUncheckable(rules->file, system, query.property);
    if (fit.ok()) fit = html_.Check();
    if (!fit.ok()) return fit;
    console.catch_interrupts();
    const CheckQuery::Result result = query.Run(system, console.deadline);
    if (console.json) {
      console.PrintJson(CheckReport(*rules, query, result));
    } else {
      PrintCheck(query, result, console.out);
    }
    if (html_.wanted()) {
      absl::Status saved =
          html_.Write(pictures::CheckPage(*rules, query, result));
      if (!saved.ok()) return saved;
    }
    return ExitFor(AnswerOf(result.theorem));
  }

 private:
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
