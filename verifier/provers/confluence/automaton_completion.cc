// Regular supersets of a word's descendants, by completing an automaton
// (Genet).
//
// Start with a path that reads the word. Wherever a path reads a left side and
// none beside it reads the right side, add one. Sharing the states of added
// paths keeps the automaton finite, at the price of accepting more words.

#include <algorithm>
#include <array>
#include <cstddef>
#include <map>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "verifier/provers/confluence/searches.h"

namespace torc::confluence {
namespace {

// What two paths for one right side must have in common to share their states.
enum class Sharing { kRule, kTarget, kSource };

class Completion {
 public:
  static constexpr std::size_t kStates = 512;
  static_assert(kStates <= kMaxStates);

  // Shares no state until it has `exact` more than the word needs.
  Completion(const System& system, WordView word, Sharing sharing,
             std::size_t exact)
      : system_(system), sharing_(sharing), exact_(word.size() + exact) {
    for (std::size_t i = 0; i < word.size(); ++i) AddEdge({i, word[i], i + 1});
    automaton_.states = word.size() + 1;
    automaton_.initial = {0};
    automaton_.accepting = {word.size()};
  }

  // Gives up at `most` states, and as soon as `avoided` is accepted.
  std::optional<Nfa> Run(WordView avoided, std::size_t most,
                         const Deadline& deadline) && {
    for (std::size_t edges = 0; edges != automaton_.edges.size() + 1;) {
      edges = automaton_.edges.size() + 1;
      for (std::size_t from = 0, end = automaton_.states; from < end; ++from) {
        if (deadline.Passed() || !CloseFrom(from, most)) return std::nullopt;
      }
      if (Accepts(automaton_, avoided)) return std::nullopt;
    }
    return std::move(automaton_);
  }

 private:
  void AddEdge(const Nfa::Edge& edge) {
    if (!known_.emplace(edge.from, edge.letter, edge.to).second) return;
    automaton_.edges.push_back(edge);
    walker_.Add(edge);
  }

  bool CloseFrom(std::size_t from, std::size_t most) {
    for (std::size_t rule = 0; rule < system_.rules.size(); ++rule) {
      const Word& right = system_.rules[rule].plain_right();
      Walker::Ends beside;
      for (const Walker::End& end :
           walker_.Read({{from}}, system_.rules[rule].plain_left())) {
        if (Walker::Find(beside, end.state) == nullptr)
          beside = walker_.Read({{from}}, right);
        if (Walker::Find(beside, end.state) != nullptr) continue;
        if (automaton_.states + right.size() > most) return false;
        AddPath(from, rule, end.state);
      }
    }
    return true;
  }

  void AddPath(std::size_t from, std::size_t rule, std::size_t to) {
    const Word& right = system_.rules[rule].plain_right();
    if (right.empty()) {
      AddEdge({from, std::nullopt, to});
      return;
    }
    const std::size_t context = sharing_ == Sharing::kTarget   ? to
                                : sharing_ == Sharing::kSource ? from
                                                               : 0;
    std::vector<std::size_t> unshared;
    std::vector<std::size_t>& inner =
        automaton_.states <= exact_ ? unshared : shared_[{rule, context}];
    while (inner.size() + 1 < right.size())
      inner.push_back(automaton_.states++);
    for (std::size_t i = 0; i < right.size(); ++i) {
      AddEdge({i == 0 ? from : inner[i - 1], right[i],
               i == inner.size() ? to : inner[i]});
    }
  }

  const System& system_;
  Sharing sharing_;
  std::size_t exact_;
  Nfa automaton_;
  Walker walker_{{1, {}, {}, {}}};
  absl::flat_hash_set<
      std::tuple<std::size_t, std::optional<Letter>, std::size_t>>
      known_;
  // The inner states of the path for a rule in a context.
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>>
      shared_;
};

}  // namespace

std::optional<Separation> SeparateByCompletion(const System& system,
                                               const Conversion& fork,
                                               const Level& level) {
  const std::size_t most = std::min(level.Doubling(128), Completion::kStates);
  const std::array<WordView, 2> ends = {fork.start, fork.end()};
  if (std::max(ends[0].size(), ends[1].size()) >= most) return std::nullopt;
  std::array<std::vector<Nfa>, 2> closed;
  for (const std::size_t exact : {std::size_t{0}, level.Doubling(8)}) {
    for (const Sharing sharing :
         {Sharing::kRule, Sharing::kTarget, Sharing::kSource}) {
      for (const std::size_t side : {0, 1}) {
        auto automaton = Completion(system, ends[side], sharing, exact)
                             .Run(ends[1 - side], most, level.deadline);
        if (!automaton) continue;
        for (const Nfa& other : closed[1 - side]) {
          if (CommonWord(*automaton, other)) continue;
          return side == 0 ? Separation{fork, *automaton, other}
                           : Separation{fork, other, *automaton};
        }
        closed[side].push_back(*std::move(automaton));
      }
    }
  }
  return std::nullopt;
}

}  // namespace torc::confluence
