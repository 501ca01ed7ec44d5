#include "rulesets/braid/experiments/plot.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"

namespace torc::braid {
namespace {

// A panel, and within it the frame of the data, in pixels.
constexpr int kPanelWidth = 480;
constexpr int kFrameLeft = 72;
constexpr int kFrameRight = 456;
constexpr int kFrameTop = 40;
constexpr int kFrameBottom = 290;
constexpr int kLegendTop = 350;
constexpr int kLegendLine = 18;

// Told apart with the common kinds of colour blindness.
constexpr const char* kSeriesColours[] = {"#0072b2", "#d55e00", "#009e73",
                                          "#cc79a7", "#e69f00", "#56b4e9",
                                          "#000000", "#888888"};

bool IsLogarithmic(const PlotAxis& axis) {
  return axis.scale == PlotAxis::Scale::kLog2 ||
         axis.scale == PlotAxis::Scale::kLog10;
}

bool CanShow(const PlotAxis& axis, double value) {
  return std::isfinite(value) && (value > 0 || !IsLogarithmic(axis));
}

// An axis fitted to its values. A logarithmic one is linear in the exponent.
class Ruler {
 public:
  Ruler(const PlotAxis& axis, const std::vector<double>& values, int from,
        int to)
      : base_(axis.scale == PlotAxis::Scale::kLog2 ? 2 : 10),
        logarithmic_(IsLogarithmic(axis)),
        from_(from),
        to_(to) {
    bool first = logarithmic_;
    for (const double value : values) {
      if (!CanShow(axis, value)) continue;
      low_ = first ? Linear(value) : std::min(low_, Linear(value));
      high_ = first ? Linear(value) : std::max(high_, Linear(value));
      first = false;
    }
    if (axis.scale == PlotAxis::Scale::kUnit) low_ = high_ = 0;
    if (!(high_ - low_ > 1e-300)) high_ = low_ + 1;
    const double rough = (high_ - low_) / (logarithmic_ ? 9 : 6);
    step_ = std::pow(10, std::floor(std::log10(rough)));
    for (const double factor : {2.0, 2.5, 2.0}) {
      if (step_ < rough) step_ *= factor;
    }
    if (logarithmic_) step_ = std::ceil(rough);
    low_ = std::floor(low_ / step_ + 1e-9) * step_;
    high_ = std::ceil(high_ / step_ - 1e-9) * step_;
  }

  // A value off the axis is put at its end.
  double Pixel(double value) const {
    if (logarithmic_ && value <= 0) return from_;
    const double part = (Linear(value) - low_) / (high_ - low_);
    return from_ + std::clamp(part, 0.0, 1.0) * (to_ - from_);
  }

  std::vector<double> Ticks() const {
    std::vector<double> ticks;
    const double first = std::round(low_ / step_);
    for (int i = 0; i < 20 && first + i <= std::round(high_ / step_); ++i) {
      const double at = (first + i) * step_;
      ticks.push_back(logarithmic_ ? std::pow(base_, at) : at);
    }
    return ticks;
  }

 private:
  double Linear(double value) const {
    return logarithmic_ ? std::log(value) / std::log(base_) : value;
  }

