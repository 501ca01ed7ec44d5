// The same operations by OpenFst. Its results are in no particular form.

#ifndef TORC_TESTS_REWRITE_AUTOMATA_OPENFST_H_
#define TORC_TESTS_REWRITE_AUTOMATA_OPENFST_H_

#include "rewrite/automata/nfa.h"

namespace torc::testing::openfst {

// The minimal deterministic automaton, without a dead state.
Nfa Minimal(const Nfa& automaton);
Nfa Reverse(const Nfa& automaton);
Nfa Intersection(const Nfa& a, const Nfa& b);
Nfa Union(const Nfa& a, const Nfa& b);
Nfa Difference(const Nfa& a, const Nfa& b);
bool Equivalent(const Nfa& a, const Nfa& b);

}  // namespace torc::testing::openfst

#endif  // TORC_TESTS_REWRITE_AUTOMATA_OPENFST_H_
