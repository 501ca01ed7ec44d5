// What `strategy` statements mean.

#include <cstddef>
#include <string>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "grammar/language/meaning/statements.h"
#include "grammar/language/names.h"
#include "grammar/text/limits.h"
#include "grammar/text/spelling.h"

namespace torc::syntax {
namespace {

class StrategyReader {
 public:
  StrategyReader(Scope& scope, System& system)
      : scope_(scope), system_(system) {
    for (std::size_t i = 0; i < system.schemas.size(); ++i) {
      schemas_.emplace(system.schemas[i], static_cast<SchemaId>(i));
    }
  }

  void Add(const StrategyStatement& statement) {
    const Name& name = statement.name;
    if (schemas_.contains(name.text) || plans_.contains(name.text) ||
        (!name.quoted && IsTacticKeyword(name.text))) {
      throw InputError(name.place,
                       "expected a new name for the strategy, but '" +
                           name.text + "' is taken");
    }
    system_.strategies.push_back(
        {name.text, statement.shape, Read(statement.plan)});
    plans_.emplace(name.text, &statement.plan);
  }

 private:
  Tactic Read(const Plan& plan) {
    const Place place = plan.name.place;
    if (++tactics_ > limits::kTactics) {
      throw InputError(place,
                       "the strategies, written out, have "
                       "more than the limit of %d parts",
                       limits::kTactics);
    }
    if (plan.kind == Tactic::Kind::kSchema) return ReadName(plan.name);
    if (plan.kind == Tactic::Kind::kSplit && !system_.model) {
      throw InputError(
          place,
          "expected an 'oracle', which split asks whether two parts commute");
    }
    Tactic tactic;
    tactic.kind = plan.kind;
    for (const Plan& part : plan.parts) {
      scope_.Nest(place, [&] { tactic.parts.push_back(Read(part)); });
    }
    return tactic;
  }

  Tactic ReadName(const Name& name) {
    scope_.limits().Steps(name.text.size() / 8, name.place);
    if (const auto schema = schemas_.find(name.text);
        schema != schemas_.end()) {
      return {Tactic::Kind::kSchema, schema->second, {}};
    }
    if (const auto plan = plans_.find(name.text); plan != plans_.end()) {
      Tactic tactic;
      scope_.Nest(name.place, [&] { tactic = Read(*plan->second); });
      return tactic;
    }
    std::vector<std::string> known = system_.schemas;
    for (const Strategy& strategy : system_.strategies)
      known.push_back(strategy.name);
    known.insert(known.end(), {"any", "sweep", "split", "repeat"});
    throw InputError(
        name.place,
        "expected a rule or an earlier strategy, but '%s' is neither%s",
        name.text, DidYouMean(name.text, known));
  }

  Scope& scope_;
  System& system_;
  absl::flat_hash_map<std::string, SchemaId> schemas_;
  absl::flat_hash_map<std::string, const Plan*> plans_;
  std::size_t tactics_ = 0;
};

}  // namespace

void AddStrategies(const Program& program, Scope& scope, System& system) {
  if (program.strategies.empty()) return;
  StrategyReader reader(scope, system);
  for (const StrategyStatement& statement : program.strategies)
    reader.Add(statement);
}

}  // namespace torc::syntax
