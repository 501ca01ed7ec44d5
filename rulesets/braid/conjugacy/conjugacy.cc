#include "rulesets/braid/conjugacy/conjugacy.h"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/strings/str_format.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/generic.h"
#include "rulesets/braid/conjugacy/invariants.h"
#include "rulesets/braid/conjugacy/meeting.h"
#include "rulesets/braid/conjugacy/periodic.h"
#include "rulesets/braid/conjugacy/splitting.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

// The two braids, in normal form.
struct Forms {
  Braid x;
  Braid y;
};

std::optional<Forms> FormsOf(const Structure& structure, BraidWordView u,
                             BraidWordView v, Meter& meter) {
  std::optional<Braid> x = NormalForm(structure, u, meter);
  std::optional<Braid> y = NormalForm(structure, v, meter);
  if (!x || !y) return std::nullopt;
  return Forms{*std::move(x), *std::move(y)};
}

Decision Outcome(const Meeting& meeting, const Forms& forms, Meter& meter) {
  if (!meeting.over()) return {};
  if (!meeting.conjugator()) return {false, {}, meeting.reason()};
  return ConjugateBy(forms.x, forms.y, *meeting.conjugator(), meter);
}

// Both are periodic, and have the same exponent sum.
Decision DecidePeriodic(const Forms& forms, Meter& meter) {
  const Structure& bands = Structure::Band(forms.x.structure().strands());
  const auto from = ToStandardPeriodic(Convert(forms.x, bands), meter);
  const auto to = ToStandardPeriodic(Convert(forms.y, bands), meter);
  if (!from || !to) return {};
  return ConjugateBy(forms.x, forms.y, *from * to->Inverse(), meter);
}

// Pairs off conjugate pieces. The conjugator is left for the caller to check.
Decision MatchPieces(const Splitting& from, const Splitting& to, Meter& meter) {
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
          DecideConjugacy(piece.strands, piece.word, wanted.word, meter);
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

// Nothing unless both are seen to split, inside as many full twists.
std::optional<Decision> DecideSplit(const Forms& forms, const Settled& x,
                                    const Settled& y, Meter& meter) {
  Decision decision;
  for (const Effort effort : {Effort::kSlide, Effort::kCertain}) {
    const auto from = Split(x.least, effort, meter);
    const auto to = from ? Split(y.least, effort, meter) : std::nullopt;
    if (!to || from->twists != to->twists) return std::nullopt;
    decision = MatchPieces(*from, *to, meter);
    if (decision.conjugate != false) break;
  }
  if (decision.conjugate != true) return decision;
  Braid c = x.trail;
  if (!MultiplyByWord(c, decision.conjugator, meter)) return Decision();
  return ConjugateBy(forms.x, forms.y, c * y.trail.Inverse(), meter);
}

// Either presentation may have by far the smaller set. The one that has worked
// less goes next, and bands start only when the first has worked for a while.
Decision Race(Meeting& artin, const Forms& forms, BraidWordView u,
              BraidWordView v, Meter& meter) {
  const auto work_until = [&](Meeting& meeting, std::uint64_t work) {
    const std::uint64_t start = meter.work();
    while (!meeting.over() && !meter.spent() && meter.work() - start < work) {
      meeting.Step();
    }
    return meter.work() - start;
  };
  const int n = forms.x.structure().strands();
  std::uint64_t turn = 16 * n * (u.size() + v.size() + n * n);
  work_until(artin, turn);
  if (artin.over()) return Outcome(artin, forms, meter);
  const auto dual = FormsOf(Structure::Band(n), u, v, meter);
  const auto from = dual ? Settle(dual->x, meter) : std::nullopt;
  const auto to = from ? Settle(dual->y, meter) : std::nullopt;
  if (!to) return {};
  Meeting bands(*from, *to, meter);
  while (!artin.over() && !bands.over() && !meter.spent()) {
    turn = work_until(bands, 1);
    if (!bands.over()) work_until(artin, turn);
  }
  return Outcome(artin.over() ? artin : bands, forms, meter);
}

// Whether the word falls into factors, or inverses of factors, that have at
// least as many letters as strands on average. Random letters do not.
bool HasLongFactors(int strands, BraidWordView word) {
  Permutation table;
  std::size_t factors = 0;
  for (std::size_t at = 0; at < word.size(); ++at) {
    const int i = std::abs(word[at]);
    if (at == 0 || (word[at] < 0) != (word[at - 1] < 0) ||
        table[i - 1] > table[i]) {
      if (++factors * strands > word.size()) return false;
      table = IdentityPermutation(strands);
    }
    std::swap(table[i - 1], table[i]);
  }
  return true;
}

// On a product of long factors the Burau trace costs more than the whole of the
// generic method. So that goes first, with the work that the trace would take.
// Short words, and a low limit on memory, skip it.
Decision TryGeneric(int strands, BraidWordView u, BraidWordView v,
                    Meter& meter) {
  // A Meter looks at its deadline after about so much work.
  constexpr std::uint64_t kSlice = 1 << 16;
  constexpr std::size_t kBytes = std::size_t{64} << 20;
  std::uint64_t slices = strands * (u.size() + v.size()) / kSlice;
  if (slices == 0 || !HasLongFactors(strands, u) ||
      !HasLongFactors(strands, v) || !Meter(meter).Keep(kBytes)) {
    return {};
  }
  const auto used_up = [&] { return !meter.Spend(kSlice) || --slices == 0; };
  Meter share(Deadline().OrWhen(used_up), Meter::kNoLimit, kBytes);
  return DecideGenerically(Structure::Artin(strands), u, v, share);
}

}  // namespace

