// The subcommands that look at the conjugacy class of one braid.

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "rulesets/braid/commands/batch.h"
#include "rulesets/braid/commands/commands.h"
#include "rulesets/braid/conjugacy/centralizer.h"
#include "rulesets/braid/conjugacy/classify.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/rigid_power.h"
#include "rulesets/braid/conjugacy/summit_set.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

struct Move {
  const char* name;
  const char* summary;
  void (*apply)(Braid& x, Braid* trail);
};

class MoveCommand final : public BatchCommand {
 public:
  explicit MoveCommand(Move move)
      : BatchCommand(Takes::kWords, "inf"), move_(move) {}

 private:
  Usage DescribeOwn() override {
    const std::string name = std::string("braid ") + move_.name;
    return {name,
            move_.summary,
            "torc " + name + " -n 3 '1 2 -1'",
            {Option("--times", &times_, "How often; 0 only tells the rigidity")
                 .AtLeast(0),
             shared_.Band(), shared_.Permutations()}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    Meter& meter = question.meter;
    const auto x = NormalForm(question.structure, question.u, meter);
    if (!x) return Exit::kUndecided;
    Braid y = *x;
    Braid trail(question.structure);
    for (std::int64_t i = 0; i < times_; ++i) {
      move_.apply(y, &trail);
      if (!meter.Spend(PassCost(y)) ||
          !meter.Keep(question.structure.width())) {
        return Exit::kUndecided;
      }
    }
    const Decision way = ConjugateBy(*x, y, trail, meter);
    if (!way.conjugate) return Exit::kUndecided;
    reply.Form(y).Say("; conjugator ").Word("conjugator", way.conjugator);
    reply.Say("; rigidity ").Number("rigidity", static_cast<int>(Rigidity(y)));
    reply.Flag("rigid", IsRigid(y)).Say(IsRigid(y) ? ", rigid" : "");
    return Exit::kDone;
  }

  Move move_;
  std::int64_t times_ = 1;
};

class RigidPowerCommand final : public BatchCommand {
 public:
  RigidPowerCommand() : BatchCommand(Takes::kWords, "power") {}

 private:
  Usage DescribeOwn() override {
    return {"braid rigid-power",
            "Find the least power that cycles to a rigid braid",
            "torc braid rigid-power -n 4 '1 2 -3'",
            {Option("--max-power", &most_, "Try no higher power").AtLeast(1),
             shared_.Band(), shared_.Permutations()}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    Meter& meter = question.meter;
    const auto x = NormalForm(question.structure, question.u, meter);
    const auto found = x ? LeastRigidPower(*x, most_, meter) : std::nullopt;
    if (!found) {
      reply.Null("power").Say("undecided: ");
      reply.Text("reason", "no power up to " + std::to_string(most_) +
                               " cycles to a rigid braid; --max-power raises "
                               "the limit");
      reply.Stopped(Stop::kPower);
      return Exit::kUndecided;
    }
    const Decision way = ConjugateBy(Power(*x, found->power), found->rigid,
                                     found->conjugator, meter);
    if (!way.conjugate) return Exit::kUndecided;
    reply.Say("power ").Number("power", found->power);
    reply.Say(", cyclings ").Number("cyclings", found->cyclings).Say(": ");
    reply.Form(found->rigid);
    reply.Say("; conjugator ").Word("conjugator", way.conjugator);
    return Exit::kDone;
  }

  std::int64_t most_ = 1000;
};

class SummitCommand final : public BatchCommand {
 public:
  SummitCommand() : BatchCommand(Takes::kWords, "size") {}

 private:
  Usage DescribeOwn() override {
    return {"braid summit",
            "Count or list a summit set",
            "torc braid summit -n 5 --set uss '1 -2 3 -4'",
            {Option("--set", &set_,
                    "Summit, super, ultra or reduced super summit set, or "
                    "sliding circuits")
                 .OneOf(names_),
             Option("--list", &list_, "Write every element"), shared_.Band(),
             shared_.Permutations()}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    const auto x = NormalForm(question.structure, question.u, question.meter);
    if (!x) return Exit::kUndecided;
    const auto which =
        static_cast<Summit>(std::ranges::find(names_, set_) - names_.begin());
    const auto set =
        FindSummitSet(*x, which, list_ ? Listing::kElements : Listing::kCount,
                      question.meter);
    if (!set) return Exit::kUndecided;
    reply.Say("size ").Number("size", set->size);
    if (set->orbits) {
      reply.Say(", orbits ").Number("orbits", *set->orbits);
    } else {
      reply.Null("orbits");
    }
    reply.Say(", inf ").Number("inf", set->inf);
    reply.Say(", sup ").Number("sup", set->sup);
    reply.Flag("rigid", set->rigid).Say(set->rigid ? ", rigid" : "");
    if (list_) reply.Forms("elements", set->elements);
    return Exit::kDone;
  }

  // In the order of Summit.
  const std::vector<std::string> names_ = {"ss", "sss", "uss", "rsss", "sc"};
  std::string set_ = "sc";
  bool list_ = false;
};

class CentralizerCommand final : public BatchCommand {
 public:
  CentralizerCommand() : BatchCommand(Takes::kWords, "generators") {}

 private:
  Usage DescribeOwn() override {
    return {"braid centralizer",
            "Find generators for all that commutes with a braid",
            "torc braid centralizer -n 4 '1 3'",
            {}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    const auto words =
        Centralizer(question.structure.strands(), question.u, question.meter);
    if (!words) return Exit::kUndecided;
    reply.Say("generators: ").Number("count", std::ssize(*words));
    reply.Words("generators", *words);
    return Exit::kDone;
  }
};

class ClassifyCommand final : public BatchCommand {
 public:
  ClassifyCommand() : BatchCommand(Takes::kWords, "type") {}

 private:
  Usage DescribeOwn() override {
    return {"braid classify",
            "Find the Nielsen-Thurston type",
            "torc braid classify -n 3 '1 -2'",
            {}};
  }
  Exit Respond(const Question& question, Reply& reply) const override {
    const auto x = NormalForm(question.structure, question.u, question.meter);
    const auto found = x ? Classify(*x, question.meter) : std::nullopt;
    if (!found) return Exit::kUndecided;
    reply.Text("type", NameOf(found->type));
    if (found->type != ThurstonType::kReducible) return Exit::kDone;
    const int ends[] = {found->curve.first + 1, found->curve.last + 1};
    reply.Say(": a round curve around the strands ").Numbers("curve", ends);
    reply.Say(" has period ").Number("period", found->curve.period);
    reply.Say(" in the conjugate by ").Word("conjugator", found->conjugator);
    return Exit::kDone;
  }
};

}  // namespace

void AddClassCommands(Commands& commands) {
  for (const Move& move :
       {Move{"cycle", "Move the first factor to the end", Cycle},
        Move{"decycle", "Move the last factor to the front", Decycle},
        Move{"slide", "Conjugate by the preferred prefix",
             [](Braid& x, Braid* trail) { Slide(x, trail); }}}) {
    commands.push_back(std::make_unique<MoveCommand>(move));
  }
  commands.push_back(std::make_unique<RigidPowerCommand>());
  commands.push_back(std::make_unique<SummitCommand>());
  commands.push_back(std::make_unique<CentralizerCommand>());
  commands.push_back(std::make_unique<ClassifyCommand>());
}

}  // namespace torc::braid
