#include "verifier/report/html/figure.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_split.h"
#include "rulesets/plugin/sketch.h"
#include "verifier/report/html/markup.h"
#include "verifier/report/runs.h"

namespace torc::pictures {
namespace {

constexpr std::size_t kCellsOnCard = 32;
constexpr std::size_t kPlacesOnCard = 64;
constexpr std::size_t kTracksOnCard = 12;
constexpr std::size_t kPiecesOnCard = 4;
constexpr double kStripOnCard = 200;
constexpr double kCardPadding = 9;
constexpr double kRowGap = 42;
constexpr std::size_t kLongestEdgeLabel = 12;

// Puts `part` below what is there. In a stack x = 0 is the middle.
void Stack(const Drawing& part, Drawing& stack) {
  if (stack.height > 0) stack.height += 3;
  stack.svg += Moved(part, {-part.width / 2, stack.height});
  stack.width = std::max(stack.width, part.width);
  stack.height += part.height;
}

Drawing Remark(std::string_view text, std::string_view attributes = "") {
  const std::string shown = Shorten(text, 26);
  const double width = TextWidth(shown);
  return {Text({width / 2, kLineHeight / 2}, shown, attributes), width,
          kLineHeight};
}

Drawing DrawPiece(const Scene& scene, const Cells& piece) {
  const Cells cells = Abridge(piece, kCellsOnCard);
  if (scene.shape == Shape::kCycle) return DrawRing(cells, scene.artist);
  const bool small =
      !Places(cells, scene.artist, kPlacesOnCard, kTracksOnCard).empty();
  Drawing block;
  for (const Drawing& line :
       DrawStrip(cells, small ? scene.artist : nullptr, kStripOnCard)) {
    if (block.height > 0) block.height += 2;
    block.svg += Moved(line, {0, block.height});
    block.width = std::max(block.width, line.width);
    block.height += line.height;
  }
  return block;
}

bool IsMarked(const Cells& cells) {
  return std::ranges::any_of(
      cells, [](const Cell& c) { return c.opens[0] || c.opens[1]; });
}

}  // namespace

struct Figure::Box {
  Point centre;
  double width = 0;
  double height = 0;
};

std::size_t Figure::Add(const Scene& scene, std::size_t row, Column column) {
  Drawing stack;
  std::size_t others = scene.other_pieces;
  for (std::size_t i = 0; i < scene.pieces.size(); ++i) {
    if (i >= kPiecesOnCard && !IsMarked(scene.pieces[i])) {
      ++others;
      continue;
    }
    if (i > 0) Stack(Remark("and"), stack);
    Stack(DrawPiece(scene, scene.pieces[i]), stack);
  }
  if (others > 0) Stack(Remark("and " + Count(others, "other piece")), stack);
  if (!scene.counters.empty())
    Stack(Remark(scene.counters, R"(font-style="italic")"), stack);
  cards_.push_back({std::move(stack), row, column, true});
  return cards_.size() - 1;
}

std::size_t Figure::AddNote(std::string_view note, std::size_t row,
                            Column column) {
  Drawing stack;
  Stack(Remark(note, R"(font-weight="bold")"), stack);
  cards_.push_back({std::move(stack), row, column, false});
  return cards_.size() - 1;
}

void Figure::Link(std::size_t from, std::size_t to, Style style,
                  std::string_view label) {
  edges_.push_back({from, to, style,
                    Shorten(label, style == Style::kBond ? 2 * kLongestEdgeLabel
                                                         : kLongestEdgeLabel)});
}

void Figure::Link(std::size_t from, std::size_t to, const Trail& trail,
                  std::size_t skip, Style single) {
  const std::size_t moves = trail.back().number - skip;
  if (moves == 0) return Link(from, to, Style::kBond, "=");
  if (moves > 1) return Link(from, to, Style::kMany, Count(moves, "step"));
  Link(from, to, single, trail[skip].move);
}

std::vector<Figure::Box> Figure::Lay(Drawing& whole) const {
  constexpr double kMargin = 2;
  double width = 120;
  double gap = 28;
  std::vector<double> heights;
  for (const Card& card : cards_) {
    if (card.framed)
      width = std::max(width, card.content.width + 2 * kCardPadding);
    heights.resize(std::max(heights.size(), card.row + 1));
    heights[card.row] =
        std::max(heights[card.row], card.content.height + 2 * kCardPadding);
  }
  for (const Edge& edge : edges_) {
    // A label stands beside its arrow, or word by word above a level one.
    if (cards_[edge.from].row != cards_[edge.to].row) {
      width = std::max(width, 2 * TextWidth(edge.label) + 20);
      continue;
    }
    const std::vector<std::string> words = absl::StrSplit(edge.label, ' ');
    for (const std::string& word : words)
      gap = std::max({gap, 48.0, TextWidth(word) + 10});
    double& height = heights[cards_[edge.from].row];
    height = std::max(height, 2 * (kLineHeight * words.size() + 14));
  }
  std::vector<double> tops = {kMargin};
  for (const double height : heights) {
    tops.push_back(tops.back() + (height > 0 ? height + kRowGap : 0));
  }
  whole.width = std::ceil(2 * width + gap + 2 * kMargin);
  whole.height = std::ceil(tops.back() - kRowGap + kMargin);
  std::vector<Box> boxes;
  for (const Card& card : cards_) {
    const double side = static_cast<int>(card.column) - 1;
    boxes.push_back(
        {{whole.width / 2 + side * (width + gap) / 2,
          tops[card.row] + heights[card.row] / 2},
         card.framed ? width : card.content.width + 3 * kCardPadding,
         heights[card.row]});
  }
  return boxes;
}

std::string Figure::DrawEdge(const Edge& edge, const Box& from, const Box& to,
                             double middle) const {
  constexpr double kClear = 4;
  const std::string grey = absl::StrCat(R"(class="label" fill=")", kGrey, "\"");
  Point a = from.centre;
  Point b = to.centre;
  std::string svg;
  if (cards_[edge.from].row == cards_[edge.to].row) {
    const double sign = b.x > a.x ? 1 : -1;
    const bool both_ways = std::ranges::any_of(edges_, [&](const Edge& other) {
      return other.from == edge.to && other.to == edge.from;
    });
    a = {a.x + sign * (from.width / 2 + kClear),
         a.y - (both_ways ? 8 * sign : 0)};
    b = {b.x - sign * (to.width / 2 + kClear), a.y};
    const std::vector<std::string> words = absl::StrSplit(edge.label, ' ');
    double y = sign > 0 ? a.y + 3 - kLineHeight * words.size() : a.y + 13;
    for (const std::string& word : words) {
      svg += Text({(a.x + b.x) / 2, std::exchange(y, y + kLineHeight)}, word,
                  grey);
    }
  } else {
    const double sign = b.y > a.y ? 1 : -1;
    const double inset = (b.x - a.x) * 0.28;
    a = {a.x + inset, a.y + sign * (from.height / 2 + kClear)};
    b = {b.x - inset, b.y - sign * (to.height / 2 + kClear)};
    const double x = (a.x + b.x) / 2;
    // The flatter the arrow, the further it reaches into the label's line.
    const double slope = std::abs((b.x - a.x) / (b.y - a.y));
    const double away = (10 + 8 * slope) * (x < middle - 1 ? -1 : 1);
    if (!edge.label.empty()) {
      svg = Text({x + away, (a.y + b.y) / 2}, edge.label,
                 grey + (away < 0 ? R"( text-anchor="end")"
                                  : R"( text-anchor="start")"));
    }
  }
  const double length = std::hypot(b.x - a.x, b.y - a.y);
  const auto back = [&](double along, double across) {
    return absl::StrCat(
        Coordinate(b.x - (along * (b.x - a.x) + across * (b.y - a.y)) / length),
        " ",
        Coordinate(b.y -
                   (along * (b.y - a.y) - across * (b.x - a.x)) / length));
  };
  const auto style = static_cast<std::size_t>(edge.style);
  const char* colour = style < kInks.size() ? kInks[style] : kGrey;
  const bool bond = edge.style == Style::kBond;
  absl::StrAppendFormat(&svg,
                        R"(<path stroke="%s" stroke-width="2"%s d="M%sL%s"/>)",
                        colour, bond ? R"( stroke-dasharray="2 4")" : "",
                        back(length, 0), back(bond ? 0 : 7, 0));
  // Several moves have two heads, as is usual.
  for (int head = edge.style == Style::kMany ? 1 : 0; !bond && head >= 0;
       --head) {
    absl::StrAppendFormat(&svg, R"(<path fill="%s" d="M%sL%sL%sz"/>)", colour,
                          back(7 * head, 0), back(7 * head + 9, 4.5),
                          back(7 * head + 9, -4.5));
  }
  return svg;
}

std::string Figure::Render(std::string_view title) const {
  Drawing whole;
  const std::vector<Box> boxes = Lay(whole);
  for (std::size_t i = 0; i < cards_.size(); ++i) {
    const auto& [centre, width, height] = boxes[i];
    absl::StrAppendFormat(
        &whole.svg,
        R"(<g class="card"><rect x="%s" y="%s" width="%s" height="%s" rx="%d" )"
        R"(fill="#fff" stroke="#b6bec8"/>%s</g>)",
        Coordinate(centre.x - width / 2), Coordinate(centre.y - height / 2),
        Coordinate(width), Coordinate(height), cards_[i].framed ? 8 : 16,
        Moved(cards_[i].content,
              {centre.x, centre.y - cards_[i].content.height / 2}));
  }
  for (const Edge& edge : edges_) {
    whole.svg +=
        DrawEdge(edge, boxes[edge.from], boxes[edge.to], whole.width / 2);
  }
  return ToSvg(whole, "figure", title);
}

}  // namespace torc::pictures
