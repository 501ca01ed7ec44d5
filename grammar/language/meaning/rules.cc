// What `rule` and `equation` statements mean.

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "grammar/language/meaning/lexicon.h"
#include "grammar/language/meaning/statements.h"
#include "grammar/language/names.h"
#include "grammar/text/limits.h"
#include "grammar/text/spelling.h"

namespace torc::syntax {
namespace {

Counters ReadChanges(const std::vector<Change>& changes,
                     const std::vector<std::string>& counters, Scope& scope) {
  Counters totals(counters.size());
  for (const Change& change : changes) {
    const std::string& name = change.counter.text;
    const auto found = std::find(counters.begin(), counters.end(), name);
    if (found == counters.end()) {
      const std::string hint = DidYouMean(name, counters);
      throw InputError(
          change.counter.place,
          "expected a counter, but '" + name + "' is not declared" +
              (hint.empty() ? "; add 'counter " + name + "'" : hint));
    }
    const std::int64_t amount =
        std::clamp(scope.Evaluate(change.amount), -3 * limits::kWeight,
                   3 * limits::kWeight);
    std::int64_t& total = totals[found - counters.begin()];
    total += change.falls ? -amount : amount;
    if (total > limits::kWeight || total < -limits::kWeight) {
      throw InputError(change.amount.place, "expected a change of at most %d",
                       limits::kWeight);
    }
  }
  return totals;
}

// At the values that the statement's indices now have.
Rule ReadInstance(const RuleStatement& statement, const System& system,
                  Lexicon& lexicon, Scope& scope) {
  const Place place = statement.left.place;
  scope.limits().Instance(place);
  Rule rule;
  rule.indices = scope.Indices();
  scope.limits().Steps(
      rule.indices.size() / 8 +
          statement.outcomes.size() * (8 + system.counters.size() / 4),
      place);
  rule.global = statement.global;
  rule.relative = statement.relative;
  lexicon.SetVariables(statement.binders.variables);
  rule.left = lexicon.ReadPattern(statement.left);
  for (const Outcome& outcome : statement.outcomes) {
    Branch& branch = rule.branches.emplace_back();
    branch.right = lexicon.ReadTemplate(outcome.right);
    branch.change = ReadChanges(outcome.changes, system.counters, scope);
    if (const std::optional<Comparison>& guard = outcome.guard) {
      branch.guard = Guard{lexicon.ReadTemplate(guard->left), guard->relation,
                           guard->order, lexicon.ReadTemplate(guard->right)};
    }
  }
  return rule;
}

// Starts the statement's schema, unless it goes on with the one before.
void OpenSchema(const RuleStatement& statement, bool after_named,
                absl::flat_hash_set<std::string>& taken, System& system) {
  const std::optional<Name>& name = statement.name;
  if (name && after_named && name->text == system.schemas.back()) return;
  if (name && !name->quoted && IsTacticKeyword(name->text)) {
    throw InputError(name->place, "expected another name, as '" + name->text +
                                      "' has a meaning in strategies");
  }
  system.schemas.push_back(name ? name->text
                                : std::to_string(system.schemas.size() + 1));
  if (!taken.insert(system.schemas.back()).second) {
    throw InputError(name ? name->place : statement.place,
                     "expected a new name, but there is already a rule '" +
                         system.schemas.back() +
                         "'; rules that share a name stand together");
  }
}

}  // namespace

void AddRules(const Program& program, Expander& expander, System& system) {
  Scope& scope = expander.scope();
  Lexicon lexicon(system.alphabet, expander);
  absl::flat_hash_set<std::string> taken;
  system.rules.reserve(program.rules.size());
  bool after_named = false;
  for (const RuleStatement& statement : program.rules) {
    OpenSchema(statement, after_named, taken, system);
    after_named = statement.name.has_value();
    if (statement.name) scope.SetSubject("rule " + statement.name->text);
    scope.ForEach(statement.binders.loops, [&] {
      Rule rule = ReadInstance(statement, system, lexicon, scope);
      if (rule.left.MinLength() == 0 && !rule.global && !rule.relative) {
        throw InputError(statement.left.place,
                         "expected a letter on the left side; only a global or "
                         "relative rule may match the empty word");
      }
      rule.schema = static_cast<SchemaId>(system.schemas.size() - 1);
      if (!system.rules.empty() && system.rules.back().schema == rule.schema &&
          system.rules.back().global != rule.global) {
        throw InputError(statement.left.place,
                         "expected another name; rules that share one are all "
                         "global or all local");
      }
      system.rules.push_back(std::move(rule));
    });
    scope.SetSubject("");
  }
}

void AddEquations(const Program& program, Expander& expander, System& system) {
  Scope& scope = expander.scope();
  Lexicon lexicon(system.alphabet, expander);
  for (const EquationStatement& statement : program.equations) {
    scope.ForEach(statement.loops, [&] {
      scope.limits().Instance(statement.left.place);
      system.equations.push_back({lexicon.ReadWord(statement.left),
                                  lexicon.ReadWord(statement.right)});
    });
  }
}

std::vector<Rule> ReadIdentities(const RuleStatement& identity,
                                 const System& system, Expander& expander) {
  Scope& scope = expander.scope();
  Lexicon lexicon(system.alphabet, expander);
  std::vector<Rule> identities;
  scope.ForEach(identity.binders.loops, [&] {
    identities.push_back(ReadInstance(identity, system, lexicon, scope));
  });
  return identities;
}

}  // namespace torc::syntax
