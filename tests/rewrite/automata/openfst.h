// The same operations by OpenFst. Its results are in no particular form.
//
// Debian 12's OpenFst does not compile as C++20. So openfst.cc is C++17, and
// sees none of torc's headers.

#ifndef TORC_TESTS_REWRITE_AUTOMATA_OPENFST_H_
#define TORC_TESTS_REWRITE_AUTOMATA_OPENFST_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace torc::testing::openfst {

// Has the members of an Nfa.
struct Automaton {
  struct Edge {
    std::size_t from = 0;
    std::optional<char16_t> letter;
    std::size_t to = 0;
  };

  std::size_t states = 0;
  std::vector<std::size_t> initial;
  std::vector<std::size_t> accepting;
  std::vector<Edge> edges;
};

// The minimal deterministic automaton, without a dead state.
Automaton Minimal(const Automaton& automaton);
Automaton Reverse(const Automaton& automaton);
Automaton Intersection(const Automaton& a, const Automaton& b);
Automaton Union(const Automaton& a, const Automaton& b);
Automaton Difference(const Automaton& a, const Automaton& b);
bool Equivalent(const Automaton& a, const Automaton& b);
// Of a shortest accepted word; nothing if none is accepted.
std::optional<std::size_t> ShortestLength(const Automaton& automaton);
// How many words are accepted; nothing if infinitely many. Exact up to 10^5.
std::optional<std::int64_t> Count(const Automaton& automaton);

}  // namespace torc::testing::openfst

#endif  // TORC_TESTS_REWRITE_AUTOMATA_OPENFST_H_
