// Linear programming in a cone: natural numbers that satisfy homogeneous
// inequalities, as many of them strictly as any can.
//
// This is the dual simplex method. It starts by asking for every inequality to
// be strict. Each proof that this is impossible names some that are equations
// throughout the cone; it stops asking for those, and goes on. It works in
// floating point, so its answer must be checked.

#ifndef TORC_VERIFIER_PROVERS_TERMINATION_DUAL_SIMPLEX_H_
#define TORC_VERIFIER_PROVERS_TERMINATION_DUAL_SIMPLEX_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "rewrite/limits/meter.h"

namespace torc::termination {

// The sum of the terms is at least 0.
struct Inequality {
  std::vector<std::pair<std::size_t, double>> terms;  // Unknown, coefficient.
  // Inequalities of one group are wanted strict all together or not at all.
  std::optional<std::size_t> group;
};

class DualSimplex {
 public:
  // Memory grows with the square of the number of unknowns.
  static constexpr std::size_t kMostUnknowns = 2500;

  DualSimplex(std::size_t unknowns, std::vector<Inequality> inequalities);

  // Goes on, and says whether it has finished.
  bool Solve(Meter& meter);
  // Once it has: small values, unless no group can be strict.
  std::optional<std::vector<std::int64_t>> Point() const;

 private:
  // A way to move that keeps all tight inequalities tight but one.
  struct Ray {
    std::size_t loosens = 0;
    double cost = 0;
    std::vector<double> direction;
    double slope = 0;  // Of the inequality that is being repaired.
  };

  bool IsWanted(std::size_t row) const;
  double Shortfall(std::size_t row) const;
  std::optional<std::size_t> FindViolated(Meter& meter);
  void Pivot(std::size_t row, Ray& along, Meter& meter);
  void GiveUpOn(std::size_t row);

  std::vector<Inequality> rows_;
  std::vector<bool> wanted_;  // By group.
  std::size_t groups_wanted_ = 0;
  std::vector<double> point_;
  std::vector<Ray> rays_;
  std::size_t next_row_ = 0;
};

}  // namespace torc::termination

#endif  // TORC_VERIFIER_PROVERS_TERMINATION_DUAL_SIMPLEX_H_
