#include "rulesets/braid/conjugacy/minimal_conjugators.h"

#include <algorithm>
#include <array>
#include <utility>

#include "rulesets/braid/conjugacy/cycling.h"

namespace torc::braid {
namespace {

// A braid and its inverse. Write either as P Delta^p. Conjugation by s keeps
// its infimum just when s <= P tau^-p(s), and the supremum of one is minus the
// infimum of the other.
using Sides = std::array<Braid, 2>;

// A move conjugates by the meet of the initial factors of some of the sides:
// cycling of the first, decycling (up to tau) of the second, sliding of both.
struct SideRange {
  int begin;
  int end;
};

// The least t with s <= g_(from+1) ... g_k tau^-p(t).
Factor Missing(const Braid& side, std::size_t from, Factor s) {
  const Structure& structure = side.structure();
  for (std::size_t i = from; i < side.length(); ++i) {
    if (s == structure.identity()) return s;
    s = structure.Residual(side.Leading(i), s);
  }
  structure.Twist(s.bytes(), 1, side.inf());
  return s;
}

// The greatest factor that is a prefix of `first` times `rest`.
Factor HeadOf(const Structure& structure, Factor first, Factor rest) {
  structure.kernel().Weigh(first.bytes(), rest.bytes());
  return first;
}

// The same for g_2 ... g_k tau^-p(s).
Factor HeadOfTail(const Braid& side, FactorView s) {
  const Structure& structure = side.structure();
  Factor head = structure.Tau(s, -side.inf());
  for (std::size_t i = side.length(); i-- > 1;) {
    Factor next(side.Leading(i));
    if (!structure.kernel().Weigh(next.bytes(), head.bytes()).moved) {
      return Factor(side.Leading(1));
    }
    head = std::move(next);
  }
  return head;
}

// Raises s until it keeps the infimum of the first `count` sides. Returns false
// as soon as `wanted` rejects it.
template <typename Wanted>
bool KeepInfima(const Sides& sides, int count, Factor& s, Wanted wanted) {
  const Structure& structure = sides[0].structure();
  for (int side = 0, settled = 0; settled < count; side = (side + 1) % count) {
    Factor raised = structure.Join(s, Missing(sides[side], 0, s));
    if (raised == s) {
      ++settled;
      continue;
    }
    s = std::move(raised);
    settled = 0;
    if (!wanted(s)) return false;
  }
  return true;
}

// The orbit of a periodic point of a move, of positive length.
class Orbit {
 public:
  Orbit(const Sides& start, SideRange range, Meter& meter)
      : structure_(start[0].structure()),
        range_(range),
        meter_(meter),
        cost_(PassCost(start[0])),
        step_bytes_(sizeof(Step) + 2 * start[0].length() * structure_.width()) {
    Braid x = start[0];
    do {
      Step step = {{x, x.Inverse()}, structure_.delta()};
      for (int side = range.begin; side < range.end; ++side) {
        step.prefix = structure_.Meet(step.prefix, step.sides[side].Leading(0));
      }
      x.Conjugate(step.prefix);
      steps_.push_back(std::move(step));
    } while (meter.Keep(step_bytes_) && meter.Spend(cost_) && x != start[0]);
  }
  Orbit(const Orbit&) = delete;
  Orbit& operator=(const Orbit&) = delete;
  ~Orbit() { meter_.Release(steps_.size() * step_bytes_); }

  // The least conjugator above s that leads to a periodic point; s must lead
  // into the super summit set. Of no use if the meter ran out.
  Factor LeastAbove(const Factor& s) {
    Factor forward = Limit(s, &Orbit::Transport);
    if (structure_.IsPrefix(s, forward)) return forward;
    return Limit(Limit(s, &Orbit::Pullback), &Orbit::Transport);
  }

 private:
  struct Step {
    Sides sides;
    Factor prefix;  // What the move conjugates by.
  };

