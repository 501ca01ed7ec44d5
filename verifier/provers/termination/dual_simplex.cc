#include "verifier/provers/termination/dual_simplex.h"

#include <algorithm>
#include <cmath>

namespace torc::termination {
namespace {

constexpr double kRoundingError = 1e-7;
constexpr double kGreatestCoordinate = 1e15;

double Evaluate(const Inequality& row, const std::vector<double>& point) {
  double sum = 0;
  for (const auto& [unknown, factor] : row.terms)
    sum += factor * point[unknown];
  return sum;
}

// The least whole number whose product with `x` is nearly whole, by continued
// fractions.
double Denominator(double x) {
  constexpr double kNearlyWhole = 1e-5;
  double before = 0;
  double denominator = 1;
  double rest = x - std::floor(x);
  while (rest > 0 &&
         std::abs(x * denominator - std::round(x * denominator)) >
             kNearlyWhole &&
         denominator < 1 / kNearlyWhole) {
    const double whole = std::floor(1 / rest);
    rest = 1 / rest - whole;
    before = std::exchange(denominator, whole * denominator + before);
  }
  return denominator;
}

}  // namespace

DualSimplex::DualSimplex(std::size_t unknowns,
                         std::vector<Inequality> inequalities)
    : rows_(std::move(inequalities)), point_(unknowns) {
  for (const Inequality& row : rows_) {
    if (row.group) wanted_.resize(std::max(wanted_.size(), *row.group + 1));
    if (row.group) wanted_[*row.group] = true;
  }
  groups_wanted_ = std::ranges::count(wanted_, true);
  for (std::size_t i = 0; i < unknowns; ++i) {
    // Costs that differ a little keep the method from going round in circles.
    const double cost = 1 + std::fmod(std::sqrt(2.0) * i, 1) / 16;
    rays_.push_back({rows_.size(), cost, std::vector<double>(unknowns), 0});
    rays_.back().direction[i] = 1;
    rows_.push_back({{{i, 1}}, std::nullopt});
  }
}

bool DualSimplex::Solve(Meter& meter) {
  while (groups_wanted_ > 0) {
    if (meter.spent()) return false;
    const std::optional<std::size_t> row = FindViolated(meter);
    if (!row) break;
    Ray* best = nullptr;
    for (Ray& ray : rays_) {
      ray.slope = Evaluate(rows_[*row], ray.direction);
      if (ray.slope > kRoundingError &&
          (best == nullptr ||
           ray.cost * best->slope < best->cost * ray.slope)) {
        best = &ray;
      }
    }
    meter.Spend(rays_.size() * (1 + rows_[*row].terms.size()));
    if (best != nullptr) {
      Pivot(*row, *best, meter);
    } else {
      GiveUpOn(*row);
    }
  }
  return true;
}

std::optional<std::vector<std::int64_t>> DualSimplex::Point() const {
  if (groups_wanted_ == 0) return std::nullopt;
  double scale = 1;
  for (const double x : point_) {
    if (!(std::abs(x * scale) < kGreatestCoordinate)) return std::nullopt;
    scale *= Denominator(x * scale);
  }
  std::vector<std::int64_t> point;
  for (const double x : point_) {
    if (std::abs(x * scale) > kGreatestCoordinate) return std::nullopt;
    point.push_back(std::llround(x * scale));
  }
  return point;
}

bool DualSimplex::IsWanted(std::size_t row) const {
  return rows_[row].group && wanted_[*rows_[row].group];
}

double DualSimplex::Shortfall(std::size_t row) const {
  return (IsWanted(row) ? 1 : 0) - Evaluate(rows_[row], point_);
}

// The worst of the next few.
std::optional<std::size_t> DualSimplex::FindViolated(Meter& meter) {
  constexpr std::size_t kCandidates = 32;
  std::optional<std::size_t> worst;
  double most = 0;
  std::size_t seen = 0;
  for (std::size_t i = 0; i < rows_.size() && seen < kCandidates; ++i) {
    next_row_ = (next_row_ + 1) % rows_.size();
    const std::size_t size = 1 + rows_[next_row_].terms.size();
    meter.Spend(size);
    const double shortfall = Shortfall(next_row_);
    if (shortfall <= kRoundingError) continue;
    ++seen;
    if (shortfall / size > most) {
      most = shortfall / size;
      worst = next_row_;
    }
  }
  return worst;
}

void DualSimplex::Pivot(std::size_t row, Ray& along, Meter& meter) {
  const double shortfall = Shortfall(row);
  std::vector<std::size_t> moved;
  for (std::size_t i = 0; i < point_.size(); ++i) {
    double& change = along.direction[i];
    change = std::abs(change) < kRoundingError * kRoundingError
                 ? 0
                 : change / along.slope;
    if (change == 0) continue;
    point_[i] += shortfall * change;
    moved.push_back(i);
  }
  along.cost /= along.slope;
  along.loosens = row;
  for (Ray& ray : rays_) {
    if (&ray == &along || std::abs(ray.slope) < kRoundingError / 1000) continue;
    ray.cost -= ray.slope * along.cost;
    for (const std::size_t i : moved) {
      ray.direction[i] -= ray.slope * along.direction[i];
    }
    meter.Spend(moved.size() / 4);
  }
}

// No ray repairs `row`, so it and the tight inequalities whose rays make it
// worse have a positive combination that is 0. Each of them is an equation.
void DualSimplex::GiveUpOn(std::size_t row) {
  std::vector<std::size_t> equations = {row};
  std::vector<bool> was_wanted;
  was_wanted.reserve(rays_.size());
  for (const Ray& ray : rays_) {
    was_wanted.push_back(IsWanted(ray.loosens));
    if (ray.slope < -kRoundingError) equations.push_back(ray.loosens);
  }
  const std::size_t before = groups_wanted_;
  for (const std::size_t equation : equations) {
    if (!IsWanted(equation)) continue;
    wanted_[*rows_[equation].group] = false;
    --groups_wanted_;
  }
  if (groups_wanted_ == before) groups_wanted_ = 0;  // Rounding has won.
  for (std::size_t r = 0; r < rays_.size(); ++r) {
    if (!was_wanted[r] || IsWanted(rays_[r].loosens)) continue;
    for (std::size_t i = 0; i < point_.size(); ++i) {
      point_[i] -= rays_[r].direction[i];
    }
  }
  std::erase_if(rays_,
                [](const Ray& ray) { return ray.slope < -kRoundingError; });
}

}  // namespace torc::termination
