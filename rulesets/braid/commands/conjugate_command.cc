#include <algorithm>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "rulesets/braid/commands/batch.h"
#include "rulesets/braid/commands/commands.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/conjugacy/generic.h"

namespace torc::braid {
namespace {

Decision DecideByBestMethod(const Structure& structure, BraidWordView u,
                            BraidWordView v, Meter& meter) {
  return structure.is_artin()
             ? DecideConjugacy(structure.strands(), u, v, meter)
             : DecideBySliding(structure, u, v, meter);
}

struct ConjugacyMethod {
  const char* name;
  Decision (*decide)(const Structure&, BraidWordView, BraidWordView, Meter&);
};

// The values of --method. The first is the default.
constexpr ConjugacyMethod kConjugacyMethods[] = {
    {"auto", DecideByBestMethod},
    {"sliding", DecideBySliding},
    {"generic", DecideGenerically},
};

class ConjugateCommand final : public BatchCommand {
 public:
  ConjugateCommand() : BatchCommand(Takes::kPairs, "conjugate") {}

 private:
  Usage DescribeOwn() override {
    std::vector<std::string> names;
    for (const auto& method : kConjugacyMethods)
      names.emplace_back(method.name);
    return {
        "braid conjugate",
        "Decide conjugacy, and find c with c^-1 u c = v",
        "torc braid conjugate -n 3 aaabb aabbb",
        {Option("--method", &method_, "How to decide").OneOf(std::move(names)),
         Option("--band", &shared_.band,
                "Work in band generators; auto is then sliding")}};
  }

  Exit Respond(const Question& question, Reply& reply) const override {
    const auto* method =
        std::ranges::find(kConjugacyMethods, method_, &ConjugacyMethod::name);
    const Decision decision = method->decide(question.structure, question.u,
                                             question.v, question.meter);
    if (!decision.conjugate) {
      reply.Null("conjugate")
          .Say("undecided: ")
          .Text("reason", decision.reason);
      return Exit::kUndecided;
    }
    reply.Flag("conjugate", *decision.conjugate);
    if (!*decision.conjugate) {
      reply.Say("not conjugate: ").Text("reason", decision.reason);
      return Exit::kNo;
    }
    reply.Say("conjugate by ").Word("conjugator", decision.conjugator);
    return Exit::kDone;
  }

  std::string method_ = kConjugacyMethods[0].name;
};

}  // namespace

void AddConjugateCommand(Commands& commands) {
  commands.push_back(std::make_unique<ConjugateCommand>());
}

}  // namespace torc::braid
