// What a plugin implements: a group in which rules can be judged.
//
// An oracle knows nothing of the rules, and the kernel trusts what it says.

#ifndef TORC_REWRITE_ORACLE_ORACLE_H_
#define TORC_REWRITE_ORACLE_ORACLE_H_

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "rewrite/limits/deadline.h"

namespace torc {

// The group's generators count from 1, and -g is the inverse of g.
using Generator = std::int32_t;
using Element = std::vector<Generator>;
using ElementView = std::span<const Generator>;

Element Inverse(ElementView element);
Element Product(ElementView a, ElementView b);

struct Presentation {
  Generator generators = 0;
  // Enough, with the inverse laws, to derive every equality in the group.
  std::vector<std::pair<Element, Element>> relations;
};

// A quotient of polynomials, constant terms first; the denominator's is 1.
struct Series {
  std::vector<std::int64_t> numerator;
  std::vector<std::int64_t> denominator;
};

struct Conjugacy {
  Answer answer = Answer::kMaybe;
  Element conjugator;  // For kYes: c with c^-1 u c = v.
  std::string reason;  // For kNo: what tells the two apart.
};

struct Reading {
  Element element;
  // If not empty: what is wrong at byte `offset`.
  std::string error;
  std::size_t offset = 0;
};

// Immutable, and called from many threads at once.
class Oracle {
 public:
  virtual ~Oracle() = default;

  // As a rule file names it, arguments and all.
  virtual std::string Name() const = 0;

  // What `name[indices]` stands for after `means`; for a list in round
  // brackets, such as `(1 2)` or `(i, i+1)`, the name is empty. An error says
  // what was expected, and the grammar adds the place.
  virtual absl::StatusOr<Element> Lookup(
      std::string_view name, std::span<const std::int64_t> indices) const = 0;
  // Text that `means` reads back as `element`; "1" for the empty product.
  virtual std::string Print(ElementView element) const = 0;

  // Asked once, with the meanings of all letters and then all counters. If the
  // rules are to be judged in the subgroup that these generate, and not in this
  // whole group, it gives the oracle whose generator i is the i-th of them.
  virtual std::shared_ptr<const Oracle> Subgroup(
      std::span<const Element> /*meanings*/) const {
    return nullptr;
  }

  // Bytes that are equal for two elements just when the elements are.
  virtual std::string Key(ElementView element) const = 0;
  // The same for conjugacy; nothing if a limit ended the work.
  virtual std::optional<std::string> ConjugacyKey(
      ElementView element, const Deadline& deadline) const = 0;
  virtual Conjugacy Conjugate(ElementView u, ElementView v,
                              const Deadline& deadline) const = 0;

  // The group's own ways to write a word, which commands then take as well. The
  // first name is the default, and Read and Write get no other than these.

  virtual std::vector<std::string> Notations() const { return {}; }
  virtual Reading Read(std::string_view /*text*/,
                       std::string_view /*notation*/) const {
    return {{}, "this oracle has no notation", 0};
  }
  virtual std::string Write(ElementView element,
                            std::string_view /*notation*/) const {
    return Print(element);
  }

  // What proofs need. Without them claims can still be searched and refuted.

  virtual std::optional<Presentation> Present() const { return std::nullopt; }

  // Let M be the monoid that `letters` generate. An answer vouches that all
  // words in `letters` for one element of M have the same length, and that
  // `divisor`, if given, is an element of M other than 1. The series counts, by
  // length, the elements of M that are not `divisor` times an element of M.
  virtual std::optional<Series> Growth(
      std::span<const Element> /*letters*/,
      const std::optional<Element>& /*divisor*/) const {
    return std::nullopt;
  }
};

}  // namespace torc

#endif  // TORC_REWRITE_ORACLE_ORACLE_H_
