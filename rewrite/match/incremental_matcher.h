// A word that is being rewritten, and that knows where left sides start in it.
//
// Each letter is stored with the automaton's state there. The letters stand in
// a ring that is cut open at the last change, and each schema lists the places
// where the automaton reports it. A step turns the ring to the redex, replaces
// it, and reads leftwards only until a state agrees with the one stored.
//
// With plain rules a step changes boundedly many states. Two busy places far
// apart can hand over to each other only with a later rule each time, so the
// turning, too, is linear in the letters and steps for a given system.

#ifndef TORC_REWRITE_MATCH_INCREMENTAL_MATCHER_H_
#define TORC_REWRITE_MATCH_INCREMENTAL_MATCHER_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/container/btree_set.h"
#include "rewrite/match/automaton.h"
#include "rewrite/match/ring_buffer.h"
#include "rewrite/system/control.h"
#include "rewrite/system/rule.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

class IncrementalMatcher {
 public:
  // Answers for the leaves of `control`. `system` must outlive this.
  IncrementalMatcher(const System& system, const Control& control, Shape shape,
                     std::size_t cap = Automaton::kDefaultCap);

  void Load(WordView word);
  std::size_t size() const { return cells_.size(); }
  // As the word is written. On a cycle `i` may be below twice the size.
  Letter operator[](std::size_t i) const { return cells_[Place(i)].letter; }
  Word Spell() const;

  // The redex that `reduce` takes at `leaf`: by the first schema, leftmost,
  // shortest, by the first rule. A sweep takes the one that ends first. With a
  // `draw` other than 0 the schema and the place are picked by that number.
  std::optional<Redex> Find(const Control::Leaf& leaf, std::uint64_t draw = 0);

  // The longest that the word can be after `redex`, which must be one.
  std::size_t SizeAfter(const Redex& redex) const;
  // Rewrites as Derivation describes, and returns the change of counters.
  const Counters& Apply(const Redex& redex);

  // The letters read or moved so far, roughly.
  std::uint64_t work() const { return work_; }

 private:
  struct Cell {
    Letter letter;
    Automaton::State state;
  };
  struct Text;
  // Places in `cells_`, in its order.
  using Places = RingBuffer<std::size_t>;

  std::size_t Place(std::size_t i) const {
    std::size_t offset = i + (size() - before_);
    while (offset >= size()) offset -= size();
    return cells_.begin() + offset;
  }
  std::size_t Position(std::size_t place) const;
  // How many of `places` are after the cut, and so written last.
  std::size_t CountAfterCut(const Places& places) const;

  std::optional<Redex> FindSchema(SchemaId schema, std::uint64_t draw);
  std::optional<Redex> FindAny(std::uint64_t draw);
  std::optional<Redex> FindFirstEnd();
  // The shortest match at `start` by the first rule, of `schema` if given.
  std::optional<Redex> MatchAt(std::size_t start, Automaton::State state,
                               std::optional<SchemaId> schema);

  template <typename Visit>
  void EachList(Automaton::State state, const Visit& visit);
  void PushFront(Cell cell);
  void PushBack(Cell cell);
  void PopFront();
  void PopBack();
  void CutAfter(std::size_t letters);
  const Counters& Prepare(const Redex& redex);
  void Refill(std::size_t before);

  const System& system_;
  Shape shape_;
  bool has_any_;
  bool has_sweep_;
  Automaton automaton_;
  std::size_t cap_;
  std::size_t forget_at_;

  // What is written after the cut, then the `before_` letters before it.
  RingBuffer<Cell> cells_;
  std::size_t before_ = 0;
  // One list for each schema, and a last one for all that a sweep reads.
  std::vector<Places> places_;
  std::vector<bool> is_global_;
  absl::btree_set<std::uint32_t>
      listed_;  // The schemas with places, for `any`.

  Word matched_;
  Word replacement_;
  std::vector<Cell> fresh_;
  std::uint64_t work_ = 0;
};

}  // namespace torc

#endif  // TORC_REWRITE_MATCH_INCREMENTAL_MATCHER_H_
