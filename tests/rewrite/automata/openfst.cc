#include "tests/rewrite/automata/openfst.h"

#include "fst/arcsort.h"
#include "fst/determinize.h"
#include "fst/difference.h"
#include "fst/equivalent.h"
#include "fst/intersect.h"
#include "fst/minimize.h"
#include "fst/reverse.h"
#include "fst/rmepsilon.h"
#include "fst/union.h"
#include "fst/vector-fst.h"

namespace torc::testing::openfst {
namespace {

using Fst = fst::StdVectorFst;
using Arc = fst::StdArc;

// Label 0 reads nothing. A new state leads to the initial ones.
Fst ToFst(const Nfa& automaton) {
  Fst result;
  for (std::size_t i = 0; i <= automaton.states; ++i) result.AddState();
  const auto add = [&](std::size_t from, int label, std::size_t to) {
    result.AddArc(from, Arc(label, label, Arc::Weight::One(), to));
  };
  result.SetStart(automaton.states);
  for (const std::size_t state : automaton.initial)
    add(automaton.states, 0, state);
  for (const std::size_t state : automaton.accepting)
    result.SetFinal(state, Arc::Weight::One());
  for (const auto& [from, letter, to] : automaton.edges)
    add(from, letter ? *letter + 1 : 0, to);
  return result;
}

Nfa FromFst(const Fst& automaton) {
  Nfa result;
  result.states = automaton.NumStates();
  if (automaton.Start() != fst::kNoStateId)
    result.initial.push_back(automaton.Start());
  for (std::size_t state = 0; state < result.states; ++state) {
    if (automaton.Final(state) != Arc::Weight::Zero())
      result.accepting.push_back(state);
    for (fst::ArcIterator<Fst> arcs(automaton, state); !arcs.Done();
         arcs.Next()) {
      const Arc& arc = arcs.Value();
      result.edges.push_back(
          {state, std::nullopt, static_cast<std::size_t>(arc.nextstate)});
      if (arc.ilabel != 0) result.edges.back().letter = arc.ilabel - 1;
    }
  }
  return result;
}

Fst Deterministic(const Nfa& automaton) {
  Fst plain = ToFst(automaton);
  fst::RmEpsilon(&plain);
  Fst result;
  fst::Determinize(plain, &result);
  fst::ArcSort(&result, fst::ILabelCompare<Arc>());
  return result;
}

}  // namespace

Nfa Minimal(const Nfa& automaton) {
  Fst result = Deterministic(automaton);
  fst::Minimize(&result);
  return FromFst(result);
}

Nfa Reverse(const Nfa& automaton) {
  Fst result;
  fst::Reverse(ToFst(automaton), &result);
  return FromFst(result);
}

Nfa Intersection(const Nfa& a, const Nfa& b) {
  Fst result;
  fst::Intersect(Deterministic(a), Deterministic(b), &result);
  return FromFst(result);
}

Nfa Union(const Nfa& a, const Nfa& b) {
  Fst result = ToFst(a);
  fst::Union(&result, ToFst(b));
  return FromFst(result);
}

Nfa Difference(const Nfa& a, const Nfa& b) {
  Fst result;
  fst::Difference(Deterministic(a), Deterministic(b), &result);
  return FromFst(result);
}

bool Equivalent(const Nfa& a, const Nfa& b) {
  return fst::Equivalent(Deterministic(a), Deterministic(b));
}

}  // namespace torc::testing::openfst
