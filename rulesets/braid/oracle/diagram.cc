#include "rulesets/braid/oracle/diagram.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <utility>
#include <vector>

#include "rulesets/plugin/sketch.h"

namespace torc::braid {
namespace {

// Both in units of the distance between strands.
constexpr double kLongestCrossing = 1.7;
constexpr double kClearance = 0.29;

void RunLevelTo(Point end, Stroke& stroke) {
  const double x = stroke.curves.empty() ? 0 : stroke.curves.back()[3].x;
  if (end.x - x > 1e-6) stroke.curves.push_back(Line({x, end.y}, end));
}

void Cross(Point from, Point to, bool over, Stroke& stroke) {
  RunLevelTo(from, stroke);
  const double middle = (from.x + to.x) / 2;
  const Curve curve = {from, {middle, from.y}, {middle, to.y}, to};
  if (over) return stroke.curves.push_back(curve);
  // Where they cross the strands have the velocities (dx, dy) and (dx, -dy).
  const double dx = 0.75 * (to.x - from.x);
  const double dy = 1.5;
  const double gap = kClearance * std::hypot(dx, dy) / (2 * dx * dy);
  stroke.curves.push_back(Subcurve(curve, 0, 0.5 - gap));
  stroke.curves.push_back(Subcurve(curve, 0.5 + gap, 1));
}

// The longest first, so that conjugate braids tend to be coloured alike.
void ColourComponents(const Permutation& next, Sketch& sketch) {
  std::vector<std::vector<Strand>> cycles;
  std::vector<bool> seen(next.size());
  for (std::size_t first = 0; first < next.size(); ++first) {
    if (!seen[first]) cycles.emplace_back();
    for (Strand strand = first; !seen[strand]; strand = next[strand]) {
      seen[strand] = true;
      cycles.back().push_back(strand);
    }
  }
  std::ranges::stable_sort(
      cycles, [](const auto& a, const auto& b) { return a.size() > b.size(); });
  for (std::size_t i = 0; i < cycles.size(); ++i) {
    for (const Strand strand : cycles[i]) sketch[strand].colour = i;
  }
}

}  // namespace

Sketch Diagram(int strands, BraidWordView word, double pitch, bool closed) {
  Sketch sketch(strands);
  Permutation at = IdentityPermutation(strands);  // The strand in each place.
  const double length = std::min(pitch, kLongestCrossing);
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (word[i] == 0) continue;
    const int upper = std::abs(word[i]) - 1;
    const double x = i * pitch + (pitch - length) / 2;
    const double y = upper;
    Cross({x, y}, {x + length, y + 1}, word[i] > 0, sketch[at[upper]]);
    Cross({x, y + 1}, {x + length, y}, word[i] < 0, sketch[at[upper + 1]]);
    std::swap(at[upper], at[upper + 1]);
  }
  for (int place = 0; place < strands; ++place) {
    RunLevelTo({word.size() * pitch, 1.0 * place}, sketch[at[place]]);
    sketch[place].colour = place;
  }
  if (closed) ColourComponents(at, sketch);
  return sketch;
}

}  // namespace torc::braid
