// A string as a strip.

#include <algorithm>
#include <cmath>

#include "absl/strings/str_format.h"
#include "rulesets/plugin/sketch.h"
#include "verifier/report/html/drawing.h"

namespace torc::pictures {
namespace {

constexpr std::size_t kMostStripPlaces = 240;
constexpr std::size_t kMostStripTracks = 32;
constexpr double kStripSpacing = 12;
constexpr double kLetterGap = 8;

// A tinted box with a solid edge: above for ink 0, and below for ink 1. Cell i
// lies between `borders[i]` and the next.
std::string StripRedex(std::span<const Cell> cells,
                       std::span<const double> borders, std::size_t ink,
                       double height) {
  std::string svg;
  double from = -1;
  double to = -1;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i].covered[ink]) {
      if (from < 0) from = borders[i] - borders[0];
      to = borders[i + 1] - borders[0];
    } else if (cells[i].opens[ink]) {
      svg = absl::StrFormat(
          R"(<path class="cut" stroke="%s" stroke-width="3" d="M%s 0v%s"/>)",
          kInks[ink], Coordinate(borders[i] - borders[0]), Coordinate(height));
    }
  }
  if (from < 0) return svg;
  return absl::StrFormat(
      R"(<g class="redex" fill="%s"><rect x="%s" width="%s" height="%s" )"
      R"(opacity=".22"/><rect x="%s" y="%s" width="%s" height="2.5"/></g>)",
      kInks[ink], Coordinate(from), Coordinate(to - from), Coordinate(height),
      Coordinate(from), Coordinate(ink == 0 ? 0 : height - 2.5),
      Coordinate(to - from));
}

}  // namespace

bool StripHasSketch(const Cells& cells, const Artist* artist) {
  return !Places(cells, artist, kMostStripPlaces, kMostStripTracks).empty();
}

std::vector<Drawing> DrawStrip(const Cells& cells, const Artist* artist,
                               double width) {
  constexpr double kTextHeight = 24;
  if (cells.empty())
    return {{Text({8, kTextHeight / 2}, "1"), 16, kTextHeight}};
  const Element places =
      Places(cells, artist, kMostStripPlaces, kMostStripTracks);
  const auto room = [](const Cell& cell) {
    return std::ceil(TextWidth(Label(cell)) + kLetterGap);
  };
  double pitch = 1.5 * kStripSpacing;
  double height = kTextHeight;
  Sketch sketch;
  if (!places.empty()) {
    for (const Cell& cell : cells)
      pitch = std::max(pitch, std::ceil(room(cell) / PlacesOf(cell)));
    sketch = artist->Draw(places, pitch / kStripSpacing, false);
    height += kStripSpacing * artist->Tracks();
  }
  std::vector<double> borders = {0};
  for (const Cell& cell : cells) {
    borders.push_back(borders.back() +
                      (places.empty() ? room(cell) : pitch * PlacesOf(cell)));
  }

  std::vector<Drawing> lines;
  for (std::size_t from = 0, to = 0; from < cells.size(); from = to) {
    ++to;
    while (to < cells.size() && borders[to + 1] - borders[from] <= width) ++to;
    std::string svg = "<g class=\"strip\">";
    for (std::size_t ink = 0; ink < kInks.size(); ++ink) {
      svg += StripRedex(std::span(cells).subspan(from, to - from),
                        std::span(borders).subspan(from), ink, height);
    }
    if (!places.empty()) {
      const Sketch part = Slice(sketch, borders[from] / kStripSpacing,
                                borders[to] / kStripSpacing);
      const auto scale = [](Point p) {
        return Point{kStripSpacing * p.x, 10 + kStripSpacing * p.y};
      };
      svg += SketchToSvg(Transform(part, scale), 2, true);
    }
    for (std::size_t i = from; i < to; ++i) {
      if (!places.empty() && PlacesOf(cells[i]) > 1) {
        absl::StrAppendFormat(
            &svg, R"(<path fill="none" stroke="%s" d="M%s %sv3h%sv-3"/>)",
            kGrey, Coordinate(borders[i] - borders[from] + 2),
            Coordinate(height - kTextHeight + 1),
            Coordinate(borders[i + 1] - borders[i] - 4));
      }
      svg += Text({(borders[i] + borders[i + 1]) / 2 - borders[from],
                   height - kTextHeight / 2},
                  Label(cells[i]));
    }
    lines.push_back({svg + "</g>", borders[to] - borders[from], height});
  }
  return lines;
}

}  // namespace torc::pictures
