#include "verifier/report/html/exhibit.h"

#include <algorithm>
#include <span>

#include "absl/strings/str_cat.h"
#include "verifier/report/runs.h"

namespace torc::pictures {
namespace {

using Column = Figure::Column;
using Style = Figure::Style;

constexpr std::array kSideColumns = {Column::kLeft, Column::kRight};
constexpr std::array kSideStyles = {Style::kFirst, Style::kSecond};
constexpr std::size_t kMostInLoop = 8;

// Takes each side on from its card, which shows its stage `at`, to the foot.
void CloseFigure(Figure& figure, const std::array<Trail, 2>& sides,
                 const std::array<std::size_t, 2>& cards, std::size_t at,
                 std::size_t row, const std::string& foot) {
  const std::size_t last =
      foot.empty() ? figure.Add(sides[0].back().scene, row, Column::kMiddle)
                   : figure.AddNote(foot, row + 1, Column::kMiddle);
  for (std::size_t side = 0; side < 2; ++side) {
    const Trail& trail = sides[side];
    if (foot.empty()) {
      figure.Link(cards[side], last, trail, at, kSideStyles[side]);
      continue;
    }
    std::size_t end = cards[side];
    if (trail.back().number > at) {
      end = figure.Add(trail.back().scene, row, kSideColumns[side]);
      figure.Link(cards[side], end, trail, at, kSideStyles[side]);
    }
    figure.Link(end, last, Style::kBond, "");
  }
}

}  // namespace

std::string Exhibit::ToHtml(std::string_view title, bool drawn) const {
  return absl::StrCat("<div class=\"exhibit\"><figure>\n", figure.Render(title),
                      "\n</figure>", StepsToHtml(legs, drawn), "</div>\n");
}

Exhibit ShowDiamond(Diamond diamond) {
  Exhibit exhibit;
  Figure& figure = exhibit.figure;
  std::optional<std::size_t> start;
  if (diamond.stem)
    start = figure.Add(diamond.stem->front().scene, 0, Column::kMiddle);
  const std::size_t peak = figure.Add(diamond.peak, 1, Column::kMiddle);
  if (start) {
    figure.Link(*start, peak, *diamond.stem);
    exhibit.legs.emplace_back("To the fork", *std::move(diamond.stem));
  }
  std::array<std::size_t, 2> reducts = {};
  for (std::size_t side = 0; side < 2; ++side) {
    const Trail& trail = diamond.sides[side];
    // A side that stops short of the other still ends level with it.
    const bool low = !diamond.foot.empty() && trail.back().number == 1;
    reducts[side] = figure.Add(trail[1].scene, low ? 3 : 2, kSideColumns[side]);
    figure.Link(peak, reducts[side], kSideStyles[side], trail[0].move);
  }
  CloseFigure(figure, diamond.sides, reducts, 1, 3, diamond.foot);
  exhibit.legs.emplace_back("One way", std::move(diamond.sides[0]));
  exhibit.legs.emplace_back("The other way", std::move(diamond.sides[1]));
  return exhibit;
}

Exhibit ShowFork(const System& system, Shape shape, const Run& left,
                 const Run& right, const std::string& foot) {
  const auto [one, other] = std::ranges::mismatch(left.moves, right.moves);
  if (left.start != right.start || one == left.moves.end() ||
      other == right.moves.end()) {
    return ShowTwoRuns(system, shape, left, right, "same word", foot);
  }
  const Camera camera(system, shape);
  Outcome written = Beginning(system, left);
  Diamond diamond;
  if (one != left.moves.begin())
    diamond.stem = camera.Follow(written, {left.moves.begin(), one});
  diamond.peak = camera.Shoot(
      written, std::array{camera.MarkOf(*one, 0), camera.MarkOf(*other, 1)});
  Outcome copy = written;
  diamond.sides = {camera.Follow(written, {one, left.moves.end()}, 0),
                   camera.Follow(copy, {other, right.moves.end()}, 1)};
  diamond.foot = foot;
  return ShowDiamond(std::move(diamond));
}

Exhibit ShowTwoRuns(const System& system, Shape shape, const Run& left,
                    const Run& right, std::string_view relation,
                    const std::string& foot) {
  Exhibit exhibit;
  std::array<Trail, 2> sides;
  std::array<std::size_t, 2> starts = {};
  for (std::size_t side = 0; side < 2; ++side) {
    const Run& run = side == 0 ? left : right;
    Outcome written = Beginning(system, run);
    sides[side] = Camera(system, shape).Follow(written, run.moves, side);
    starts[side] =
        exhibit.figure.Add(sides[side][0].scene, 0, kSideColumns[side]);
  }
  exhibit.figure.Link(starts[0], starts[1], Style::kBond, relation);
  CloseFigure(exhibit.figure, sides, starts, 0, 1, foot);
  exhibit.legs = {{"The first word", std::move(sides[0])},
                  {"The second word", std::move(sides[1])}};
  return exhibit;
}

Exhibit ShowTwoWords(const System& system, Shape shape, const Outcome& left,
                     const Outcome& right, std::string_view relation) {
  Exhibit exhibit;
  for (std::size_t side = 0; side < 2; ++side) {
    Outcome written = side == 0 ? left : right;
    Trail trail = Camera(system, shape).Follow(written, {});
    exhibit.figure.Add(trail[0].scene, 0, kSideColumns[side]);
    exhibit.legs.emplace_back(side == 0 ? "The left side" : "The right side",
                              std::move(trail));
  }
  exhibit.figure.Link(0, 1, Style::kBond, relation);
  return exhibit;
}

Exhibit ShowRun(const System& system, Shape shape, const Run& run,
                std::string_view foot, std::optional<Mark> found) {
  const Camera camera(system, shape);
  Outcome written = Beginning(system, run);
  Trail trail = camera.Follow(written, run.moves);
  if (found) trail.back().scene = camera.Shoot(written, std::array{*found});
  Exhibit exhibit;
  Figure& figure = exhibit.figure;
  const std::size_t first = figure.Add(trail.front().scene, 0, Column::kLeft);
  const std::size_t last = figure.Add(trail.back().scene, 0, Column::kRight);
  const std::size_t note = figure.AddNote(foot, 1, Column::kMiddle);
  figure.Link(first, last, trail);
  for (const std::size_t end : {first, last})
    figure.Link(end, note, Style::kBond, "");
  exhibit.legs.emplace_back("The run", std::move(trail));
  return exhibit;
}

// The cards go round clockwise from the top left.
Exhibit ShowLoop(const System& system, Shape shape, const Run& run) {
  const Camera camera(system, shape);
  const std::span<const RunMove> moves = run.moves;
  Outcome written = Beginning(system, run);
  Trail lead = camera.Follow(written, moves.first(*run.loop));
  const Outcome entry = written;
  Trail loop = camera.Follow(written, moves.subspan(*run.loop));
  // What comes back may be one piece among more, or have other counters.
  const bool exact = written.counters == entry.counters &&
                     written.pieces.size() == entry.pieces.size();
  const std::size_t steps = loop.back().number;
  const bool last_too = (!exact || steps == 1) && steps < kMostInLoop;
  const std::size_t size = last_too ? steps + 1 : std::min(steps, kMostInLoop);

  Exhibit exhibit;
  Figure& figure = exhibit.figure;
  for (std::size_t i = 0; i < size; ++i) {
    // Card 0 is level with card 1, the last card with card 2, and so on.
    const std::size_t mirror = (size + 1 - i) % size;
    const bool right = i != 0 && (mirror == 0 || i < mirror);
    const Column column =
        i == mirror ? Column::kMiddle : kSideColumns[right ? 1 : 0];
    figure.Add(loop[i].scene, i == 0 ? 1 : (right ? i : mirror), column);
    if (i > 0) figure.Link(i - 1, i, Style::kFirst, loop[i - 1].move);
  }
  if (last_too) {
    figure.Link(size - 1, 0, Style::kBond, "again");
  } else {
    figure.Link(size - 1, 0, loop, size - 1);
  }
  if (*run.loop > 0) {
    figure.Link(figure.Add(lead.front().scene, 0, Column::kLeft), 0, lead);
    exhibit.legs.emplace_back("To the loop", std::move(lead));
  }
  exhibit.legs.emplace_back("The loop", std::move(loop));
  return exhibit;
}

Exhibit ShowEndless(const System& system, Shape shape,
                    const termination::Loop& loop) {
  Run run = RunOf(loop.derivation);
  Outcome written = Beginning(system, run);
  for (const RunMove& move : run.moves) Advance(system, move, written);
  const Word& end = written.pieces[0];
  if (Canonical(end, shape) == Canonical(run.start, shape)) {
    run.loop = 0;
    return ShowLoop(system, shape, run);
  }
  const std::size_t at = end.find(run.start);
  if (at == Word::npos)
    return ShowRun(system, shape, run, "and so on, for ever");
  return ShowRun(system, loop.shape, run, "holds the first word",
                 Mark{0, at, run.start.size(), 1});
}

}  // namespace torc::pictures
