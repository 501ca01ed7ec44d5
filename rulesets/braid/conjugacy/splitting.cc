#include "rulesets/braid/conjugacy/splitting.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/invariants.h"
#include "rulesets/braid/conjugacy/round_curves.h"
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

// The k for which x Delta^-2k has a gap.
std::optional<std::int64_t> TwistsAroundSplit(const Braid& x) {
  // The outermost strands are in different pieces, and cross only in the
  // twists.
  std::int64_t crossings = x.inf();
  bool crossed = false;
  FollowStrands(x, [&](const Permutation& positions) {
    const bool now = positions.front() > positions.back();
    crossings += std::exchange(crossed, now) != now ? 1 : 0;
    return true;
  });
  Braid rest = x;
  rest.MultiplyByDelta(-crossings);
  if (crossings % 2 != 0 || Gaps(rest).empty()) return std::nullopt;
  return crossings / 2;
}

// A conjugator that gives x a gap, up to full twists. Sliding straightens only
// the longest pieces. Their tubes then form a braid on fewer strands, in which
// the next longest come out.
std::optional<BraidWord> Uncover(Braid x, Meter& meter) {
  Braid trail(x.structure());
  if (TwistsAroundSplit(x)) return BraidWord();
  std::optional<RoundCurve> curve = FindRoundCurve(x);
  if (!curve) {
    if (!SlideToCircuit(x, meter, &trail)) return std::nullopt;
    curve = FindRoundCurve(x);
  }
  if (TwistsAroundSplit(x)) return ToWord(trail);
  if (!curve) return std::nullopt;
  const std::vector<int> widths = Tubes(x, *curve);
  Untwist(x);
  const Structure& tubes = Structure::Artin(static_cast<int>(widths.size()));
  const auto outer = NormalForm(tubes, Collapsed(ToWord(x), widths), meter);
  const auto further = outer ? Uncover(*outer, meter) : std::nullopt;
  if (!further) return std::nullopt;
  BraidWord word = ToWord(trail);
  Append(word, Cabled(*further, widths));
  return word;
}

// Conjugates x, and returns the conjugator, so that it has a gap. If it can
// have one, then it has in the sliding circuits, since sliding keeps a gap.
std::optional<BraidWord> OpenGap(Braid& x, Effort effort, Meter& meter) {
  const Structure& artin = x.structure();
  if (std::optional<BraidWord> word = Uncover(x, meter)) {
    x = Conjugated(x, NormalForm(artin, *word));
    if (!Gaps(x).empty()) return word;
    // It splits inside some full twists, and so does not split without them.
    return std::nullopt;
  }
  if (effort == Effort::kSlide) return std::nullopt;
  const std::optional<Settled> settled = Settle(x, meter);
  if (!settled) return std::nullopt;
  SummitGraph graph(settled->least, Summit::kSlidingCircuits, meter);
  for (SummitGraph::Vertex i = 0; i < graph.size(); ++i) {
    if (!Gaps(graph[i]).empty()) {
      x = graph[i];
      return ToWord(settled->trail * graph.PathTo(i));
    }
    if (!graph.Expand()) break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Splitting> Split(const Braid& x, Effort effort, Meter& meter) {
  std::optional<BraidWord> first = Uncover(x, meter);
  if (!first) return std::nullopt;
  Braid open = Conjugated(x, NormalForm(x.structure(), *first));
  Splitting splitting = {
      TwistsAroundSplit(open).value(), {}, *std::move(first)};
  open.MultiplyByDelta(-2 * splitting.twists);
  std::vector<Piece> stack;
  PushPieces(open, stack);
  for (int done = 0; !stack.empty();) {
    Piece piece = std::move(stack.back());
    stack.pop_back();
    open = NormalForm(Structure::Artin(piece.strands), piece.word);
    if (const auto word = IsLinkedThroughout(piece.strands, piece.word)
                              ? std::nullopt
                              : OpenGap(open, effort, meter)) {
      Append(splitting.conjugator, *word, done);
      PushPieces(open, stack);
    } else {
      done += piece.strands;
      splitting.pieces.push_back(std::move(piece));
    }
    if (meter.spent()) return std::nullopt;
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
