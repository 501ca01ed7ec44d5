#include "rewrite/system/system.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace torc {

Element Model::Meaning(WordView word, const Counters& values) const {
  Element element;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (values[i] == 0) continue;
    const Element unit = values[i] > 0 ? counters[i] : Inverse(counters[i]);
    for (std::int64_t left = std::abs(values[i]); left > 0; --left) {
      element.insert(element.end(), unit.begin(), unit.end());
    }
  }
  element.reserve(element.size() + word.size());
  for (const Letter letter : word) {
    for (const Generator generator : letters[letter]) {
      element.push_back(generator);
    }
  }
  return element;
}

System::System() = default;
System::System(const System&) = default;
System::System(System&&) noexcept = default;
System& System::operator=(const System&) = default;
System& System::operator=(System&&) noexcept = default;
System::~System() = default;

std::string System::FullName(RuleId id) const {
  const std::string& indices = rule(id).indices;
  return indices.empty() ? Name(id) : Name(id) + " (" + indices + ")";
}

const Strategy* System::FindStrategy(std::string_view name) const {
  for (const Strategy& strategy : strategies) {
    if (strategy.name == name) return &strategy;
  }
  return nullptr;
}

Strategy System::DefaultStrategy(Shape shape) const {
  const auto last = std::find_if(
      strategies.rbegin(), strategies.rend(),
      [&](const Strategy& strategy) { return strategy.shape == shape; });
  return last == strategies.rend() ? AnyOrder(shape) : *last;
}

Rule& System::AddPlainRule(Word left, Word right) {
  Rule& rule = rules.emplace_back();
  rule.schema = static_cast<SchemaId>(schemas.size());
  schemas.push_back(std::to_string(schemas.size() + 1));
  rule.left.fixed.front() = std::move(left);
  Branch& branch = rule.branches.emplace_back();
  branch.right.fixed.front() = std::move(right);
  branch.change.resize(counters.size());
  return rule;
}

bool System::IsPlain() const {
  return std::ranges::all_of(rules, &Rule::IsPlain);
}

std::vector<Equation> InverseLaws(const Alphabet& alphabet) {
  std::vector<Equation> laws;
  for (Letter letter = 0; letter < alphabet.size(); ++letter) {
    if (const std::optional<Letter> inverse = alphabet.inverse(letter)) {
      laws.push_back({Word{letter, *inverse}, Word()});
    }
  }
  return laws;
}

std::vector<Equation> Laws(const System& system) {
  std::vector<Equation> laws = InverseLaws(system.alphabet);
  laws.insert(laws.end(), system.equations.begin(), system.equations.end());
  return laws;
}

System LocalPart(System system) {
  std::erase_if(system.rules, std::mem_fn(&Rule::global));
  return system;
}

Tactic AnyLocalRule(const System& system) {
  Tactic local{Tactic::Kind::kEither, {}, {}};
  for (const Rule& rule : system.rules) {
    const Tactic step{Tactic::Kind::kSchema, rule.schema, {}};
    if (!rule.global && (local.parts.empty() || local.parts.back() != step)) {
      local.parts.push_back(step);
    }
  }
  return local;
}

System Restrict(System system, const std::function<bool(const Rule&)>& keep) {
  std::erase_if(system.rules, [&](const Rule& rule) { return !keep(rule); });
  return system;
}

}  // namespace torc
