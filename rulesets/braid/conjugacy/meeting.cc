#include "rulesets/braid/conjugacy/meeting.h"

#include <utility>

#include "absl/strings/str_format.h"

namespace torc::braid {
namespace {

const char* InWhichGenerators(const Braid& x) {
  return x.structure().is_artin() ? "" : " in band generators";
}

}  // namespace

Meeting::Meeting(Settled from, Settled to, Meter& meter)
    : from_trail_(std::move(from.trail)),
      to_trail_(std::move(to.trail)),
      from_(from.least, Summit::kSlidingCircuits, meter),
      to_(to.least, Summit::kSlidingCircuits, meter) {
  const Braid& x = from_[0];
  const Braid& y = to_[0];
  if (x == y) {
    Meet(0, 0);
  } else if (x.inf() != y.inf() || x.sup() != y.sup()) {
    reason_ = absl::StrFormat(
        "the summit infimum and supremum%s differ: (%d, %d) and (%d, %d)",
        InWhichGenerators(x), x.inf(), x.sup(), y.inf(), y.sup());
  }
}

void Meeting::Step() {
  const bool forward = from_.size() <= to_.size();
  SummitGraph& near = forward ? from_ : to_;
  const SummitGraph& far = forward ? to_ : from_;
  const std::size_t known = near.size();
  near.Expand();
  for (SummitGraph::Vertex i = known; i < near.size(); ++i) {
    if (const auto j = far.Find(near[i])) {
      return forward ? Meet(i, *j) : Meet(*j, i);
    }
  }
  if (!near.complete()) return;
  reason_ = absl::StrFormat(
      "the sliding circuits%s of the %s braid were exhausted without meeting "
      "the other (orbits under cycling and tau: %d)",
      InWhichGenerators(near[0]), forward ? "first" : "second", near.size());
}

void Meeting::Meet(SummitGraph::Vertex from, SummitGraph::Vertex to) {
  conjugator_ =
      from_trail_ * from_.PathTo(from) * (to_trail_ * to_.PathTo(to)).Inverse();
}

}  // namespace torc::braid
