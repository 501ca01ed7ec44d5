// All that a group's generators make of one permutation, breadth first.
//
// Under multiplication the orbit of 1 is the group, and under conjugation an
// orbit is a conjugacy class. Each member is reached by its shortlex-least
// word.

#ifndef TORC_RULESETS_PERMUTATION_ORBIT_H_
#define TORC_RULESETS_PERMUTATION_ORBIT_H_

#include <cstddef>
#include <deque>
#include <memory>
#include <optional>
#include <span>
#include <string_view>

#include "absl/container/flat_hash_map.h"
#include "rewrite/limits/deadline.h"
#include "rewrite/oracle/oracle.h"
#include "rulesets/permutation/permutation.h"

namespace torc::permutation {

class Orbit {
 public:
  enum class Action { kMultiply, kConjugate };

  struct Member {
    Permutation value;
    std::size_t parent = 0;
    Generator last = 0;  // Takes the parent here.
  };

  // The limit on the size of an orbit, which bounds its memory and time.
  static std::size_t MostMembers(std::size_t degree, std::size_t generators);

  // Null past that limit or the deadline.
  static std::shared_ptr<const Orbit> Of(
      const Permutation& start, Action action,
      std::span<const Permutation> generators, const Deadline& deadline);

  // The start is the first.
  const std::deque<Member>& members() const { return members_; }
  std::optional<std::size_t> Find(const Permutation& value) const;
  // Takes the start to that member.
  Element WordTo(std::size_t member) const;

 private:
  std::deque<Member> members_;
  absl::flat_hash_map<std::u16string_view, std::size_t> places_;
};

// Defining relations of the group that `generators` generate, or nothing if it
// is too large.
std::optional<Presentation> PresentGroup(
    int degree, std::span<const Permutation> generators);

}  // namespace torc::permutation

#endif  // TORC_RULESETS_PERMUTATION_ORBIT_H_
