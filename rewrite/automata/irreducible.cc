#include "rewrite/automata/irreducible.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "absl/container/node_hash_map.h"
#include "absl/strings/str_format.h"

namespace torc {
namespace {

using State = Dfa::State;
constexpr State kDead = Dfa::kDead;

// Counts the memory that a construction takes, and watches the clock.
class Allowance {
 public:
  Allowance(const Deadline& deadline, std::size_t max_bytes)
      : deadline_(deadline), max_bytes_(max_bytes) {}

  // Pays for a state with a row of `width` cells and `extra` bytes. A row
  // counts twice, since a growing table is copied.
  absl::Status AddState(std::size_t width, std::size_t extra) {
    bytes_ += 2 * width * sizeof(State) + extra;
    if (bytes_ > max_bytes_ || ++states_ >= kDead - 1) {
      return absl::ResourceExhaustedError(absl::StrFormat(
          "the automaton of irreducible words needs more than %d MB",
          max_bytes_ >> 20));
    }
    if (states_ % 256 == 0 && deadline_.Passed()) {
      return absl::DeadlineExceededError(
          "time ran out while building the automaton of irreducible words");
    }
    return absl::OkStatus();
  }

 private:
  const Deadline& deadline_;
  std::size_t max_bytes_;
  std::size_t bytes_ = 0;
  std::size_t states_ = 0;
};

// The table of an automaton for the words that hold none of `factors`, which
// are words over `letters` and not empty.
absl::StatusOr<std::vector<State>> AvoidFactors(
    const std::vector<Word>& factors, const LetterSet& letters,
    Allowance& allowance) {
  constexpr State kNoChild = kDead - 1;
  const std::size_t width = letters.size();
  std::vector<State> table(width, kNoChild);
  State nodes = 1;
  for (const Word& factor : factors) {
    State node = 0;
    for (std::size_t i = 0; i < factor.size() && node != kDead; ++i) {
      const std::size_t cell = node * width + letters.IndexOf(factor[i]);
      if (i + 1 == factor.size()) {
        table[cell] = kDead;
      } else if (table[cell] == kNoChild) {
        absl::Status paid = allowance.AddState(width, 16);
        if (!paid.ok()) return paid;
        table[cell] = nodes++;
        table.resize(table.size() + width, kNoChild);
      }
      node = table[cell];
    }
  }
  // Breadth first, each node with that of its longest proper suffix.
  std::vector<std::pair<State, State>> queue = {{0, 0}};
  for (std::size_t head = 0; head < queue.size(); ++head) {
    const auto [node, suffix] = queue[head];
    for (std::size_t column = 0; column < width; ++column) {
      const State shorter = node == 0 ? 0 : table[suffix * width + column];
      State& next = table[node * width + column];
      if (next == kNoChild || shorter == kDead) {
        next = shorter;
      } else if (next != kDead) {
        queue.emplace_back(next, shorter);
      }
    }
  }
  // Nodes below a dead cell were not reached.
  std::replace(table.begin(), table.end(), kNoChild, kDead);
  return table;
}

// The left sides that are not fixed factors, one after another.
class Chains {
 public:
  // Positions, sorted and distinct.
  using Set = std::u32string;

  explicit Chains(const LetterSet& letters) : letters_(letters) {}

  void Add(const Rule& rule) {
    const auto first = static_cast<char32_t>(positions_.size());
    const Pattern& left = rule.left;
    for (std::size_t i = 0; i < left.fixed.size(); ++i) {
      for (const Letter letter : left.fixed[i]) {
        AddPosition(Kind::kLetter, Word{letter});
      }
      if (i < left.variables.size()) {
        AddPosition(Kind::kVariable, left.variables[i].range.letters());
      }
    }
    AddPosition(rule.global ? Kind::kGlobalEnd : Kind::kLocalEnd, Word());
    Enter(first, rule.global ? global_starts_ : local_starts_);
  }

  bool empty() const { return positions_.empty(); }
  const Set& local_starts() const { return local_starts_; }
  const Set& global_starts() const { return global_starts_; }
  bool EndsLocalRule(const Set& set) const { return Has(set, Kind::kLocalEnd); }
  bool EndsGlobalRule(const Set& set) const {
    return Has(set, Kind::kGlobalEnd);
  }

  // Appends to each entry of `next` where its letter leads from `set`.
  void Advance(const Set& set, std::vector<Set>& next) const {
    for (const char32_t at : set) {
      const Position& position = positions_[at];
      for (const std::uint32_t column : position.columns) {
        Enter(position.kind == Kind::kVariable ? at : at + 1, next[column]);
      }
    }
  }

