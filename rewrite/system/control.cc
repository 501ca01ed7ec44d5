#include "rewrite/system/control.h"

#include <algorithm>

namespace torc {

Control::Control(const Tactic& tactic)
    : start_(Entry(tactic, Add(tactic, kFinished))) {
  // Parts are added from the right, since each needs the one that follows it.
  std::reverse(leaves_.begin(), leaves_.end());
  for (Node& node : nodes_) {
    if (node.parts.empty()) node.leaf = leaves_.size() - 1 - node.leaf;
  }
}

Control::State Control::Add(const Tactic& tactic, State after) {
  using Kind = Tactic::Kind;
  const auto self = static_cast<State>(nodes_.size());
  nodes_.push_back({tactic.kind == Kind::kEither, 0, {}, after});
  const bool loops =
      tactic.kind == Kind::kRepeat || tactic.kind == Kind::kSweep;
  State next = loops ? self : after;
  if (tactic.parts.empty()) {
    nodes_[self].leaf = leaves_.size();
    leaves_.push_back({tactic.kind, tactic.schema, next});
  }
  std::vector<State> parts(tactic.parts.size());
  for (std::size_t i = parts.size(); i-- > 0;) {
    parts[i] = Add(tactic.parts[i], next);
    if (tactic.kind == Kind::kSequence) next = Entry(tactic.parts[i], parts[i]);
  }
  nodes_[self].parts = std::move(parts);
  return self;
}

// To enter a sequence is to enter its first part, so the two are one state.
Control::State Control::Entry(const Tactic& tactic, State node) const {
  return tactic.kind == Tactic::Kind::kSequence
             ? Entry(tactic.parts.front(), nodes_[node].parts.front())
             : node;
}

bool Control::Has(Tactic::Kind kind) const {
  return std::ranges::find(leaves_, kind, &Leaf::kind) != leaves_.end();
}

bool Control::Mentions(const Rule& rule) const {
  return std::any_of(leaves_.begin(), leaves_.end(),
                     [&](const Leaf& leaf) { return leaf.Allows(rule); });
}

}  // namespace torc
