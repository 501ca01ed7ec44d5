#include "verifier/provers/termination/instances.h"

#include <algorithm>
#include <cstddef>

namespace torc::termination {
namespace {

constexpr std::size_t kMostInstancesTried = 20'000;

bool GuardsHold(const Arrow& arrow, Values values) {
  return std::ranges::all_of(arrow.guards, [&](const Guard& guard) {
    Rule rule;
    rule.left = arrow.left;
    rule.branches.emplace_back().guard = guard;
    return ChooseBranch(rule, values) != nullptr;
  });
}

// Sets `count` more of the variables from `first` on to a letter, in every way.
void Instantiate(const Arrow& arrow, std::vector<WordView>& values,
                 std::size_t first, int count, std::size_t& tried,
                 std::vector<Equation>& instances) {
  if (count == 0) {
    ++tried;
    if (!GuardsHold(arrow, values)) return;
    Equation& sides = instances.emplace_back();
    Substitute(arrow.left, values, sides.left);
    Substitute(arrow.left, arrow.right, values, sides.right);
    return;
  }
  for (std::size_t x = first; x < values.size(); ++x) {
    const WordView range = arrow.left.variables[x].range.letters();
    for (std::size_t i = 0; i < range.size(); ++i) {
      if (tried >= kMostInstancesTried) break;
      values[x] = range.substr(i, 1);
      Instantiate(arrow, values, x + 1, count - 1, tried, instances);
    }
    values[x] = {};
  }
}

}  // namespace

std::vector<Equation> SmallInstances(const Problem& problem) {
  std::vector<Equation> instances;
  std::size_t tried = 0;
  for (int count = 0; count <= 2; ++count) {
    for (const Arrow& arrow : problem.arrows) {
      std::vector<WordView> values(arrow.left.variables.size());
      Instantiate(arrow, values, 0, count, tried, instances);
    }
  }
  return instances;
}

}  // namespace torc::termination
