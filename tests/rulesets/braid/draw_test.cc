// Reads braids back from their pictures, by geometry alone.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <map>
#include <numeric>
#include <optional>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "doctest/doctest.h"
#include "rulesets/plugin/artist.h"
#include "tests/driver/torc.h"
#include "tests/support/files.h"

namespace torc::testing {
namespace {

struct InkSegment {
  Point from;
  Point to;
  bool gap = false;
};
using InkStrand = std::vector<InkSegment>;

// `path` has M, L and C, each before its numbers, with spaces round them.
InkStrand TracePath(const std::string& path) {
  InkStrand strand;
  std::istringstream in(path);
  std::optional<Point> pen;
  const auto go = [&](Point to, bool gap) {
    if (pen) strand.push_back({*pen, to, gap});
    pen = to;
  };
  for (char command = 0; in >> command;) {
    Curve c = {pen.value_or(Point())};
    for (int i = command == 'C' ? 1 : 3; i < 4; ++i)
      REQUIRE((in >> c[i].x >> c[i].y));
    if (command != 'C') go(c[3], command == 'M');
    for (int i = 1; command == 'C' && i <= 7; ++i) {
      const double t = i / 7.0;
      const double s = 1 - t;
      const auto mix = [&](double Point::* axis) {
        return s * s * s * (c[0].*axis) + 3 * s * s * t * (c[1].*axis) +
               3 * s * t * t * (c[2].*axis) + t * t * t * (c[3].*axis);
      };
      go({mix(&Point::x), mix(&Point::y)}, false);
    }
  }
  return strand;
}

std::vector<InkStrand> StrandsOfSvg(const std::string& svg) {
  const std::size_t start = svg.find("class=\"sketch\"");
  const std::string group = svg.substr(start, svg.find("</g>", start) - start);
  const std::vector<std::string> paths = absl::StrSplit(group, " d=\"");
  std::vector<InkStrand> strands;
  for (std::size_t i = 1; i < paths.size(); ++i) {
    strands.push_back(TracePath(
        absl::StrReplaceAll(paths[i].substr(0, paths[i].find('"')),
                            {{"M", " M "}, {"L", " L "}, {"C", " C "}})));
  }
  return strands;
}

std::vector<InkStrand> StrandsOfTikz(const std::string& tikz) {
  const std::vector<std::string> paths = absl::StrSplit(tikz, "\\draw");
  std::vector<InkStrand> strands;
  for (std::size_t i = 1; i < paths.size(); ++i) {
    const std::size_t start = paths[i].find('\n');
    strands.push_back(TracePath(
        absl::StrReplaceAll(paths[i].substr(start, paths[i].find(';') - start),
                            {{"\n    (", " M "},
                             {"--", "L"},
                             {".. controls", "C"},
                             {"and", ""},
                             {"..", ""},
                             {"(", " "},
                             {")", " "},
                             {",", " "}})));
    for (InkSegment& segment : strands.back()) {
      segment.from.y *= -1;
      segment.to.y *= -1;
    }
  }
  return strands;
}

double Turning(Point a, Point b, Point c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

// At the top of a ring one strand runs on into the next, which is no crossing.
bool Meet(const InkSegment& a, const InkSegment& b) {
  const auto same = [](Point p, Point q) { return p.x == q.x && p.y == q.y; };
  if (same(a.to, b.from) || same(b.to, a.from)) return false;
  return (Turning(a.from, a.to, b.from) > 0) !=
             (Turning(a.from, a.to, b.to) > 0) &&
         (Turning(b.from, b.to, a.from) > 0) !=
             (Turning(b.from, b.to, a.to) > 0);
}

// A crossing is where a strand passes through a gap. It is positive if, on the
// page, the strand below points anticlockwise of the one above. `along` grows
// in the direction of reading.
std::vector<int> ReadCrossings(const std::vector<InkStrand>& strands,
                               const std::function<double(Point)>& along) {
  std::map<double, std::array<int, 3>> crossings;
  for (std::size_t below = 0; below < strands.size(); ++below) {
    for (std::size_t above = 0; above < strands.size(); ++above) {
      for (const InkSegment& gap : strands[below]) {
        for (const InkSegment& ink : strands[above]) {
          if (above == below || ink.gap || !Meet(gap, ink)) continue;
          REQUIRE(gap.gap);
          const double turn =
              (ink.to.x - ink.from.x) * (gap.to.y - gap.from.y) -
              (ink.to.y - ink.from.y) * (gap.to.x - gap.from.x);
          crossings[along(gap.from)] = {static_cast<int>(above),
                                        static_cast<int>(below),
                                        turn < 0 ? 1 : -1};
        }
      }
    }
  }
  std::vector<int> place(strands.size());
  std::iota(place.begin(), place.end(), 1);
  std::vector<int> word;
  for (const auto& [at, crossing] : crossings) {
    const auto [above, below, sign] = crossing;
    REQUIRE(std::abs(place[above] - place[below]) == 1);
    word.push_back(sign * std::min(place[above], place[below]));
    std::swap(place[above], place[below]);
  }
  return word;
}

std::vector<int> SomeCrossings(int strands, int length, std::mt19937& random) {
  std::vector<int> word(length);
  for (int& letter : word) {
    letter = 1 + static_cast<int>(random() % (strands - 1));
    if (random() % 2 == 0) letter = -letter;
  }
  return word;
}

TEST_CASE("a drawn braid has the word's crossings, with their signs") {
  std::mt19937 random(5);
  for (int round = 0; round < 24; ++round) {
    const int strands = 2 + round % 5;
    const std::vector<int> word = SomeCrossings(strands, round / 2, random);
    const bool tikz = round % 2 == 1;
    const bool vertical = round % 4 >= 2;
    std::vector<std::string> arguments = {"braid",
                                          "draw",
                                          "-n",
                                          absl::StrCat(strands),
                                          "[" + absl::StrJoin(word, ",") + "]",
                                          "--to",
                                          tikz ? "tikz" : "svg"};
    if (vertical) arguments.emplace_back("--vertical");
    const std::string text = Torc(arguments).out;
    CAPTURE(text);
    const std::vector<InkStrand> ink =
        tikz ? StrandsOfTikz(text) : StrandsOfSvg(text);
    REQUIRE(std::cmp_equal(ink.size(), strands));
    CHECK(ReadCrossings(ink, [&](Point p) { return vertical ? p.y : p.x; }) ==
          word);
    const Point first = ink[0][0].from;
    const Point second = ink[1][0].from;
    CHECK((vertical ? first.x < second.x : first.y < second.y));
  }
}

TEST_CASE("so has a braid on a page, along a strip or round a ring") {
  const ScratchFolder folder;
  std::mt19937 random(6);
  for (int round = 0; round < 8; ++round) {
    const bool cyclic = round % 2 == 0;
    const std::vector<int> word =
        SomeCrossings(4, cyclic ? 1 + 3 * round : 1 + round / 2, random);
    const std::string text =
        absl::StrJoin(word, " ", [](std::string* out, int letter) {
          absl::StrAppend(out, "s", std::abs(letter), letter < 0 ? "^-1" : "");
        });
    CAPTURE(text);
    const std::string rules = absl::StrCat(
        "letters s[1..3] with inverses  oracle braid(4)  means for i in 1..3: "
        "s[i] = sigma[i] ",
        "global rule ", text, " -> s1^40 ", cyclic ? "cyclic" : "",
        " strategy all = any  claim: sound by all");
    Torc({"verify", folder.Write("w.rules", rules), "--effort", "0.001",
          "--html", folder.Path("w.html")});
    const std::vector<InkStrand> ink =
        StrandsOfSvg(ReadFile(folder.Path("w.html")));
    REQUIRE(ink.size() == 4);
    // Strand 1 is on top, and on a ring that is the outside.
    CHECK(ink[0][0].from.y < ink[3][0].from.y);
    double bottom = 0;
    for (const InkStrand& strand : ink) {
      for (const InkSegment& segment : strand)
        bottom = std::max(bottom, segment.to.y);
    }
    const Point centre = {ink[0][0].from.x, (ink[0][0].from.y + bottom) / 2};
    CHECK(ReadCrossings(ink, [&](Point p) {
            return cyclic ? std::atan2(centre.x - p.x, p.y - centre.y) : p.x;
          }) == word);
  }
}

TEST_CASE("nothing of the way a braid was typed gets into its SVG or TikZ") {
  for (const char* format : {"svg", "tikz"}) {
    const auto draw = [&](const std::string& line) {
      return Torc({"braid", "draw", "-n", "3", "--to", format}, line + "\n");
    };
    const std::string plain = draw("1 -2").out;
    CHECK(plain.find("The braid 1 -2 in B3") != std::string::npos);
    for (const char* line : {R"($\sigma_1\sigma_2^{-1}$)", "σ₁σ₂⁻¹", "{1;-2}",
                             R"(1 -2 # </title><script> \end{tikzpicture})"}) {
      CAPTURE(line);
      CHECK(draw(line).out == plain);
    }
    for (const char* line : {"1 <script>", R"(\sigma_1\relax)"}) {
      CAPTURE(line);
      CHECK(draw(line).status == 2);
      CHECK(draw(line).out.empty());
    }
  }
}

TEST_CASE("braid draw chooses the format by the file, and refuses bad input") {
  const ScratchFolder folder;
  CHECK(Torc({"braid", "draw", "-n", "3", "-o", folder.Path("b.tex")}, "1 -2\n")
            .out.empty());
  CHECK(ReadFile(folder.Path("b.tex")) ==
        Torc({"braid", "draw", "BR[3,{1,-2}]", "--to", "tikz"}).out);
  CHECK(Torc({"braid", "draw", "-n", "2", "1", "--monochrome"}).out.find('#') ==
        std::string::npos);
  CHECK(Torc({"braid", "draw", "-n", "2", "1", "--json"})
            .out.starts_with(R"({"to":"svg","text":"<svg)"));
  const auto refusal = [](std::vector<std::string> more,
                          const std::string& in = "") {
    more.insert(more.begin(), {"braid", "draw", "-n", "3"});
    const Transcript run = Torc(more, in);
    CHECK(run.status == 2);
    CHECK(run.out.empty());
    return run.err;
  };
  CHECK(refusal({"1 5"}).starts_with("argument:1:3: error"));
  CHECK(refusal({}, "1\n2\n").find("one word") != std::string::npos);
  CHECK(refusal({}).find("one word") != std::string::npos);
  CHECK(refusal({"1^801", "--to", "tikz"}).find("up to 800") !=
        std::string::npos);
  CHECK(refusal({"1", "-o", folder.Path("no/b.svg")}).find("cannot write") !=
        std::string::npos);
}

}  // namespace
}  // namespace torc::testing
