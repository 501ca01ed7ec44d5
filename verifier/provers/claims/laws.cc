#include "verifier/provers/claims/laws.h"

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "verifier/kernel/core/naive.h"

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

// The terms that one side of a law has been rewritten to.
class Descendants {
 public:
  Descendants(const System& system, const naive::Term& start)
      : system_(system), nodes_({{start, 0, {}}}) {
    places_[{start.word, start.counters}] = 0;
  }

  // Rewrites the next term by local rules, at every redex or only at the first.
  // False if there is none, or the budget is spent.
  bool Expand(bool every_redex) {
    if (head_ == nodes_.size() || letters_ > kMostLettersToJoin ||
        (every_redex && nodes_.size() > kMostTermsToJoin)) {
      return false;
    }
    const std::size_t parent = head_++;
    const naive::Term term = nodes_[parent].term;
    const std::vector<Redex> redexes =
        naive::Redexes(system_, term.word, Shape::kString);
    letters_ += (redexes.size() + 16) * (term.word.size() + 16);
    for (const Redex& step : redexes) {
      if (system_.rule(step.rule).global) continue;
      naive::Term next = *naive::Step(system_, term, Shape::kString, step);
      if (places_.try_emplace({next.word, next.counters}, nodes_.size())
              .second) {
        nodes_.push_back({std::move(next), parent, step});
      }
      if (!every_redex) break;
    }
    return true;
  }

  // The steps from each start to a term that both have reached.
  std::optional<std::array<std::vector<Redex>, 2>> Meet(
      const Descendants& other) const {
    for (const auto& [term, place] : places_) {
      const auto found = other.places_.find(term);
      if (found != other.places_.end()) {
        return {{StepsTo(place), other.StepsTo(found->second)}};
      }
    }
    return std::nullopt;
  }

 private:
  struct Node {
    naive::Term term;
    std::size_t parent;
    Redex step;
  };

  std::vector<Redex> StepsTo(std::size_t place) const {
    std::vector<Redex> steps;
    for (; place != 0; place = nodes_[place].parent) {
      steps.push_back(nodes_[place].step);
    }
    return {steps.rbegin(), steps.rend()};
  }

  const System& system_;
  std::vector<Node> nodes_;
  std::map<std::pair<Word, Counters>, std::size_t> places_;
  std::size_t head_ = 0;
  std::size_t letters_ = 0;
};

// Rules that are confluent on cycles need not be so on strings, so if one
// derivation from each side does not meet the other, all are tried.
std::optional<std::array<std::vector<Redex>, 2>> JoinLaw(
    const System& system, const GroupLaw& law, const Deadline& deadline) {
  for (const bool every_redex : {false, true}) {
    std::array sides = {Descendants(system, law.sides[0]),
                        Descendants(system, law.sides[1])};
    for (Descendants& side : sides) {
      while (side.Expand(every_redex)) {
        if (deadline.Passed()) return std::nullopt;
      }
    }
    if (auto steps = sides[0].Meet(sides[1])) return steps;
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
  for (const GroupLaw& law : *laws) {
    auto steps = JoinLaw(system, law, deadline);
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