  // With prefix q, s goes to q^-1 (s Delta ^ P tau^-p(s) ^ ...), over the
  // sides.
  Factor Transport(Factor s) const {
    for (const auto& [sides, prefix] : steps_) {
      if (s == structure_.identity() || !meter_.Spend(cost_)) break;
      Factor next =
          HeadOf(structure_, structure_.Complement(prefix), structure_.Tau(s));
      for (int i = range_.begin; i < range_.end; ++i) {
        next = structure_.Meet(
            next, HeadOf(structure_,
                         structure_.LeftQuotient(prefix, sides[i].Leading(0)),
                         HeadOfTail(sides[i], s)));
      }
      s = std::move(next);
    }
    return s;
  }

  // The least conjugator into the super summit set whose transport is above s.
  Factor Pullback(Factor s) const {
    for (std::size_t step = steps_.size(); step-- > 0;) {
      if (!meter_.Spend(3 * cost_)) break;
      const auto& [sides, prefix] = steps_[step];
      Factor before = structure_.Tau(
          structure_.Residual(structure_.Complement(prefix), s), -1);
      for (int i = range_.begin; i < range_.end; ++i) {
        const Factor rest =
            structure_.LeftQuotient(prefix, sides[i].Leading(0));
        before = structure_.Join(
            before, Missing(sides[i], 1, structure_.Residual(rest, s)));
      }
      KeepInfima(sides, 2, before, [](FactorView) { return true; });
      s = std::move(before);
    }
    return s;
  }

  // The image of s under the idempotent power of `map`.
  Factor Limit(Factor s, Factor (Orbit::*map)(Factor) const) {
    seen_.clear();
    while (!meter_.spent()) {
      const std::size_t repeat =
          std::find(seen_.begin(), seen_.end(), s) - seen_.begin();
      if (repeat < seen_.size()) {
        const std::size_t period = seen_.size() - repeat;
        return seen_[(repeat + period - 1) / period * period];
      }
      seen_.push_back(s);
      s = (this->*map)(std::move(s));
    }
    return s;
  }

  const Structure& structure_;
  SideRange range_;
  Meter& meter_;
  std::uint64_t cost_;
  std::size_t step_bytes_;
  std::vector<Step> steps_;
  std::vector<Factor> seen_;
};

}  // namespace

std::optional<std::vector<Factor>> MinimalConjugators(const Braid& x,
                                                      Summit set,
                                                      Meter& meter) {
  const Structure& structure = x.structure();
  const Sides sides = {x, x.Inverse()};
  std::optional<Orbit> orbit;
  std::optional<Orbit> decycling;
  if (x.length() > 0 && set >= Summit::kUltra) {
    const int end = set == Summit::kSlidingCircuits ? 2 : 1;
    orbit.emplace(sides, SideRange{0, end}, meter);
    if (set == Summit::kReducedSuper) {
      decycling.emplace(sides, SideRange{1, 2}, meter);
    }
  }

  // An atom is dropped once its conjugator is seen to be above another atom
  // that is kept or still to come: that one's conjugator is no greater.
  std::vector<Factor> minimal;
  std::vector<bool> dropped(structure.atom_count());
  std::vector<int> starts;
  for (int atom = 0; atom < structure.atom_count(); ++atom) {
    const auto wanted = [&](FactorView s) {
      structure.StartingAtoms(s, starts);
      return meter.Spend(2 * PassCost(x)) &&
             std::all_of(starts.begin(), starts.end(), [&](int other) {
               return other == atom || dropped[other];
             });
    };
    Factor s = structure.Atom(atom);
    bool keep = KeepInfima(sides, set == Summit::kSummit ? 1 : 2, s, wanted);
    while (keep && orbit) {
      const Factor periodic = orbit->LeastAbove(s);
      s = decycling ? decycling->LeastAbove(periodic) : periodic;
      keep = wanted(s);
      if (s == periodic) break;
    }
    if (!meter.Spend(2 * PassCost(x))) return std::nullopt;
    dropped[atom] = !keep;
    if (keep) minimal.push_back(std::move(s));
  }
  return minimal;
}

}  // namespace torc::braid
