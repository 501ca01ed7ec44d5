// Sketches as SVG and as TikZ.

#ifndef TORC_RULESETS_PLUGIN_SKETCH_H_
#define TORC_RULESETS_PLUGIN_SKETCH_H_

#include <string>

#include "absl/functional/function_ref.h"
#include "rulesets/plugin/artist.h"

namespace torc {

// The part of `curve` between two values of its parameter.
Curve Subcurve(const Curve& curve, double from, double to);
Curve Line(Point from, Point to);

// What lies between two borders of places, moved left to start at x = 0.
Sketch Slice(const Sketch& sketch, double from, double to);

// The image of `sketch` under a smooth map. Curves are first cut into parts no
// longer than `longest` along x, so that they can follow a map that bends.
Sketch Transform(const Sketch& sketch, absl::FunctionRef<Point(Point)> map,
                 double longest = 1e18);

// To one decimal place, with no needless digits.
std::string Coordinate(double value);

// A group of paths. The colours show on white and on black; without them the
// paths take that of the text.
std::string SketchToSvg(const Sketch& sketch, double thickness, bool coloured);
// Lines for the inside of a tikzpicture, in which y grows upwards.
std::string SketchToTikz(const Sketch& sketch, bool coloured);

}  // namespace torc

#endif  // TORC_RULESETS_PLUGIN_SKETCH_H_