 private:
  enum class Kind { kLetter, kVariable, kLocalEnd, kGlobalEnd };
  struct Position {
    Kind kind;                           // What comes next.
    std::vector<std::uint32_t> columns;  // The letters that it reads.
  };

  void AddPosition(Kind kind, const Word& reads) {
    Position& position = positions_.emplace_back(Position{kind, {}});
    for (const Letter letter : reads) {
      if (letters_.Contains(letter)) {
        position.columns.push_back(letters_.IndexOf(letter));
      }
    }
  }

  // A variable may end at once, so to reach it is to reach what follows it.
  void Enter(char32_t at, Set& set) const {
    set += at;
    while (positions_[at].kind == Kind::kVariable) set += ++at;
  }

  bool Has(const Set& set, Kind kind) const {
    return std::ranges::any_of(
        set, [&](char32_t at) { return positions_[at].kind == kind; });
  }

  const LetterSet& letters_;
  std::vector<Position> positions_;
  Set local_starts_;
  Set global_starts_;
};

// The subset construction. A state is named by its positions, without the
// local starts that all states have, and then its node of `trie`.
absl::StatusOr<Dfa> Determinise(const std::vector<State>& trie,
                                const Chains& chains, const LetterSet& letters,
                                Allowance& allowance) {
  const std::size_t width = letters.size();
  std::vector<Chains::Set> from_starts(width);
  chains.Advance(chains.local_starts(), from_starts);

  absl::node_hash_map<std::u32string, State> states;
  std::vector<const std::u32string*> names = {
      &states.emplace(chains.global_starts() + char32_t{0}, 0).first->first};
  std::vector<State> table;
  std::vector<bool> accepting;
  std::vector<Chains::Set> next;
  for (State state = 0; state < names.size(); ++state) {
    Chains::Set set = *names[state];
    const State node = set.back();
    set.pop_back();
    accepting.push_back(!chains.EndsGlobalRule(set));
    next = from_starts;
    chains.Advance(set, next);
    for (std::size_t column = 0; column < width; ++column) {
      Chains::Set& name = next[column];
      const State next_node = trie[node * width + column];
      if (next_node == kDead || chains.EndsLocalRule(name)) {
        table.push_back(kDead);
        continue;
      }
      std::sort(name.begin(), name.end());
      name.erase(std::unique(name.begin(), name.end()), name.end());
      name += static_cast<char32_t>(next_node);
      const auto [entry, is_new] = states.try_emplace(name, names.size());
      if (is_new) {
        absl::Status paid =
            allowance.AddState(width, 100 + name.size() * sizeof(char32_t));
        if (!paid.ok()) return paid;
        names.push_back(&entry->first);
      }
      table.push_back(entry->second);
    }
  }
  return Dfa(letters, std::move(table), std::move(accepting));
}

}  // namespace

absl::StatusOr<Dfa> IrreducibleWords(const System& system,
                                     const LetterSet& letters,
                                     const Deadline& deadline,
                                     std::size_t max_bytes) {
  std::vector<Word> factors;
  Chains chains(letters);
  for (std::size_t i = 0; i < system.rules.size(); ++i) {
    const Rule& rule = system.rules[i];
    const bool is_fixed = std::ranges::all_of(
        rule.left.variables, [](const Variable& v) { return v.range.empty(); });
    if (!is_fixed && !rule.IsTotal()) {
      return absl::InvalidArgumentError(absl::StrFormat(
          "rule %s applies only where a guard holds, so the irreducible words "
          "need not be a regular language",
          system.FullName(static_cast<RuleId>(i))));
    }
    const std::vector<WordView> empty(rule.left.variables.size());
    Word shortest;
    Substitute(rule.left, empty, shortest);
    if (!letters.ContainsAll(shortest) || !ChooseBranch(rule, empty)) continue;
    if (!rule.global && shortest.empty()) return Dfa(letters, {}, {});
    if (!rule.global && is_fixed) {
      factors.push_back(std::move(shortest));
    } else {
      chains.Add(rule);
    }
  }
  Allowance allowance(deadline, max_bytes);
  absl::StatusOr<std::vector<State>> trie =
      AvoidFactors(factors, letters, allowance);
  if (!trie.ok()) return trie.status();
  if (!chains.empty()) return Determinise(*trie, chains, letters, allowance);
  const std::size_t nodes = letters.empty() ? 1 : trie->size() / letters.size();
  return Dfa(letters, *std::move(trie), std::vector<bool>(nodes, true));
}

}  // namespace torc
