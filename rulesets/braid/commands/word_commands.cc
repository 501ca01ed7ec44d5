// The subcommands of the word problem.

#include <memory>
#include <optional>

#include "rulesets/braid/commands/batch.h"
#include "rulesets/braid/commands/commands.h"
#include "rulesets/braid/garside/lattice.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

class NormalFormCommand final : public BatchCommand {
 public:
  NormalFormCommand() : BatchCommand(Takes::kWords, "inf") {}

 private:
  Usage DescribeOwn() override {
    return {"braid nf",
            "Put braids in Garside's normal form",
            "torc braid nf -n 3 '1 2 -1'",
            {shared_.Band(), shared_.Permutations(),
             Option("--right", &right_,
                    "The right normal form, with Delta after the factors")}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    const auto x = NormalForm(question.structure, question.u, question.meter);
    if (!x) return Exit::kUndecided;
    reply.Form(*x, right_ ? Side::kRight : Side::kLeft);
    return Exit::kDone;
  }

  bool right_ = false;
};

class BraidEqualCommand final : public BatchCommand {
 public:
  BraidEqualCommand() : BatchCommand(Takes::kPairs, "equal") {}

 private:
  Usage DescribeOwn() override {
    return {"braid equal",
            "Say whether two words are the same braid",
            "torc braid equal -n 3 aba bab",
            {shared_.Band()}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    const std::optional<bool> equal =
        AreEqual(question.structure, question.u, question.v, question.meter);
    if (!equal) return Exit::kUndecided;
    reply.Flag("equal", *equal).Say(*equal ? "equal" : "different");
    return *equal ? Exit::kDone : Exit::kNo;
  }
};

struct Bound {
  const char* name;
  const char* summary;
  Braid (*of_prefixes)(const Braid&, const Braid&);
  Braid (*of_suffixes)(const Braid&, const Braid&);
};

class BoundCommand final : public BatchCommand {
 public:
  explicit BoundCommand(Bound bound)
      : BatchCommand(Takes::kPairs, "inf"), bound_(bound) {}

 private:
  Usage DescribeOwn() override {
    const std::string name = std::string("braid ") + bound_.name;
    return {name,
            bound_.summary,
            "torc " + name + " -n 3 '1 2 -1' '2 2 2'",
            {shared_.Band(), shared_.Permutations(),
             Option("--right", &right_, "With suffixes in place of prefixes")}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    const auto x = NormalForm(question.structure, question.u, question.meter);
    const auto y = NormalForm(question.structure, question.v, question.meter);
    if (!x || !y) return Exit::kUndecided;
    reply.Form((right_ ? bound_.of_suffixes : bound_.of_prefixes)(*x, *y));
    return Exit::kDone;
  }

  Bound bound_;
  bool right_ = false;
};

}  // namespace

void AddWordCommands(Commands& commands) {
  commands.push_back(std::make_unique<NormalFormCommand>());
  commands.push_back(std::make_unique<BraidEqualCommand>());
  commands.push_back(std::make_unique<BoundCommand>(Bound{
      "gcd", "Find the greatest common prefix of two braids", Gcd, RightGcd}));
  commands.push_back(std::make_unique<BoundCommand>(Bound{
      "lcm", "Find the least braid that has both as prefixes", Lcm, RightLcm}));
}

}  // namespace torc::braid
