// Completion in rounds. A round takes every overlap up to one length, and makes
// rules of the equations up to one size; larger ones wait for a later round.
// Both bounds grow without end, so nothing waits for ever, and a finite
// complete system is found if there is one.

#include "rewrite/complete/complete.h"

#include <algorithm>
#include <optional>
#include <queue>
#include <tuple>
#include <utility>
#include <vector>

#include "rewrite/complete/agenda.h"
#include "rewrite/complete/certify.h"
#include "rewrite/complete/inverses.h"
#include "rewrite/complete/presentation.h"
#include "rewrite/complete/rule_index.h"
#include "rewrite/order/compare.h"
#include "rewrite/sweep/sweeper.h"

namespace torc {
namespace {

using Stop = Completion::Stop;
using Slot = RuleIndex::Slot;
using Report = std::function<void(const CompletionProgress&)>;

class Completer {
 public:
  Completer(const System& system, std::vector<Equation> relations,
            const CompletionLimits& limits, const Deadline& deadline,
            const Report& report)
      : input_(system),
        relations_(std::move(relations)),
        limits_(limits),
        deadline_(deadline),
        report_(report),
        index_(system.alphabet.size()),
        inverses_(system.alphabet.size()) {}

  absl::StatusOr<Completion> Run() && {
    for (const Equation& law : InverseLaws(input_.alphabet)) {
      inverses_.Learn(law.left[0], law.left[1]);
      PutAside(law);
    }
    for (const Equation& relation : relations_) PutAside(relation);
    while (!Stopped()) {
      const std::uint64_t before = clock_;
      const bool exhausted = Round();
      if (stop_) break;
      const bool finished = exhausted && waiting_.empty();
      if (finished || (clock_ == before && clock_ != tested_at_)) {
        System system = Rules();
        const Answer answer = Certify(system);
        if (answer == Answer::kYes) return Completion{std::move(system)};
        if (answer == Answer::kNo) {
          if (finished) {
            return absl::InternalError("the completed system failed its check");
          }
          tested_at_ = clock_;
        }
      }
      max_overlap_ += 1 + max_overlap_ / 32;
      if (exhausted && !finished) {
        max_overlap_ = std::max(max_overlap_, waiting_.LeastSize() / 2);
      }
    }
    return Completion{Partial(), *stop_};
  }

 private:
  // What has been done with a rule as the first of two.
  struct History {
    std::uint64_t born = 0;
    // Its overlaps up to `scanned_length` with the rules that were born by
    // `scanned_at` have been taken.
    std::uint64_t scanned_at = 0;
    std::uint32_t scanned_length = 0;
    bool has_longer = true;
  };
  struct Turn {
    std::uint32_t size;
    Slot slot;
    std::uint64_t born;

    bool operator<(const Turn& other) const {
      return std::tie(size, born) > std::tie(other.size, other.born);
    }
  };

  static std::size_t Size(const Equation& equation) {
    return equation.left.size() + equation.right.size();
  }
  std::size_t MaxSize() const { return 2 * max_overlap_; }
  std::size_t Memory() const { return index_.Memory() + waiting_.Memory(); }

  bool Stopped() {
    constexpr std::uint64_t kWorkPerReport = 1 << 18;
    if (stop_) return true;
    if (Memory() > limits_.memory) stop_ = Stop::kMemory;
    if (index_.work() >= next_report_) {
      next_report_ = index_.work() + kWorkPerReport;
      if (report_) {
        report_({index_.size(), waiting_.size(), overlaps_done_, Memory()});
      }
      if (deadline_.Passed()) stop_ = Stop::kDeadline;
    }
    return stop_.has_value();
  }

  bool Reduce(Word& word) {
    const std::size_t room = 16 * MaxSize();
    return index_.Reduce(word, word.size() + room, room * room);
  }

  void PutAside(const Equation& equation) {
    waiting_.Push(Size(equation), equation.left, equation.right);
  }

  // Reduces and cancels, and leaves the greater side on the left. False if
  // nothing remains, or the equation had to be put aside.
  bool Simplify(Equation& equation) {
    if (!Reduce(equation.left) || !Reduce(equation.right)) {
      waiting_.Push(std::max(Size(equation), 2 * MaxSize()), equation.left,
                    equation.right);
      return false;
    }
    if (equation.left == equation.right) return false;
    inverses_.Cancel(equation);
    if (std::is_lt(Compare(input_.order, equation.left, equation.right))) {
      equation.left.swap(equation.right);
    }
    return true;
  }

  void Resolve(Equation& equation) {
    while (!Stopped() && Simplify(equation)) {
      if (Size(equation) > MaxSize()) return PutAside(equation);
      if (!inverses_.Balance(input_.order, equation, balanced_) ||
          !Reduce(balanced_.right) || Size(balanced_) > MaxSize()) {
        return AddRule(equation);
      }
      AddRule(balanced_);
    }
  }

  void AddRule(const Equation& rule) {
    const auto& [left, right] = rule;
    if (index_.size() >= limits_.rules) {
      stop_ = Stop::kRules;
    } else if (!index_.CanNumber(left.size()) ||
               Memory() + index_.MemoryFor(left.size(), right.size()) >
                   limits_.memory) {
      stop_ = Stop::kMemory;
    }
    if (stop_) return;
    if (left.size() == 2 && right.empty()) inverses_.Learn(left[0], left[1]);
    evicted_.clear();
    const Slot slot = index_.Insert(left, right, evicted_);
    histories_.resize(index_.slots());
    histories_[slot] = {.born = ++clock_};
    turns_.push(TurnOf(slot));
    for (const Equation& equation : evicted_) PutAside(equation);
  }

