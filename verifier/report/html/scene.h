// What is shown of a word, and of a run: names and marks, with no geometry yet.
// Of a long word the two ends and the surroundings of each mark are kept.

#ifndef TORC_VERIFIER_REPORT_HTML_SCENE_H_
#define TORC_VERIFIER_REPORT_HTML_SCENE_H_

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "rewrite/system/run.h"
#include "rewrite/system/system.h"
#include "rulesets/plugin/artist.h"
#include "verifier/provers/pairs/notation.h"

namespace torc::pictures {

// A redex, in one of two inks. On a cycle it may run on past the end.
struct Mark {
  std::size_t piece = 0;
  std::size_t start = 0;
  std::size_t length = 0;  // 0 for a cut, or an empty redex, before `start`.
  std::size_t ink = 0;
};

// A letter, a variable, or letters that are left out.
struct Cell {
  std::string name;
  std::size_t skipped = 0;
  const Element* meaning = nullptr;  // Of a letter, if the oracle is an Artist.
  // By ink: whether a mark covers the cell, and whether one starts before it.
  std::array<bool, 2> covered = {};
  std::array<bool, 2> opens = {};
};

using Cells = std::vector<Cell>;

// At most `most` cells, for `most` from 20 on.
Cells Abridge(const Cells& cells, std::size_t most);

// It points into its system.
struct Scene {
  Shape shape = Shape::kString;
  const Artist* artist = nullptr;
  std::vector<Cells> pieces;
  std::size_t other_pieces = 0;  // Those left out.
  std::string counters;          // `k = -1`, for those that are not 0.
};

// A scene, and the move that leads on from it.
struct Stage {
  Scene scene;
  std::size_t number = 0;  // Of the moves before it.
  std::string move;        // `W4`
  std::string detail;      // `W4 (i = 3, j = 1)`
  std::string rule;        // The rule written out, if the move is a step.
};

// Never empty. The middle of a long run is left out.
using Trail = std::vector<Stage>;

// Makes scenes of the words of one system.
class Camera {
 public:
  // With `notation`, words may hold variables. Both must outlive this.
  Camera(const System& system, Shape shape, const Notation* notation = nullptr)
      : system_(system), shape_(shape), notation_(notation) {}

  // `written` has its pieces as they stand, neither turned nor sorted.
  Scene Shoot(const Outcome& written, std::span<const Mark> marks = {}) const;
  Mark MarkOf(const RunMove& move, std::size_t ink) const;
  Stage Before(const Outcome& written, const RunMove& move,
               std::size_t ink) const;
  // Makes `moves`, which must be valid, on `written`.
  Trail Follow(Outcome& written, std::span<const RunMove> moves,
               std::size_t ink = 0) const;

 private:
  Cells CellsOf(WordView word, std::size_t piece,
                std::span<const Mark> marks) const;

  const System& system_;
  Shape shape_;
  const Notation* notation_;
};

// `W4`, or `rule 3` for one that has only its number.
std::string NameOfRule(const System& system, RuleId rule);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_SCENE_H_
