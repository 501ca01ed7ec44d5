// One word in SVG: a string as a strip, and a cycle as a ring that reads
// clockwise from the top. If there is an Artist and the word is not too big,
// its sketch runs along the strip or round the ring.

#ifndef TORC_VERIFIER_REPORT_HTML_DRAWING_H_
#define TORC_VERIFIER_REPORT_HTML_DRAWING_H_

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "rulesets/plugin/artist.h"
#include "verifier/report/html/scene.h"

namespace torc::pictures {

// Elements of SVG, in a box whose top left corner is the origin.
struct Drawing {
  std::string svg;
  double width = 0;
  double height = 0;
};

// These show on white and on black.
inline constexpr std::array<const char*, 2> kInks = {"#d99100", "#9a6ae0"};
inline constexpr const char* kGrey = "#78808a";
inline constexpr double kLineHeight = 15;

Drawing DrawRing(const Cells& cells, const Artist* artist);
// Broken into lines of about `width`, which fit together end to end.
std::vector<Drawing> DrawStrip(const Cells& cells, const Artist* artist,
                               double width);

// What the letters mean, in turn, with an idle place for one that means
// nothing. Empty if the word cannot be sketched within these limits.
Element Places(const Cells& cells, const Artist* artist,
               std::size_t most_places, std::size_t most_tracks);
std::size_t PlacesOf(const Cell& cell);
bool StripHasSketch(const Cells& cells, const Artist* artist);

// A cell's name as pictures have it: short, and with `⁻¹` for `^-1`.
std::string Label(const Cell& cell);
double TextWidth(std::string_view legible);
// Escapes `text`, and centres it unless `attributes` say otherwise.
std::string Text(Point centre, std::string_view text,
                 std::string_view attributes = "");
std::string Moved(const Drawing& drawing, Point corner);

// An element that is also a whole SVG file, on one line.
std::string ToSvg(const Drawing& drawing, std::string_view kind,
                  std::string_view title);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_DRAWING_H_
