// How a plugin has its words drawn: its Oracle derives from Artist as well.

#ifndef TORC_RULESETS_PLUGIN_ARTIST_H_
#define TORC_RULESETS_PLUGIN_ARTIST_H_

#include <array>
#include <cstddef>
#include <vector>

#include "rewrite/oracle/oracle.h"

namespace torc {

// x grows to the right, and y downwards.
struct Point {
  double x = 0;
  double y = 0;
};

// A cubic Bezier curve.
using Curve = std::array<Point, 4>;

// Curves of one colour, in order. Where two do not meet there is a gap.
struct Stroke {
  std::size_t colour = 0;  // Any number; a palette is gone through in turn.
  std::vector<Curve> curves;
};

using Sketch = std::vector<Stroke>;

class Artist {
 public:
  virtual ~Artist() = default;

  // Pictures reach from y = 0 to y = Tracks() - 1.
  virtual std::size_t Tracks() const = 0;

  // A picture that reads from left to right. Generator i, counted from 0, has
  // the place from x = i * pitch to (i + 1) * pitch, and a generator 0 leaves
  // its place idle. Only level lines may pass from one place into the next.
  // `pitch` is at least 1. If `closed`, the two ends will be bent to meet.
  virtual Sketch Draw(ElementView element, double pitch, bool closed) const = 0;
};

}  // namespace torc

#endif  // TORC_RULESETS_PLUGIN_ARTIST_H_
