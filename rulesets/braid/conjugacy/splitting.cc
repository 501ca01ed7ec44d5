#include "rulesets/braid/conjugacy/splitting.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "rulesets/braid/conjugacy/invariants.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

// The i in 1..n-1 for which x can be written without sigma_i. Then its fraction
// is so written.
std::vector<int> Gaps(const Braid& x) {
  if (x.inf() > 0 || x.sup() < 0) return {};
  const Structure& artin = x.structure();
  std::vector<int> gaps(artin.strands() - 1);
  for (int i = 1; i < artin.strands(); ++i) gaps[i - 1] = i;
  for (std::size_t k = 0; k < x.length() && !gaps.empty(); ++k) {
    // The first factors each take a Delta^-1, and become inverses of factors.
    const auto before = static_cast<std::int64_t>(k);
    Permutation reach = artin.ToPermutation(
        before < -x.inf()
            ? artin.Tau(artin.LeftComplement(x.Leading(k)), before)
            : x.FactorAt(k));
    for (std::size_t i = 1; i < reach.size(); ++i) {
      reach[i] = std::max(reach[i], reach[i - 1]);
    }
    std::erase_if(gaps, [&](int gap) { return reach[gap - 1] >= gap; });
  }
  return gaps;
}

// Cuts at every gap, and pushes the pieces from right to left.
void PushPieces(const Braid& x, std::vector<Piece>& stack) {
  std::vector<int> starts = Gaps(x);
  starts.insert(starts.begin(), 0);
  starts.push_back(x.structure().strands());
  std::vector<Piece> pieces;
  for (std::size_t i = 0; i + 1 < starts.size(); ++i) {
    pieces.push_back({starts[i + 1] - starts[i], {}});
  }
  for (const std::int32_t letter : ToWord(x)) {
    const auto start =
        std::lower_bound(starts.begin(), starts.end(), std::abs(letter)) - 1;
    Append(pieces[start - starts.begin()].word, {&letter, 1}, -*start);
  }
  stack.insert(stack.end(), pieces.rbegin(), pieces.rend());
}

// A conjugate of the piece with a gap, if one is found. Sliding keeps a gap, so
// if there is such a conjugate, then there is one in the sliding circuits.
std::optional<Settled> WithGap(const Piece& piece, Effort effort,
                               Budget& budget) {
  if (IsLinkedThroughout(piece.strands, piece.word)) return std::nullopt;
  std::optional<Settled> settled =
      Settle(NormalForm(Structure::Artin(piece.strands), piece.word), budget);
  if (!settled || !Gaps(settled->least).empty()) return settled;
  if (effort == Effort::kSlide) return std::nullopt;
  SummitGraph graph(settled->least, Summit::kSlidingCircuits, budget);
  for (SummitGraph::Vertex i = 0; i < graph.size(); ++i) {
    if (!Gaps(graph[i]).empty()) {
      return Settled{graph[i], settled->trail * graph.PathTo(i)};
    }
    if (!graph.Expand()) break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::int64_t> TwistsAroundSplit(const Braid& x) {
  // The outermost strands are in different pieces, and cross only in the
  // twists.
  const Structure& artin = x.structure();
  std::int64_t crossings = x.inf();
  Strand a = 0;
  Strand b = artin.strands() - 1;
  for (std::size_t k = 0; k < x.length(); ++k) {
    const Permutation table = artin.ToPermutation(x.Leading(k));
    crossings += (a < b) != (table[a] < table[b]) ? 1 : 0;
    a = table[a];
    b = table[b];
  }
  Braid rest = x;
  rest.MultiplyByDelta(-crossings);
  if (crossings % 2 != 0 || Gaps(rest).empty()) return std::nullopt;
  return crossings / 2;
}

std::optional<Splitting> Split(const Braid& x, Effort effort, Budget& budget) {
  Braid untwisted = x;
  untwisted.MultiplyByDelta(-2 * *TwistsAroundSplit(x));
  Splitting splitting;
  std::vector<Piece> stack;
  PushPieces(untwisted, stack);
  for (int done = 0; !stack.empty();) {
    Piece piece = std::move(stack.back());
    stack.pop_back();
    if (const std::optional<Settled> parted = WithGap(piece, effort, budget)) {
      Append(splitting.conjugator, ToWord(parted->trail), done);
      PushPieces(parted->least, stack);
    } else {
      done += piece.strands;
      splitting.pieces.push_back(std::move(piece));
    }
    if (budget.spent()) return std::nullopt;
  }
  return splitting;
}

BraidWord Rearranging(std::span<const Piece> pieces,
                      std::span<const std::size_t> order) {
  std::vector<int> targets(pieces.size());
  int strands = 0;
  for (const std::size_t i : order) {
    targets[i] = std::exchange(strands, strands + pieces[i].strands);
  }
  Permutation table;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    for (int j = 0; j < pieces[i].strands; ++j) table.push_back(targets[i] + j);
  }
  const Structure& artin = Structure::Artin(strands);
  BraidWord word;
  artin.Spell(artin.FromPermutation(table), word);
  return word;
}

}  // namespace torc::braid
