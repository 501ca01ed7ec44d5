// The index automaton of a list of left sides (Aho and Corasick, 1975).
//
// A state is a prefix of a left side. After reading a word that holds no left
// side, the automaton is in the longest state that ends the word.
//
// It is built once and never changes. Completion adds and drops rules all the
// time, so it keeps an index of its own: rewrite/complete/rule_index.h.

#ifndef TORC_REWRITE_AUTOMATA_INDEX_AUTOMATON_H_
#define TORC_REWRITE_AUTOMATA_INDEX_AUTOMATON_H_

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "rewrite/system/word.h"

namespace torc {

// Immutable. It is one table of states by letters if that has at most
// `max_table` entries, and otherwise takes space linear in the left sides.
class IndexAutomaton {
 public:
  // A state, from kStart up; or ~i, where left side i is the first in the list
  // of those that have just been read.
  using Target = std::int32_t;
  static constexpr Target kStart = 0;
  static constexpr std::size_t kMaxTable = std::size_t{1} << 25;

  // No left side may be empty.
  IndexAutomaton(std::size_t letters, std::span<const WordView> lefts,
                 std::size_t max_table = kMaxTable);

  Target Next(Target state, Letter letter) const {
    return table_.empty() ? Search(state, letter)
                          : table_[state * letters_ + letter];
  }

  // The length of the prefix that `state` is.
  std::size_t Depth(Target state) const { return depths_[state]; }

  std::size_t states() const { return suffixes_.size(); }
  std::size_t letters() const { return letters_; }
  // Next(state, letter) is at state * letters() + letter. May be empty.
  std::span<const Target> table() const { return table_; }

 private:
  static std::uint64_t Key(Target state, Letter letter) {
    return static_cast<std::uint64_t>(state) << 16 | letter;
  }
  Target Search(Target state, Letter letter) const;

  std::size_t letters_;
  std::vector<Target> table_;
  // The edges of the trie, kept only if there is no table.
  absl::flat_hash_map<std::uint64_t, Target> edges_;
  // For each state, the longest other state that ends it.
  std::vector<Target> suffixes_;
  std::vector<std::uint32_t> depths_;
};

}  // namespace torc

#endif  // TORC_REWRITE_AUTOMATA_INDEX_AUTOMATON_H_