  Turn TurnOf(Slot slot) const {
    return {static_cast<std::uint32_t>(index_.left(slot).size()), slot,
            histories_[slot].born};
  }
  bool Lives(Slot slot, std::uint64_t born) const {
    return index_.Holds(slot) && histories_[slot].born == born;
  }

  // Gives every rule a turn, shortest first, and so also those that the round
  // makes. Returns whether no overlap of any length is left.
  bool Round() {
    const std::uint64_t before = clock_;
    for (Slot slot = 0; slot < index_.slots(); ++slot) {
      if (index_.Holds(slot)) turns_.push(TurnOf(slot));
    }
    bool exhausted = true;
    while (!Stopped()) {
      if (!waiting_.empty() && waiting_.LeastSize() <= MaxSize()) {
        waiting_.Pop(equation_);
        Resolve(equation_);
      } else if (turns_.empty()) {
        break;
      } else {
        const Turn turn = turns_.top();
        turns_.pop();
        if (!Lives(turn.slot, turn.born)) continue;
        TakeOverlaps(turn.slot);
        exhausted &= !histories_[turn.slot].has_longer;
      }
    }
    return exhausted && clock_ == before;
  }

  bool ReduceRight(Slot slot) {
    if (index_.IsIrreducible(index_.right(slot))) return true;
    equation_.right = index_.right(slot);
    if (!Reduce(equation_.right)) return false;
    index_.SetRight(slot, equation_.right);
    return true;
  }

  void TakeOverlaps(Slot first) {
    const History old = histories_[first];
    if (!old.has_longer && old.scanned_at == clock_) return;
    const bool reduced = ReduceRight(first);
    const bool all = index_.FindOverlaps(first, max_overlap_, overlaps_);
    const std::uint64_t now = clock_;
    histories_[first] = {old.born, now,
                         static_cast<std::uint32_t>(max_overlap_),
                         !all || !reduced};
    for (const auto [second, shared] : overlaps_) {
      // A rule that has been evicted comes back as an equation.
      if (!Lives(first, old.born) || stop_) return;
      if (!index_.Holds(second) || histories_[second].born > now) continue;
      const WordView left = index_.left(first);
      const WordView tail = index_.left(second).substr(shared);
      if (histories_[second].born <= old.scanned_at &&
          left.size() + tail.size() <= old.scanned_length) {
        continue;
      }
      ++overlaps_done_;
      equation_.left.assign(index_.right(first)).append(tail);
      equation_.right.assign(left, 0, left.size() - shared)
          .append(index_.right(second));
      Resolve(equation_);
    }
  }

  System Rules() const {
    std::vector<Slot> slots;
    for (Slot slot = 0; slot < index_.slots(); ++slot) {
      if (index_.Holds(slot)) slots.push_back(slot);
    }
    std::sort(slots.begin(), slots.end(), [&](Slot a, Slot b) {
      return std::is_lt(CompareShortlex(index_.left(a), index_.left(b)));
    });
    System system;
    system.params = input_.params;
    system.alphabet = input_.alphabet;
    system.order = input_.order;
    system.counters = input_.counters;
    system.model = input_.model;
    system.strategies = {SweepStrategy()};
    system.rules.reserve(slots.size());
    for (const Slot slot : slots) {
      system.AddPlainRule(Word(index_.left(slot)), Word(index_.right(slot)));
    }
    return system;
  }

  Answer Certify(System& system) const {
    SweepLimits limits;
    limits.length = limits_.memory / 32;
    limits.deadline = deadline_;
    system.equations = relations_;
    const Answer answer = IsReducedAndComplete(system, limits);
    system.equations.clear();
    return answer;
  }

  // Every rule follows from the relations, so those that the rules do not join
  // are all that is needed to present the monoid.
  System Partial() {
    System system = Rules();
    system.incomplete = true;
    for (Equation& relation : relations_) {
      equation_ = relation;
      if (!Reduce(equation_.left) || !Reduce(equation_.right) ||
          equation_.left != equation_.right) {
        system.equations.push_back(std::move(relation));
      }
    }
    return system;
  }

  const System& input_;
  std::vector<Equation> relations_;
  const CompletionLimits& limits_;
  const Deadline& deadline_;
  const Report& report_;

  RuleIndex index_;
  Inverses inverses_;
  Agenda waiting_;
  std::vector<History> histories_;  // By slot.
  std::priority_queue<Turn> turns_;
  std::size_t max_overlap_ = 3;
  std::uint64_t clock_ = 0;  // The number of rules made.
  std::uint64_t tested_at_ = 0;
  std::uint64_t overlaps_done_ = 0;
  std::uint64_t next_report_ = 0;
  std::optional<Stop> stop_;

  // Scratch space.
  Equation equation_;
  Equation balanced_;
  std::vector<Equation> evicted_;
  std::vector<RuleIndex::Overlap> overlaps_;
};

}  // namespace

absl::StatusOr<Completion> Complete(const System& system,
                                    const CompletionLimits& limits,
                                    const Deadline& deadline,
                                    const Report& report) {
  absl::StatusOr<std::vector<Equation>> relations =
      Relations(system, "completion");
  if (!relations.ok()) return relations.status();
  return Completer(system, *std::move(relations), limits, deadline, report)
      .Run();
}

}  // namespace torc
