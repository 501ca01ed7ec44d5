// Finding the evidence that rules derive the laws of the oracle's group.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "verifier/kernel/core/naive.h"
#include "verifier/provers/claims/searches.h"
#include "verifier/provers/search/descendants.h"

namespace torc {
namespace {

constexpr std::size_t kMostSpellings = 20000;
// For each law and each way of joining it, in letters of the words matched.
constexpr std::size_t kMostLettersToJoin = 10'000'000;
constexpr std::size_t kMostTermsToJoin = 2000;

// Breadth first over the group, by letters and by steps of one counter.
Spellings SpellGenerators(const System& system, Generator generators) {
  const Model& model = *system.model;
  // Two generators may be equal, and one may be its own inverse.
  absl::flat_hash_map<std::string, std::vector<Generator>> wanted;
  for (Generator g = -generators; g <= generators; ++g) {
    if (g != 0) wanted[model.oracle->Key(Element{g})].push_back(g);
  }
  Spellings spellings;
  absl::flat_hash_set<std::string> seen;
  std::deque<naive::Term> queue;
  const auto reach = [&](naive::Term term) {
    std::string key =
        model.oracle->Key(model.Meaning(term.word, term.counters));
    if (const auto found = wanted.extract(key)) {
      for (const Generator g : found.mapped()) spellings[g] = term;
    }
    if (seen.insert(std::move(key)).second) queue.push_back(std::move(term));
  };
  reach(naive::Start(system, Word()));
  for (std::size_t head = 0;
       head < queue.size() && queue.size() < kMostSpellings && !wanted.empty();
       ++head) {
    const naive::Term& term = queue[head];
    for (Letter letter = 0; letter < system.alphabet.size(); ++letter) {
      reach({term.word + letter, term.counters});
    }
    for (std::size_t i = 0; i < term.counters.size(); ++i) {
      for (const std::int64_t by : {-1, 1}) {
        naive::Term next = term;
        next.counters[i] += by;
        reach(std::move(next));
      }
    }
  }
  return spellings;
}

// What one side of a law rewrites to by local rules, breadth first: at every
// redex, or only at the first of the first rule.
Descendants RewriteSide(Rewriter& rewriter, const naive::Term& side,
                        bool every_redex) {
  Descendants graph(rewriter, side.word, Shape::kString, side.counters);
  Meter letters(rewriter.deadline, kMostLettersToJoin + 1);
  for (Descendants::Id id = 0; id < graph.size() && letters.InTime(); ++id) {
    if (every_redex && graph.size() > kMostTermsToJoin) break;
    const Word& word = graph[id].word;
    std::vector<Redex> steps = rewriter.matcher.Redexes(word, Shape::kString);
    letters.Spend((steps.size() + 16) * (word.size() + 16));
    std::erase_if(steps, [&](const Redex& step) {
      return rewriter.system.rule(step.rule).global;
    });
    std::ranges::stable_sort(steps, {}, &Redex::rule);
    if (!every_redex && !steps.empty()) steps.resize(1);
    graph.Expand(id, steps);
  }
  return graph;
}

// Rules that are confluent on cycles need not be so on strings, so if one
// derivation from each side does not meet the other, all are tried.
std::optional<std::array<std::vector<Redex>, 2>> JoinLaw(Rewriter& rewriter,
                                                         const GroupLaw& law) {
  for (const bool every_redex : {false, true}) {
    const Descendants a = RewriteSide(rewriter, law.sides[0], every_redex);
    const Descendants b = RewriteSide(rewriter, law.sides[1], every_redex);
    if (rewriter.deadline.Passed()) break;
    const std::vector<CommonNode> common = CommonNodes(a, b);
    if (common.empty()) continue;
    const auto [i, j] = std::ranges::min(common, {}, [&](CommonNode node) {
      return std::tie(a[node[0]].word, a[node[0]].counters);
    });
    return {{a.StepsTo(i), b.StepsTo(j)}};
  }
  return std::nullopt;
}

}  // namespace

absl::StatusOr<PresentationEvidence> JoinGroupLaws(
    const System& system, const Deadline& deadline,
    std::vector<Word>& suspects) {
  PresentationEvidence evidence;
  if (const auto group =
          system.model ? system.model->oracle->Present() : std::nullopt) {
    evidence.spellings = SpellGenerators(system, group->generators);
  }
  const auto laws = GroupLaws(system, evidence.spellings);
  if (!laws.ok()) return laws.status();
  Rewriter rewriter(system, deadline);
  for (const GroupLaw& law : *laws) {
    auto steps = JoinLaw(rewriter, law);
    if (!steps) {
      for (const naive::Term& side : law.sides) suspects.push_back(side.word);
      return absl::FailedPreconditionError("no steps were found that join " +
                                           law.name);
    }
    evidence.joins.push_back(*std::move(steps));
  }
  return evidence;
}

}  // namespace torc
