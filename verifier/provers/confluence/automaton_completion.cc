#include "verifier/provers/confluence/automaton_completion.h"

#include <algorithm>
#include <array>
#include <bitset>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include "verifier/kernel/confluence/criteria.h"

namespace torc::confluence {
namespace {

// What two paths for one right side must have in common to share their states.
enum class Sharing { kRule, kTarget, kSource };

class Completion {
 public:
  static constexpr std::size_t kStates = 512;
  static_assert(kStates <= Automaton::kMaxStates);

  // Shares no state until it has `exact` more than the word needs.
  Completion(const System& system, WordView word, Sharing sharing,
             std::size_t exact)
      : system_(system), sharing_(sharing), exact_(word.size() + exact) {
    AddState();
    for (const Letter letter : word) {
      const std::size_t next = AddState();
      AddEdge(next - 1, letter, next);
    }
    automaton_.initial = {0};
    automaton_.accepting = {word.size()};
  }

  // Gives up at `most` states, and as soon as `avoided` is accepted.
  std::optional<Automaton> Run(WordView avoided, std::size_t most,
                               const Deadline& deadline) && {
    for (std::size_t edges = 0; edges != automaton_.edges.size() + 1;) {
      edges = automaton_.edges.size() + 1;
      for (std::size_t from = 0, end = automaton_.states; from < end; ++from) {
        if (deadline.Passed() || !CloseFrom(from, most)) return std::nullopt;
      }
      if (Read(0, avoided)[automaton_.accepting[0]]) return std::nullopt;
    }
    return std::move(automaton_);
  }

 private:
  using States = std::bitset<kStates>;

  std::size_t AddState() {
    silent_.emplace_back();
    out_.emplace_back();
    silent_.back().push_back(automaton_.states);
    return automaton_.states++;
  }

  void AddEdge(std::size_t from, Letter letter, std::size_t to) {
    if (std::ranges::count(out_[from], std::pair(letter, to)) > 0) return;
    out_[from].emplace_back(letter, to);
    automaton_.edges.push_back({from, letter, to});
  }

  void AddSilentEdge(std::size_t from, std::size_t to) {
    automaton_.edges.push_back({from, std::nullopt, to});
    const std::vector<std::size_t> beyond = silent_[to];
    for (std::vector<std::size_t>& reached : silent_) {
      if (!std::ranges::binary_search(reached, from)) continue;
      std::vector<std::size_t> both;
      std::ranges::set_union(reached, beyond, std::back_inserter(both));
      reached = std::move(both);
    }
  }

  // Where the paths from `from` that read `word` end.
  States Read(std::size_t from, WordView word) {
    States ends;
    here_.clear();
    const auto enter = [&](std::size_t state) {
      if (ends[state]) return;
      for (const std::size_t next : silent_[state]) {
        if (!ends[next]) here_.push_back(next);
        ends.set(next);
      }
    };
    enter(from);
    for (std::size_t i = 0; i < word.size() && !here_.empty(); ++i) {
      here_.swap(before_);
      here_.clear();
      ends.reset();
      for (const std::size_t state : before_) {
        for (const auto& [letter, to] : out_[state]) {
          if (letter == word[i]) enter(to);
        }
      }
    }
    return ends;
  }

  bool CloseFrom(std::size_t from, std::size_t most) {
    for (std::size_t rule = 0; rule < system_.rules.size(); ++rule) {
      const Word& right = system_.rules[rule].plain_right();
      States missing = Read(from, system_.rules[rule].plain_left());
      if (missing.any()) missing &= ~Read(from, right);
      for (std::size_t to = 0; missing.any(); ++to) {
        if (!missing[to]) continue;
        if (automaton_.states + right.size() > most) return false;
        AddPath(from, rule, to);
        missing &= ~Read(from, right);
      }
    }
    return true;
  }

  void AddPath(std::size_t from, std::size_t rule, std::size_t to) {
    const Word& right = system_.rules[rule].plain_right();
    if (right.empty()) {
      AddSilentEdge(from, to);
      return;
    }
    const std::size_t context = sharing_ == Sharing::kTarget   ? to
                                : sharing_ == Sharing::kSource ? from
                                                               : 0;
    std::vector<std::size_t> unshared;
    std::vector<std::size_t>& inner =
        automaton_.states <= exact_ ? unshared : shared_[{rule, context}];
    while (inner.size() + 1 < right.size()) inner.push_back(AddState());
    for (std::size_t i = 0; i < right.size(); ++i) {
      AddEdge(i == 0 ? from : inner[i - 1], right[i],
              i == inner.size() ? to : inner[i]);
    }
  }

  const System& system_;
  Sharing sharing_;
  std::size_t exact_;
  Automaton automaton_;
  // By state: its edges with a letter, and, sorted, all that it reaches
  // without.
  std::vector<std::vector<std::pair<Letter, std::size_t>>> out_;
  std::vector<std::vector<std::size_t>> silent_;
  // The inner states of the path for a rule in a context.
  std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>>
      shared_;
  std::vector<std::size_t> here_;
  std::vector<std::size_t> before_;
};

}  // namespace

std::optional<Separation> SeparateByCompletion(const System& system,
                                               const Conversion& fork,
                                               const Level& level) {
  const std::size_t most = std::min(level.Doubling(128), Completion::kStates);
  const std::array<WordView, 2> ends = {fork.start, fork.end()};
  if (std::max(ends[0].size(), ends[1].size()) >= most) return std::nullopt;
  std::array<std::vector<Automaton>, 2> closed;
  for (const std::size_t exact : {std::size_t{0}, level.Doubling(8)}) {
    for (const Sharing sharing :
         {Sharing::kRule, Sharing::kTarget, Sharing::kSource}) {
      for (const std::size_t side : {0, 1}) {
        auto automaton = Completion(system, ends[side], sharing, exact)
                             .Run(ends[1 - side], most, level.deadline);
        if (!automaton) continue;
        for (const Automaton& other : closed[1 - side]) {
          if (Intersect(*automaton, other)) continue;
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
