// Estimates from samples, with 95% confidence intervals.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_ESTIMATE_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_ESTIMATE_H_

#include <limits>
#include <vector>

namespace torc::braid {

inline constexpr double kNoValue = std::numeric_limits<double>::quiet_NaN();

// A part that the sample is too small to give is kNoValue.
struct Estimate {
  double value;
  double low;
  double high;
};

// Wilson's score interval, which is also sound at 0 and at 1.
Estimate EstimateProportion(double successes, double trials);
// Student's t interval, from the sample's size, sum and sum of squares.
Estimate EstimateMean(double size, double sum, double squares);
// The interval is between order statistics, and needs 6 values.
Estimate EstimateMedian(std::vector<double> sample);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_ESTIMATE_H_