Decision DecideConjugacy(int strands, BraidWordView u, BraidWordView v,
                         Meter& meter) {
  if (auto reason = DifferingCount(strands, u, v)) {
    return {false, {}, *std::move(reason)};
  }
  if (Decision fast = TryGeneric(strands, u, v, meter); fast.conjugate) {
    return fast;
  }
  if (auto reason = DifferingTrace(strands, u, v, meter)) {
    return {false, {}, *std::move(reason)};
  }
  const auto forms = FormsOf(Structure::Artin(strands), u, v, meter);
  if (!forms) return {};
  Settled x = {forms->x, Braid(forms->x.structure())};
  Settled y = {forms->y, x.trail};
  for (Settled* end : {&x, &y}) {
    if (!SlideToCircuit(end->least, meter, &end->trail)) return {};
  }
  // Before any cycling, whose period is the lcm of those of the pieces.
  if (auto decision = DecideSplit(*forms, x, y, meter)) return *decision;
  for (Settled* end : {&x, &y}) {
    if (!MoveToLeast(end->least, Summit::kSlidingCircuits, meter, &end->trail))
      return {};
  }
  Meeting meeting(x, y, meter);
  if (meeting.over()) return Outcome(meeting, *forms, meter);

  const bool periodic = IsPeriodic(x.least);
  if (periodic != IsPeriodic(y.least)) {
    return {false, {}, "only one of the braids is periodic"};
  }
  if (periodic) return DecidePeriodic(*forms, meter);
  return Race(meeting, *forms, u, v, meter);
}

Decision DecideBySliding(const Structure& structure, BraidWordView u,
                         BraidWordView v, Meter& meter) {
  const auto forms = FormsOf(structure, u, v, meter);
  const auto x = forms ? Settle(forms->x, meter) : std::nullopt;
  const auto y = x ? Settle(forms->y, meter) : std::nullopt;
  if (!y) return {};
  Meeting meeting(*x, *y, meter);
  while (!meeting.over() && !meter.spent()) meeting.Step();
  return Outcome(meeting, *forms, meter);
}

Decision ConjugateBy(const Braid& x, const Braid& y, const Braid& c,
                     Meter& meter) {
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
  const std::optional<Braid> spelled = NormalForm(x.structure(), word, meter);
  if (!spelled) return {};
  if (x * *spelled != *spelled * y) {
    return {std::nullopt, {}, "a conjugator failed its check, which is a bug"};
  }
  return {true, std::move(word), ""};
}

}  // namespace torc::braid
