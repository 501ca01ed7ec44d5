// A formula for CaDiCaL, with numbers in the order encoding.

#ifndef TORC_VERIFIER_PROVERS_SAT_FORMULA_H_
#define TORC_VERIFIER_PROVERS_SAT_FORMULA_H_

#include <cstddef>
#include <initializer_list>
#include <memory>
#include <span>
#include <vector>

#include "absl/functional/function_ref.h"
#include "rewrite/limits/deadline.h"

namespace CaDiCaL {
class Solver;
}

namespace torc::sat {

// A variable's number, or minus that for its negation.
using Literal = int;
constexpr Literal kTrue = 1;
constexpr Literal kFalse = -1;

// A number from 0 to most(), with a literal for each "it is at least t".
struct Unary {
  std::vector<Literal> literals;

  static Unary Constant(int value) {
    return {std::vector<Literal>(value, kTrue)};
  }
  int most() const { return static_cast<int>(literals.size()); }
  Literal AtLeast(int t) const {
    if (t <= 0) return kTrue;
    return t > most() ? kFalse : literals[t - 1];
  }

  friend bool operator==(const Unary&, const Unary&) = default;
};

// On which side of the true result a number is kept.
enum class Estimate { kBelow, kAbove };

class Formula {
 public:
  Formula();
  Formula(const Formula&) = delete;
  Formula& operator=(const Formula&) = delete;
  ~Formula();

  Literal NewLiteral() { return ++variables_; }
  Unary NewNumber(int most);

  void Add(std::span<const Literal> clause);
  void Add(std::initializer_list<Literal> clause) {
    Add(std::span(clause.begin(), clause.size()));
  }
  // Keeps `result` on one side of f(a, b), for a monotone f.
  void Bound(const Unary& result, Estimate estimate,
             absl::FunctionRef<int(int, int)> f, const Unary& a,
             const Unary& b);
  std::size_t clauses() const { return clauses_; }

  // Whether it can be satisfied. After kMaybe, a new call goes on from there.
  // It gives up after `conflicts`, unless that is negative.
  Answer Solve(const Deadline& deadline, std::span<const Literal> assumed = {},
               int conflicts = -1);
  bool Holds(Literal literal) const;
  int Value(const Unary& number) const;

 private:
  std::unique_ptr<CaDiCaL::Solver> solver_;
  Literal variables_ = kTrue;
  std::size_t clauses_ = 0;
};

}  // namespace torc::sat

#endif  // TORC_VERIFIER_PROVERS_SAT_FORMULA_H_
