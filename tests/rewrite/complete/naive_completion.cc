#include "tests/rewrite/complete/naive_completion.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "rewrite/order/compare.h"

namespace torc::testing {
namespace {

using Unjoined = std::multimap<std::size_t, Equation>;

void Enqueue(const Word& u, const Word& v, Unjoined& queue) {
  queue.emplace(u.size() + v.size(), Equation{u, v});
}

void EnqueueOverlaps(const Equation& a, const Equation& b, Unjoined& queue) {
  for (std::size_t n = 1; n < std::min(a.left.size(), b.left.size()); ++n) {
    if (!a.left.ends_with(b.left.substr(0, n))) continue;
    Enqueue(a.right + b.left.substr(n),
            a.left.substr(0, a.left.size() - n) + b.right, queue);
  }
}

}  // namespace

RuleMap RulesOf(const System& system) {
  RuleMap rules;
  for (const Rule& rule : system.rules) {
    rules[rule.plain_left()] = rule.plain_right();
  }
  return rules;
}

std::optional<Word> NaiveNormalForm(const RuleMap& rules, Word word) {
  for (int steps = 0; steps < 2000 && word.size() <= 200; ++steps) {
    const auto rule = std::find_if(rules.begin(), rules.end(), [&](auto& pair) {
      return word.find(pair.first) != Word::npos;
    });
    if (rule == rules.end()) return word;
    word.replace(word.find(rule->first), rule->first.size(), rule->second);
  }
  return std::nullopt;
}

std::optional<RuleMap> NaiveCompletion(const System& system,
                                       std::size_t max_rules) {
  Unjoined queue;
  for (const auto& list : {system.equations, InverseLaws(system.alphabet)}) {
    for (const auto& [left, right] : list) Enqueue(left, right, queue);
  }
  RuleMap rules;
  while (!queue.empty()) {
    const Equation next = queue.extract(queue.begin()).mapped();
    const std::optional<Word> u = NaiveNormalForm(rules, next.left);
    const std::optional<Word> v = NaiveNormalForm(rules, next.right);
    if (!u || !v) return std::nullopt;
    if (*u == *v) continue;
    if (max_rules-- == 0) return std::nullopt;
    const Equation made = std::is_gt(Compare(system.order, *u, *v))
                              ? Equation{*u, *v}
                              : Equation{*v, *u};
    std::erase_if(rules, [&](const auto& rule) {
      if (rule.first.find(made.left) == Word::npos) return false;
      Enqueue(rule.first, rule.second, queue);
      return true;
    });
    rules[made.left] = made.right;
    for (auto& [left, right] : rules) {
      const std::optional<Word> reduced = NaiveNormalForm(rules, right);
      if (!reduced) return std::nullopt;
      right = *reduced;
      EnqueueOverlaps(made, {left, right}, queue);
      EnqueueOverlaps({left, right}, made, queue);
    }
  }
  return rules;
}

}  // namespace torc::testing
