// Nondeterministic finite automata with empty moves, and the paths through
// them.

#ifndef TORC_REWRITE_AUTOMATA_NFA_H_
#define TORC_REWRITE_AUTOMATA_NFA_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "rewrite/system/word.h"

namespace torc {

// Every state that is named must be less than `states`.
struct Nfa {
  struct Edge {
    std::size_t from = 0;
    std::optional<Letter> letter;  // An edge without one reads nothing.
    std::size_t to = 0;
  };

  std::size_t states = 0;
  std::vector<std::size_t> initial;
  std::vector<std::size_t> accepting;
  std::vector<Edge> edges;
};

// Follows all paths at once. An edge may have a height, as match-bounds need;
// a path is as high as its lowest edge. Not safe to share between threads.
class Walker {
 public:
  // The height of a path without edges, and of an edge that is given none.
  static constexpr std::uint64_t kTop = UINT64_MAX;

  // Where a path ends, and how high it is.
  struct End {
    std::size_t state = 0;
    std::uint64_t height = kTop;
  };
  using Ends = std::vector<End>;

  struct Arc {
    Letter letter = 0;
    End end;
  };

  explicit Walker(const Nfa& automaton);

  // Adds its states too, if they are new. An empty move has no height.
  void Add(const Nfa::Edge& edge, std::uint64_t height = kTop);
  // The edges from `state` that read a letter, and where the others lead.
  std::span<const Arc> Arcs(std::size_t state) const {
    return nodes_[state].arcs;
  }
  std::span<const std::size_t> EmptyMoves(std::size_t state) const {
    return nodes_[state].empty_moves;
  }

  // Extends the paths by one edge that reads `letter`. A state may repeat.
  Ends Step(const Ends& ends, Letter letter) const;
  // Extends them by any number of empty moves. Leaves each state once, with
  // its highest path, in the order of the states.
  void Close(Ends& ends);
  // The same for all the paths from `states` that read `word`.
  Ends Read(std::span<const std::size_t> states, WordView word);
  // The entry for `state` in `closed`, which Close or Read has made, or null.
  static const End* Find(const Ends& closed, std::size_t state);

 private:
  struct Node {
    std::vector<Arc> arcs;
    std::vector<std::size_t> empty_moves;
    std::uint64_t seen = 0;  // By which call of Close it last was.
  };

  std::vector<Node> nodes_;
  std::uint64_t calls_ = 0;
  Ends open_;
};

bool Accepts(const Nfa& automaton, WordView word);

// Accepts the mirror images of the words that `automaton` accepts.
Nfa Reverse(Nfa automaton);

// Some word that both accept, or nothing if there is none. The time is at most
// the product of their sizes.
std::optional<Word> CommonWord(const Nfa& a, const Nfa& b);

}  // namespace torc

#endif  // TORC_REWRITE_AUTOMATA_NFA_H_
