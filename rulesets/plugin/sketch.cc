#include "rulesets/plugin/sketch.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"

namespace torc {
namespace {

constexpr std::array<std::uint32_t, 8> kPalette = {0x3b82d9, 0xe0533d, 0x2a9d62,
                                                   0xa767d6, 0xb98900, 0x1a9eb0,
                                                   0xdb5c9c, 0x7d8590};

std::uint32_t ColourOf(const Stroke& stroke) {
  return kPalette[stroke.colour % kPalette.size()];
}

Point Between(Point a, Point b, double t) {
  return {a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)};
}

// De Casteljau's construction, with a parameter of its own for each round.
Point Blossom(const Curve& c, double r, double s, double t) {
  const Point middle = Between(c[1], c[2], r);
  return Between(Between(Between(c[0], c[1], r), middle, s),
                 Between(middle, Between(c[2], c[3], r), s), t);
}

bool IsNear(Point a, Point b) {
  return std::hypot(a.x - b.x, a.y - b.y) < 1e-3;
}

bool IsStraight(const Curve& curve) {
  const Curve line = Line(curve[0], curve[3]);
  return IsNear(curve[1], line[1]) && IsNear(curve[2], line[2]);
}

bool StartsAfresh(const Stroke& stroke, std::size_t i) {
  return i == 0 || !IsNear(stroke.curves[i - 1][3], stroke.curves[i][0]);
}

std::string SvgPoint(Point point) {
  return absl::StrCat(Coordinate(point.x), " ", Coordinate(point.y));
}

std::string TikzPoint(Point point) {
  return absl::StrFormat("(%g,%g)", std::round(point.x * 100) / 100 + 0.0,
                         std::round(point.y * -100) / 100 + 0.0);
}

}  // namespace

Curve Subcurve(const Curve& curve, double from, double to) {
  return {Blossom(curve, from, from, from), Blossom(curve, from, from, to),
          Blossom(curve, from, to, to), Blossom(curve, to, to, to)};
}

Curve Line(Point from, Point to) {
  return {from, Between(from, to, 1.0 / 3), Between(from, to, 2.0 / 3), to};
}

Sketch Slice(const Sketch& sketch, double from, double to) {
  Sketch slice;
  for (const Stroke& stroke : sketch) {
    slice.push_back({stroke.colour, {}});
    for (Curve curve : stroke.curves) {
      const double left = std::max(from, curve[0].x);
      const double right = std::min(to, curve[3].x);
      if (right - left < 1e-6) continue;
      if (IsStraight(curve) && curve[0].y == curve[3].y) {
        curve = Line({left, curve[0].y}, {right, curve[0].y});
      }
      for (Point& point : curve) point.x -= from;
      slice.back().curves.push_back(curve);
    }
  }
  return slice;
}

Sketch Transform(const Sketch& sketch, absl::FunctionRef<Point(Point)> map,
                 double longest) {
  // A control point is a tangent at an end, and goes by the map's derivative.
  const auto tangent = [&](Point end, Point control) {
    constexpr double kStep = 1e-4;
    return Between(map(end), map(Between(end, control, kStep)), 1 / kStep);
  };
  Sketch image;
  for (const Stroke& stroke : sketch) {
    image.push_back({stroke.colour, {}});
    for (const Curve& curve : stroke.curves) {
      const int parts =
          1 + static_cast<int>(std::abs(curve[3].x - curve[0].x) / longest);
      for (int i = 0; i < parts; ++i) {
        const Curve c = Subcurve(curve, 1.0 * i / parts, (i + 1.0) / parts);
        image.back().curves.push_back(
            {map(c[0]), tangent(c[0], c[1]), tangent(c[3], c[2]), map(c[3])});
      }
    }
  }
  return image;
}

std::string Coordinate(double value) {
  // The nudge keeps halves, which are common, clear of rounding errors.
  const auto tenths = static_cast<std::int64_t>(std::floor(value * 10 + 0.501));
  std::string text = absl::StrCat(tenths < 0 ? "-" : "", std::abs(tenths) / 10);
  if (tenths % 10 != 0) absl::StrAppend(&text, ".", std::abs(tenths) % 10);
  return text;
}

std::string SketchToSvg(const Sketch& sketch, double thickness, bool coloured) {
  std::string svg = absl::StrCat(
      R"(<g class="sketch" fill="none" stroke="currentColor" stroke-width=")",
      Coordinate(thickness), R"(">)");
  for (const Stroke& stroke : sketch) {
    if (stroke.curves.empty()) continue;
    svg += "<path ";
    if (coloured)
      absl::StrAppendFormat(&svg, R"(stroke="#%06x" )", ColourOf(stroke));
    svg += "d=\"";
    for (std::size_t i = 0; i < stroke.curves.size(); ++i) {
      const Curve& curve = stroke.curves[i];
      if (StartsAfresh(stroke, i))
        absl::StrAppend(&svg, "M", SvgPoint(curve[0]));
      if (IsStraight(curve)) {
        absl::StrAppend(&svg, "L", SvgPoint(curve[3]));
      } else {
        absl::StrAppend(&svg, "C", SvgPoint(curve[1]), " ", SvgPoint(curve[2]),
                        " ", SvgPoint(curve[3]));
      }
    }
    svg += "\"/>";
  }
  return svg + "</g>";
}

std::string SketchToTikz(const Sketch& sketch, bool coloured) {
  std::string tikz;
  for (const Stroke& stroke : sketch) {
    if (coloured) {
      absl::StrAppendFormat(&tikz, "  \\definecolor{torc}{HTML}{%06X}\n",
                            ColourOf(stroke));
    }
    tikz += coloured ? "  \\draw[torc]" : "  \\draw";
    for (std::size_t i = 0; i < stroke.curves.size(); ++i) {
      const Curve& curve = stroke.curves[i];
      tikz += "\n   ";
      if (StartsAfresh(stroke, i))
        absl::StrAppend(&tikz, " ", TikzPoint(curve[0]));
      if (IsStraight(curve)) {
        absl::StrAppend(&tikz, " -- ", TikzPoint(curve[3]));
      } else {
        absl::StrAppend(&tikz, " .. controls ", TikzPoint(curve[1]), " and ",
                        TikzPoint(curve[2]), " .. ", TikzPoint(curve[3]));
      }
    }
    tikz += ";\n";
  }
  return tikz;
}

}  // namespace torc
