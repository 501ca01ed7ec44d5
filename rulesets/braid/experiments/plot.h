// Line plots with error bars, as one SVG picture that needs no other file.

#ifndef TORC_RULESETS_BRAID_EXPERIMENTS_PLOT_H_
#define TORC_RULESETS_BRAID_EXPERIMENTS_PLOT_H_

#include <span>
#include <string>
#include <vector>

#include "rulesets/braid/experiments/estimate.h"

namespace torc::braid {

struct PlotAxis {
  enum class Scale {
    kLinear,  // From 0, or from the least value if that is negative.
    kUnit,    // From 0 to 1.
    kLog2,
    kLog10
  };

  std::string label;
  Scale scale = Scale::kLinear;
};

// One that its axes cannot show, such as NaN, or 0 on a logarithmic axis, is
// left out.
struct PlotPoint {
  PlotPoint(double x, double y) : x(x), y{y, y, y} {}
  PlotPoint(double x, Estimate y) : x(x), y(y) {}

  double x;
  Estimate y;
};

struct PlotSeries {
  enum class Stroke {
    kSolid,  // Marks joined by a line: our figures.
    kDashed  // A line alone: the paper's.
  };

  std::string name;  // For the legend, which skips an empty one.
  // Series that belong together share a colour. There are 8.
  int colour = 0;
  Stroke stroke = Stroke::kSolid;
  std::vector<PlotPoint> points = {};
};

struct Plot {
  std::string title;  // Up to about 55 characters.
  PlotAxis x;
  PlotAxis y;
  std::vector<PlotSeries> series = {};
};

// Two to a row, each with its legend beneath.
std::string PlotsSvg(std::span<const Plot> plots);

}  // namespace torc::braid

#endif  // TORC_RULESETS_BRAID_EXPERIMENTS_PLOT_H_
