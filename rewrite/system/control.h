// A strategy as a finite machine, which is the definition of what it allows.
//
// A state is a tactic that is about to be entered. If no leaf below it applies
// it is passed over, for the tactic that follows: the next part of a sequence,
// or the loop round it.

#ifndef TORC_REWRITE_SYSTEM_CONTROL_H_
#define TORC_REWRITE_SYSTEM_CONTROL_H_

#include <cstdint>
#include <span>
#include <vector>

#include "rewrite/system/rule.h"
#include "rewrite/system/strategy.h"

namespace torc {

class Control {
 public:
  using State = std::uint32_t;
  static constexpr State kFinished = ~State{0};

  struct Leaf {
    Tactic::Kind kind;  // A choice among no parts is a leaf that never applies.
    SchemaId schema;
    State after;  // Where a piece stands after a move by this leaf.

    bool Allows(const Rule& rule) const {
      return kind == Tactic::Kind::kAny || kind == Tactic::Kind::kSweep ||
             (kind == Tactic::Kind::kSchema && rule.schema == schema);
    }
  };

  enum class Choices { kFirst, kAll };

  explicit Control(const Tactic& tactic);

  State start() const { return start_; }
  // From left to right, as the strategy is written out.
  std::span<const Leaf> leaves() const { return leaves_; }
  bool Has(Tactic::Kind kind) const;
  bool Mentions(const Rule& rule) const;

  // Calls `applies` with the numbers of leaves. Those of which it says true are
  // the leaves that may move next; with kFirst it stops at the first. Returns
  // the state that they belong to, or kFinished if there are none.
  template <typename Applies>
  State Next(State state, Choices choices, const Applies& applies) const {
    while (state != kFinished && !Enter(state, choices, applies)) {
      state = nodes_[state].after;
    }
    return state;
  }

 private:
  struct Node {
    bool either = false;
    std::uint32_t leaf = 0;  // If there are no parts.
    std::vector<State> parts;
    State after = kFinished;
  };

  State Add(const Tactic& tactic, State after);
  State Entry(const Tactic& tactic, State node) const;

  template <typename Applies>
  bool Enter(State state, Choices choices, const Applies& applies) const {
    const Node& node = nodes_[state];
    if (node.parts.empty()) return applies(node.leaf);
    bool any = false;
    for (const State part : node.parts) {
      any |= Enter(part, choices, applies);
      if (any && !(node.either && choices == Choices::kAll)) break;
    }
    return any;
  }

  std::vector<Node> nodes_;
  std::vector<Leaf> leaves_;
  State start_;
};

}  // namespace torc

#endif  // TORC_REWRITE_SYSTEM_CONTROL_H_
