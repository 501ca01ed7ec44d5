#include "verifier/provers/termination/instances.h"

#include <algorithm>
#include <cstddef>

namespace torc::termination {
namespace {

constexpr std::size_t kMostInstancesTried = 20'000;

bool GuardsHold(const ProblemRule& rule, Values values) {
  return std::ranges::all_of(rule.guards, [&](const Guard& guard) {
    Rule guarded;
    guarded.left = rule.left;
    guarded.branches.emplace_back().guard = guard;
    return ChooseBranch(guarded, values) != nullptr;
  });
}

// Sets `count` more of the variables from `first` on to a letter, in every way.
void Instantiate(const ProblemRule& rule, std::vector<WordView>& values,
                 std::size_t first, int count, std::size_t& tried,
                 std::vector<Equation>& instances) {
  if (count == 0) {
    ++tried;
    if (!GuardsHold(rule, values)) return;
    Equation& sides = instances.emplace_back();
    Substitute(rule.left, values, sides.left);
    Substitute(rule.left, rule.right, values, sides.right);
    return;
  }
  for (std::size_t x = first; x < values.size(); ++x) {
    const WordView range = rule.left.variables[x].range.letters();
    for (std::size_t i = 0; i < range.size(); ++i) {
      if (tried >= kMostInstancesTried) break;
      values[x] = range.substr(i, 1);
      Instantiate(rule, values, x + 1, count - 1, tried, instances);
    }
    values[x] = {};
  }
}

}  // namespace

std::vector<Equation> SmallInstances(const Problem& problem) {
  std::vector<Equation> instances;
  std::size_t tried = 0;
  for (int count = 0; count <= 2; ++count) {
    for (const ProblemRule& rule : problem.rules) {
      std::vector<WordView> values(rule.left.variables.size());
      Instantiate(rule, values, 0, count, tried, instances);
    }
  }
  return instances;
}

}  // namespace torc::termination
