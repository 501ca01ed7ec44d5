#include "rulesets/braid/conjugacy/conjugacy.h"

#include <numeric>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "rulesets/braid/conjugacy/invariants.h"
#include "rulesets/braid/conjugacy/meeting.h"
#include "rulesets/braid/conjugacy/periodic.h"
#include "rulesets/braid/conjugacy/splitting.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

// One of the two braids, in one presentation.
struct End {
  Braid form;
  Settled settled;
};

std::optional<End> EndOf(const Structure& structure, BraidWordView word,
                         Budget& budget) {
  std::optional<Braid> form = NormalForm(structure, word, budget);
  std::optional<Settled> settled = form ? Settle(*form, budget) : std::nullopt;
  if (!settled) return std::nullopt;
  return End{*std::move(form), *std::move(settled)};
}

Decision Outcome(const Meeting& meeting, const End& x, const End& y,
                 Budget& budget) {
  if (!meeting.over()) return {};
  if (!meeting.conjugator()) return {false, {}, meeting.reason()};
  return ConjugateBy(x.form, y.form, *meeting.conjugator(), budget);
}

// Both are periodic, and have the same exponent sum.
Decision DecidePeriodic(const End& x, const End& y, Budget& budget) {
  const Structure& bands = Structure::Band(x.form.structure().strands());
  const auto from = ToStandardPeriodic(Convert(x.form, bands), budget);
  const auto to = ToStandardPeriodic(Convert(y.form, bands), budget);
  if (!from || !to) return {};
  return ConjugateBy(x.form, y.form, *from * to->Inverse(), budget);
}

// Pairs off conjugate pieces. The conjugator is left for the caller to check.
Decision MatchPieces(const Splitting& from, const Splitting& to,
                     Budget& budget) {
  std::vector<std::size_t> free(from.pieces.size());
  std::iota(free.begin(), free.end(), std::size_t{0});
  std::vector<std::size_t> order;
  BraidWord inside;
  int done = 0;
  for (const Piece& wanted : to.pieces) {
    auto next = free.begin();
    for (; next != free.end(); ++next) {
      const Piece& piece = from.pieces[*next];
      if (piece.strands != wanted.strands) continue;
      Decision decision =
          DecideConjugacy(piece.strands, piece.word, wanted.word, budget);
      if (!decision.conjugate) return decision;
      Append(inside, decision.conjugator, done);
      if (*decision.conjugate) break;
    }
    if (next == free.end()) {
      return {false,
              {},
              absl::StrFormat("both braids split, and a piece of the second on "
                              "%d of the strands has no partner in the first",
                              wanted.strands)};
    }
    order.push_back(*next);
    free.erase(next);
    done += wanted.strands;
  }
  BraidWord word = from.conjugator;
  Append(word, Rearranging(from.pieces, order));
  Append(word, inside);
  Append(word, InverseWord(to.conjugator));
  return {true, std::move(word), ""};
}

// Both split, inside the same number of full twists.
Decision DecideSplit(const End& x, const End& y, Budget& budget) {
  Decision decision;
  for (const Effort effort : {Effort::kSlide, Effort::kCertain}) {
    const auto from = Split(x.settled.least, effort, budget);
    const auto to = Split(y.settled.least, effort, budget);
    if (!from || !to) return {};
    decision = MatchPieces(*from, *to, budget);
    if (decision.conjugate != false) break;
  }
  if (decision.conjugate != true) return decision;
  Braid c = x.settled.trail;
  if (!MultiplyByWord(c, decision.conjugator, budget)) return {};
  return ConjugateBy(x.form, y.form, c * y.settled.trail.Inverse(), budget);
}

// Either presentation may have by far the smaller set. The one that has worked
// less goes next, and bands start only when the first has worked for a while.
Decision Race(Meeting& artin, const End& x, const End& y, BraidWordView u,
              BraidWordView v, Budget& budget) {
  const auto work_until = [&](Meeting& meeting, std::uint64_t work) {
    const std::uint64_t start = budget.work();
    while (!meeting.over() && !budget.spent() && budget.work() - start < work) {
      meeting.Step();
    }
    return budget.work() - start;
  };
  const int n = x.form.structure().strands();
  std::uint64_t turn = 16 * n * (u.size() + v.size() + n * n);
  work_until(artin, turn);
  if (artin.over()) return Outcome(artin, x, y, budget);
  const auto from = EndOf(Structure::Band(n), u, budget);
  const auto to = EndOf(Structure::Band(n), v, budget);
  if (!from || !to) return {};
  Meeting bands(from->settled, to->settled, budget);
  while (!artin.over() && !bands.over() && !budget.spent()) {
    turn = work_until(bands, 1);
    if (!bands.over()) work_until(artin, turn);
  }
  return Outcome(artin.over() ? artin : bands, x, y, budget);
}

}  // namespace

Decision DecideConjugacy(int strands, BraidWordView u, BraidWordView v,
                         Budget& budget) {
  if (auto reason = DifferingInvariant(strands, u, v, budget)) {
    return {false, {}, *std::move(reason)};
  }
  const Structure& artin = Structure::Artin(strands);
  const auto x = EndOf(artin, u, budget);
  const auto y = EndOf(artin, v, budget);
  if (!x || !y) return {};
  Meeting meeting(x->settled, y->settled, budget);
  if (meeting.over()) return Outcome(meeting, *x, *y, budget);

  const bool periodic = IsPeriodic(x->settled.least);
  if (periodic != IsPeriodic(y->settled.least)) {
    return {false, {}, "only one of the braids is periodic"};
  }
  if (periodic) return DecidePeriodic(*x, *y, budget);
  const auto twists = TwistsAroundSplit(x->settled.least);
  if (twists && twists == TwistsAroundSplit(y->settled.least)) {
    return DecideSplit(*x, *y, budget);
  }
  return Race(meeting, *x, *y, u, v, budget);
}

Decision DecideBySliding(const Structure& structure, BraidWordView u,
                         BraidWordView v, Budget& budget) {
  const auto x = EndOf(structure, u, budget);
  const auto y = EndOf(structure, v, budget);
  if (!x || !y) return {};
  Meeting meeting(x->settled, y->settled, budget);
  while (!meeting.over() && !budget.spent()) meeting.Step();
  return Outcome(meeting, *x, *y, budget);
}

Decision ConjugateBy(const Braid& x, const Braid& y, const Braid& c,
                     Budget& budget) {
  Braid shortest = Convert(c, x.structure());
  std::int64_t atoms = Untwist(shortest);
  for (const Braid& step : {x, x.Inverse()}) {
    while (atoms > 0) {
      Braid next = step * shortest;
      const std::int64_t fewer = Untwist(next);
      if (fewer >= atoms) break;
      shortest = std::move(next);
      atoms = fewer;
    }
  }
  BraidWord word = ToWord(shortest);
  const std::optional<Braid> spelled = NormalForm(x.structure(), word, budget);
  if (!spelled) return {};
  if (x * *spelled != *spelled * y) {
    return {std::nullopt, {}, "a conjugator failed its check, which is a bug"};
  }
  return {true, std::move(word), ""};
}

}  // namespace torc::braid
