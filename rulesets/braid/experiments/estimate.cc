#include "rulesets/braid/experiments/estimate.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "boost/math/distributions/binomial.hpp"
#include "boost/math/distributions/students_t.hpp"

namespace torc::braid {
namespace {

constexpr double kTail = 0.025;
constexpr double kNormalQuantile = 1.959963984540054;

}  // namespace

Estimate EstimateProportion(double successes, double trials) {
  if (!(trials > 0)) return {kNoValue, kNoValue, kNoValue};
  const double p = successes / trials;
  const double z2 = kNormalQuantile * kNormalQuantile / trials;
  const double centre = (p + z2 / 2) / (1 + z2);
  const double radius = std::sqrt(z2 * (p * (1 - p) + z2 / 4)) / (1 + z2);
  return {p, p == 0 ? 0 : centre - radius, p == 1 ? 1 : centre + radius};
}

Estimate EstimateMean(double size, double sum, double squares) {
  const double mean = size > 0 ? sum / size : kNoValue;
  if (!(size >= 2)) return {mean, kNoValue, kNoValue};
  const double variance = std::max(0.0, (squares - sum * mean) / (size - 1));
  const double radius = quantile(boost::math::students_t(size - 1), 1 - kTail) *
                        std::sqrt(variance / size);
  return {mean, mean - radius, mean + radius};
}

Estimate EstimateMedian(std::vector<double> sample) {
  std::erase_if(sample, [](double value) { return std::isnan(value); });
  if (sample.empty()) return {kNoValue, kNoValue, kNoValue};
  std::sort(sample.begin(), sample.end());
  const std::size_t size = sample.size();
  const double median = (sample[(size - 1) / 2] + sample[size / 2]) / 2;
  // The number of values below the true median is binomial.
  const boost::math::binomial below(static_cast<double>(size), 0.5);
  std::size_t rank = 0;
  while (cdf(below, rank) <= kTail) ++rank;
  if (rank == 0) return {median, kNoValue, kNoValue};
  return {median, sample[rank - 1], sample[size - rank]};
}

}  // namespace torc::braid
