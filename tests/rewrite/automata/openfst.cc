#include "tests/rewrite/automata/openfst.h"

#include <cmath>

#include "fst/arcsort.h"
#include "fst/determinize.h"
#include "fst/difference.h"
#include "fst/equivalent.h"
#include "fst/intersect.h"
#include "fst/minimize.h"
#include "fst/reverse.h"
#include "fst/rmepsilon.h"
#include "fst/shortest-distance.h"
#include "fst/union.h"
#include "fst/vector-fst.h"

namespace torc::testing::openfst {
namespace {

using Fst = fst::StdVectorFst;
using Arc = fst::StdArc;

// Label 0 reads nothing. A new state leads to the initial ones.
template <typename A = Arc>
fst::VectorFst<A> ToFst(const Automaton& automaton, float letter_weight = 0) {
  fst::VectorFst<A> result;
  for (std::size_t i = 0; i <= automaton.states; ++i) result.AddState();
  const auto add = [&](std::size_t from, int label, std::size_t to) {
    result.AddArc(from, A(label, label, label == 0 ? 0 : letter_weight, to));
  };
  result.SetStart(automaton.states);
  for (const std::size_t state : automaton.initial)
    add(automaton.states, 0, state);
  for (const std::size_t state : automaton.accepting)
    result.SetFinal(state, A::Weight::One());
  for (const auto& [from, letter, to] : automaton.edges)
    add(from, letter ? *letter + 1 : 0, to);
  return result;
}

Automaton FromFst(const Fst& automaton) {
  Automaton result;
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

Fst Deterministic(const Automaton& automaton) {
  Fst plain = ToFst(automaton);
  fst::RmEpsilon(&plain);
  Fst result;
  fst::Determinize(plain, &result);
  fst::ArcSort(&result, fst::ILabelCompare<Arc>());
  return result;
}

}  // namespace

Automaton Minimal(const Automaton& automaton) {
  Fst result = Deterministic(automaton);
  fst::Minimize(&result);
  return FromFst(result);
}

Automaton Reverse(const Automaton& automaton) {
  Fst result;
  fst::Reverse(ToFst(automaton), &result);
  return FromFst(result);
}

Automaton Intersection(const Automaton& a, const Automaton& b) {
  Fst result;
  fst::Intersect(Deterministic(a), Deterministic(b), &result);
  return FromFst(result);
}

Automaton Union(const Automaton& a, const Automaton& b) {
  Fst result = ToFst(a);
  fst::Union(&result, ToFst(b));
  return FromFst(result);
}

Automaton Difference(const Automaton& a, const Automaton& b) {
  Fst result;
  fst::Difference(Deterministic(a), Deterministic(b), &result);
  return FromFst(result);
}

bool Equivalent(const Automaton& a, const Automaton& b) {
  return fst::Equivalent(Deterministic(a), Deterministic(b));
}

std::optional<std::size_t> ShortestLength(const Automaton& automaton) {
  const Arc::Weight length = fst::ShortestDistance(ToFst(automaton, 1));
  if (length == Arc::Weight::Zero()) return std::nullopt;
  return std::lround(length.Value());
}

// In the log semiring the sum over n paths of weight 0 is -log n.
std::optional<std::int64_t> Count(const Automaton& automaton) {
  auto paths = ToFst<fst::Log64Arc>(Minimal(automaton));
  if (paths.Properties(fst::kCyclic, /*test=*/true) != 0) return std::nullopt;
  return std::llround(std::exp(-fst::ShortestDistance(paths, 1e-9).Value()));
}

}  // namespace torc::testing::openfst
