#include "verifier/report/html/scene.h"

#include <algorithm>
#include <utility>

#include "grammar/language/print.h"
#include "rewrite/overlap/symbols.h"
#include "verifier/report/runs.h"

namespace torc::pictures {
namespace {

constexpr std::size_t kMostCells = 240;
constexpr std::size_t kMostPieces = 16;
// Of a long run.
constexpr std::size_t kFirstStages = 100;
constexpr std::size_t kLastStages = 20;

using Stretch = std::pair<std::size_t, std::size_t>;

// Cuts 0..size into at most `most` stretches: single places near the borders,
// and one longer stretch between each two of those.
std::vector<Stretch> Stretches(std::size_t size,
                               std::vector<std::size_t> borders,
                               std::size_t most) {
  borders.insert(borders.end(), {0, size});
  std::sort(borders.begin(), borders.end());
  const auto cut = [&](std::size_t reach) {
    std::vector<Stretch> stretches;
    for (std::size_t i = 1; i < borders.size(); ++i) {
      const std::size_t from = borders[i - 1];
      const std::size_t to = borders[i];
      for (std::size_t at = from; at < to; at = stretches.back().second) {
        const bool far = at == from + reach && at + reach < to;
        stretches.emplace_back(at, far ? to - reach : at + 1);
      }
    }
    return stretches;
  };
  std::size_t reach = size <= most ? size : most / 2;
  while (reach > 1 && cut(reach).size() > most) --reach;
  return cut(reach);
}

}  // namespace

Cells Abridge(const Cells& cells, std::size_t most) {
  std::vector<std::size_t> borders;
  for (std::size_t i = 1; i < cells.size(); ++i) {
    if (cells[i].opens != std::array{false, false} ||
        cells[i].covered != cells[i - 1].covered) {
      borders.push_back(i);
    }
  }
  Cells kept;
  for (const auto& [from, to] : Stretches(cells.size(), borders, most)) {
    kept.push_back(cells[from]);
    if (to - from == 1) continue;
    kept.back() = {"…", 0, nullptr, cells[from].covered, {}};
    for (std::size_t i = from; i < to; ++i) {
      kept.back().skipped += std::max<std::size_t>(cells[i].skipped, 1);
    }
  }
  return kept;
}

Cells Camera::CellsOf(WordView word, std::size_t piece,
                      std::span<const Mark> marks) const {
  const std::size_t size = word.size();
  if (size == 0) return {};
  std::vector<std::size_t> borders;
  for (const Mark& mark : marks) {
    if (mark.piece != piece) continue;
    borders.insert(borders.end(),
                   {mark.start % size, (mark.start + mark.length) % size});
  }
  Cells cells;
  for (const auto& [from, to] : Stretches(size, borders, kMostCells)) {
    Cell& cell = cells.emplace_back();
    const WordView letter = word.substr(from, 1);
    if (to - from > 1) {
      cell = {"…", to - from};
    } else {
      cell.name = notation_ != nullptr ? notation_->Print(letter)
                                       : PrintWord(letter, system_.alphabet);
      if (system_.model && IsLetter(letter[0])) {
        cell.meaning = &system_.model->letters[letter[0]];
      }
    }
    for (const Mark& mark : marks) {
      if (mark.piece != piece) continue;
      cell.covered[mark.ink] = (from + size - mark.start) % size < mark.length;
      cell.opens[mark.ink] = from == mark.start;
    }
  }
  return cells;
}

Scene Camera::Shoot(const Outcome& written, std::span<const Mark> marks) const {
  Scene scene;
  scene.shape = shape_;
  if (system_.model) {
    scene.artist = dynamic_cast<const Artist*>(system_.model->oracle.get());
  }
  for (std::size_t i = 0; i < written.pieces.size(); ++i) {
    if (i < kMostPieces || std::ranges::count(marks, i, &Mark::piece) > 0) {
      scene.pieces.push_back(CellsOf(written.pieces[i], i, marks));
    } else {
      ++scene.other_pieces;
    }
  }
  scene.counters = PrintCounters(system_, written.counters);
  return scene;
}

Mark Camera::MarkOf(const RunMove& move, std::size_t ink) const {
  if (move.cut != 0) return {move.piece, move.cut, 0, ink};
  return {move.piece, move.redex.start,
          Length(system_.rule(move.redex.rule).left, move.redex), ink};
}

Stage Camera::Before(const Outcome& written, const RunMove& move,
                     std::size_t ink) const {
  Scene scene = Shoot(written, std::array{MarkOf(move, ink)});
  if (move.cut != 0) return {std::move(scene), 0, "split", "split", ""};
  const RuleId rule = move.redex.rule;
  const std::string name = NameOfRule(system_, rule);
  return {std::move(scene), 0, name,
          name + system_.FullName(rule).substr(system_.Name(rule).size()),
          PrintRule(system_.rule(rule), system_)};
}

Trail Camera::Follow(Outcome& written, std::span<const RunMove> moves,
                     std::size_t ink) const {
  Trail trail;
  for (std::size_t i = 0; i < moves.size(); ++i) {
    if (i < kFirstStages || i + kLastStages >= moves.size()) {
      trail.push_back(Before(written, moves[i], ink));
      trail.back().number = i;
    }
    Advance(system_, moves[i], written);
  }
  trail.push_back({Shoot(written), moves.size(), "", "", ""});
  return trail;
}

std::string NameOfRule(const System& system, RuleId rule) {
  const std::string& name = system.Name(rule);
  return name.find_first_not_of("0123456789") == std::string::npos
             ? "rule " + name
             : name;
}

}  // namespace torc::pictures