  double base_;
  bool logarithmic_;
  double from_;
  double to_;
  double low_ = 0;
  double high_ = 0;
  double step_ = 1;
};

std::string SvgLabel(double x, double y, const char* anchor,
                     const std::string& text, const char* style = "") {
  return absl::StrFormat(
      "<text x='%.1f' y='%.1f' text-anchor='%s'%s>%s</text>\n", x, y, anchor,
      style,
      absl::StrReplaceAll(text,
                          {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}}));
}

std::string SvgGrid(const Plot& plot, const Ruler& x, const Ruler& y) {
  std::string labels;
  std::string lines;
  for (const double tick : x.Ticks()) {
    absl::StrAppendFormat(&lines, "M%.1f %dV%d", x.Pixel(tick), kFrameTop,
                          kFrameBottom);
    labels += SvgLabel(x.Pixel(tick), kFrameBottom + 17, "middle",
                       absl::StrCat(tick));
  }
  for (const double tick : y.Ticks()) {
    absl::StrAppendFormat(&lines, "M%d %.1fH%d", kFrameLeft, y.Pixel(tick),
                          kFrameRight);
    labels +=
        SvgLabel(kFrameLeft - 7, y.Pixel(tick) + 4, "end", absl::StrCat(tick));
  }
  const double middle = (kFrameLeft + kFrameRight) / 2.0;
  return absl::StrCat(
      absl::StrFormat("<path d='%s' stroke='#e2e2e2'/>\n"
                      "<path d='M%d %dV%dH%d' stroke='#444' fill='none'/>\n",
                      lines, kFrameLeft, kFrameTop, kFrameBottom, kFrameRight),
      labels, SvgLabel(middle, 24, "middle", plot.title, " font-weight='bold'"),
      SvgLabel(middle, kFrameBottom + 37, "middle", plot.x.label),
      SvgLabel(-(kFrameTop + kFrameBottom) / 2.0, 18, "middle", plot.y.label,
               " transform='rotate(-90)'"));
}

struct PlotMark {
  double x;
  double y;
  double low;
  double high;
};

std::string SvgSeries(const PlotSeries& series,
                      const std::vector<PlotMark>& marks) {
  std::string line;
  std::string dots;
  for (const PlotMark& mark : marks) {
    absl::StrAppendFormat(&line, "%s%.1f %.1f", line.empty() ? "M" : "L",
                          mark.x, mark.y);
    if (std::abs(mark.low - mark.high) > 1) {
      absl::StrAppendFormat(&dots,
                            "<path d='M%.1f %.1fh6h-3V%.1fh-3h6' fill='none'/>",
                            mark.x - 3, mark.low, mark.high);
    }
    if (series.stroke != PlotSeries::Stroke::kDashed || marks.size() == 1) {
      absl::StrAppendFormat(&dots, "<circle cx='%.1f' cy='%.1f' r='2.5'/>",
                            mark.x, mark.y);
    }
  }
  const char* colour = kSeriesColours[static_cast<std::size_t>(series.colour) %
                                      std::size(kSeriesColours)];
  std::string svg =
      absl::StrFormat("<g stroke='%s' fill='%s'>", colour, colour);
  if (marks.size() > 1) {
    absl::StrAppendFormat(
        &svg, "<path d='%s' fill='none' stroke-width='1.5'%s/>", line,
        series.stroke == PlotSeries::Stroke::kDashed ? " stroke-dasharray='5 3'"
                                                     : "");
  }
  return absl::StrCat(svg, dots, "</g>\n");
}

// Raises `height` to that of the panel.
std::string SvgPanel(const Plot& plot, int& height) {
  const auto shown = [&](const PlotPoint& point) {
    return CanShow(plot.x, point.x) && CanShow(plot.y, point.y.value);
  };
  std::vector<double> xs;
  std::vector<double> ys;
  for (const PlotSeries& series : plot.series) {
    for (const PlotPoint& point : series.points) {
      if (!shown(point)) continue;
      xs.push_back(point.x);
      ys.insert(ys.end(), {point.y.value, point.y.low, point.y.high});
    }
  }
  const Ruler x(plot.x, xs, kFrameLeft, kFrameRight);
  const Ruler y(plot.y, ys, kFrameBottom, kFrameTop);
  std::string svg = SvgGrid(plot, x, y);
  int entries = 0;
  for (const PlotSeries& series : plot.series) {
    std::vector<PlotMark> marks;
    for (const PlotPoint& point : series.points) {
      if (!shown(point)) continue;
      marks.push_back({x.Pixel(point.x), y.Pixel(point.y.value),
                       y.Pixel(point.y.low), y.Pixel(point.y.high)});
    }
    svg += SvgSeries(series, marks);
    if (series.name.empty()) continue;
    const int column = entries % 2;
    const int line = entries++ / 2;
    const double left = kFrameLeft + 200 * column;
    const double top = kLegendTop + kLegendLine * line;
    svg += SvgSeries(series, {{left, top, 0, 0}, {left + 21, top, 0, 0}});
    svg += SvgLabel(left + 29, top + 4, "start", series.name);
  }
  height = std::max(height, kLegendTop + kLegendLine * ((entries + 1) / 2));
  return svg;
}

}  // namespace

std::string PlotsSvg(std::span<const Plot> plots) {
  std::string panels;
  int height = 0;
  for (std::size_t first = 0; first < plots.size(); first += 2) {
    int row_height = 0;
    for (std::size_t i = first; i < std::min(first + 2, plots.size()); ++i) {
      absl::StrAppendFormat(
          &panels, "<g transform='translate(%d %d)'>\n%s</g>\n",
          kPanelWidth * (i - first), height, SvgPanel(plots[i], row_height));
    }
    height += row_height;
  }
  const int width = kPanelWidth * (plots.size() > 1 ? 2 : 1);
  return absl::StrFormat(
      "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' "
      "viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>\n"
      "<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n",
      width, height, width, height, panels);
}

}  // namespace torc::braid
