#include "rewrite/automata/dfa.h"

#include <algorithm>
#include <numeric>

namespace torc {
namespace {

using State = Dfa::State;

// Extends `marked` along the edges that `neighbours` gives.
void Flood(std::vector<bool>& marked,
           absl::FunctionRef<std::span<const State>(State)> neighbours) {
  std::vector<State> todo;
  for (State state = 0; state < marked.size(); ++state) {
    if (marked[state]) todo.push_back(state);
  }
  while (!todo.empty()) {
    const State state = todo.back();
    todo.pop_back();
    for (const State next : neighbours(state)) {
      if (next == Dfa::kDead || marked[next]) continue;
      marked[next] = true;
      todo.push_back(next);
    }
  }
}

// finishes[k][s] says that some word of k letters is accepted from state s.
using Finishes = std::vector<std::vector<bool>>;

// Adds the next layer, and says whether any state is in it.
bool AddLayer(const Dfa& automaton, Finishes& finishes) {
  std::vector<bool> layer(automaton.size());
  bool any = false;
  for (State state = 0; state < automaton.size(); ++state) {
    const auto finishes_sooner = [&](State next) {
      return next != Dfa::kDead && finishes.back()[next];
    };
    const bool member =
        finishes.empty()
            ? automaton.accepting(state)
            : std::ranges::any_of(automaton.Row(state), finishes_sooner);
    layer[state] = member;
    any = any || member;
  }
  finishes.push_back(std::move(layer));
  return any;
}

// Visits the accepted words that have a letter for each layer but the first.
bool VisitLength(const Dfa& automaton, const Finishes& finishes,
                 absl::FunctionRef<bool(WordView)> visit) {
  if (!finishes.back()[0]) return true;
  const std::size_t length = finishes.size() - 1;
  const Word& letters = automaton.letters().letters();
  Word word(length, Letter{});
  // Each state on the path, with the column to try next.
  std::vector<std::pair<State, std::size_t>> path = {{0, 0}};
  while (!path.empty()) {
    const std::size_t depth = path.size() - 1;
    const State state = path.back().first;
    const std::size_t column = path.back().second++;
    if (depth == length && !visit(word)) return false;
    if (depth == length || column == letters.size()) {
      path.pop_back();
      continue;
    }
    const State next = automaton.Row(state)[column];
    if (next != Dfa::kDead && finishes[length - depth - 1][next]) {
      word[depth] = letters[column];
      path.emplace_back(next, 0);
    }
  }
  return true;
}

}  // namespace

Dfa::Dfa(LetterSet letters, std::vector<State> table,
         std::vector<bool> accepting)
    : letters_(std::move(letters)),
      table_(std::move(table)),
      accepting_(std::move(accepting)) {
  const std::vector<bool> useful = UsefulStates();
  std::vector<State> names(size(), kDead);
  State kept = 0;
  for (State state = 0; state < size(); ++state) {
    if (useful[state]) names[state] = kept++;
  }
  std::size_t cells = 0;
  for (State state = 0; state < size(); ++state) {
    if (!useful[state]) continue;
    accepting_[names[state]] = accepting_[state];
    for (const State next : Row(state)) {
      table_[cells++] = next == kDead ? kDead : names[next];
    }
  }
  table_.resize(cells);
  accepting_.resize(kept);
}

// Those that the start reaches, and that reach an accepting state.
std::vector<bool> Dfa::UsefulStates() const {
  std::vector<bool> useful(size());
  if (useful.empty()) return useful;
  useful[0] = true;
  Flood(useful, [&](State state) { return Row(state); });
  if (std::count(accepting_.begin(), accepting_.end(), false) == 0) {
    return useful;
  }
  // The edges into s come from sources[first[s]] to sources[first[s + 1] - 1].
  std::vector<std::size_t> first(size() + 1);
  for (const State next : table_) {
    if (next != kDead) ++first[next];
  }
  std::partial_sum(first.begin(), first.end(), first.begin());
  std::vector<State> sources(first.back());
  for (State state = 0; state < size(); ++state) {
    for (const State next : Row(state)) {
      if (next != kDead) sources[--first[next]] = state;
    }
  }
  std::vector<bool> live = accepting_;
  Flood(live, [&](State state) {
    return std::span<const State>(sources).subspan(
        first[state], first[state + 1] - first[state]);
  });
  for (State state = 0; state < size(); ++state) {
    useful[state] = useful[state] && live[state];
  }
  return useful;
}

Dfa::State Dfa::Next(State state, Letter letter) const {
  if (state == kDead || !letters_.Contains(letter)) return kDead;
  return Row(state)[letters_.IndexOf(letter)];
}

bool Dfa::Accepts(WordView word) const {
  State state = start();
  for (const Letter letter : word) state = Next(state, letter);
  return accepting(state);
}

// A search breadth first, by letters in order, meets each state first by the
// least word that leads to it. It ends, since the start is useful.
std::optional<Word> LeastAccepted(const Dfa& automaton) {
  if (automaton.size() == 0) return std::nullopt;
  std::vector<std::pair<State, Letter>> parents(automaton.size(),
                                                {Dfa::kDead, 0});
  std::vector<State> queue = {0};
  std::size_t head = 0;
  for (; !automaton.accepting(queue[head]); ++head) {
    for (const Letter letter : automaton.letters().letters()) {
      const State next = automaton.Next(queue[head], letter);
      if (next == Dfa::kDead || next == 0 || parents[next].first != Dfa::kDead)
        continue;
      parents[next] = {queue[head], letter};
      queue.push_back(next);
    }
  }
  Word word;
  for (State state = queue[head]; state != 0; state = parents[state].first) {
    word += parents[state].second;
  }
  return Word(word.rbegin(), word.rend());
}

bool ForEachAccepted(const Dfa& automaton, std::size_t shortest,
                     std::size_t longest, const Deadline& deadline,
                     absl::FunctionRef<bool(WordView)> visit) {
  Meter meter(deadline);
  const auto visit_in_time = [&](WordView word) {
    constexpr std::uint64_t kStepsPerWord = 64;
    return meter.Spend(kStepsPerWord) && visit(word);
  };
  Finishes finishes;
  for (std::size_t length = 0; length <= longest; ++length) {
    // Each layer leads into the one before, so none follows an empty one.
    if (!AddLayer(automaton, finishes)) break;
    if (!meter.InTime()) return false;
    if (length >= shortest &&
        !VisitLength(automaton, finishes, visit_in_time)) {
      return false;
    }
  }
  return true;
}

}  // namespace torc
