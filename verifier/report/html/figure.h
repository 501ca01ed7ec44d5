// Words on cards, in two columns, with arrows between them.

#ifndef TORC_VERIFIER_REPORT_HTML_FIGURE_H_
#define TORC_VERIFIER_REPORT_HTML_FIGURE_H_

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "verifier/report/html/drawing.h"
#include "verifier/report/html/scene.h"

namespace torc::pictures {

class Figure {
 public:
  enum class Column { kLeft, kMiddle, kRight };
  enum class Style {
    kFirst,   // One move, in ink 0.
    kSecond,  // One move, in ink 1.
    kMany,    // Several moves.
    kBond,    // No move, but a relation.
  };

  // Both return the card's number. Rows count from 0, and may stay empty.
  std::size_t Add(const Scene& scene, std::size_t row, Column column);
  std::size_t AddNote(std::string_view note, std::size_t row, Column column);

  void Link(std::size_t from, std::size_t to, Style style,
            std::string_view label);
  // An arrow for the moves of `trail` after its first `skip`, or `=` for none.
  void Link(std::size_t from, std::size_t to, const Trail& trail,
            std::size_t skip = 0, Style single = Style::kFirst);

  std::string Render(std::string_view title) const;

 private:
  struct Card {
    Drawing content;
    std::size_t row;
    Column column;
    bool framed;
  };
  struct Edge {
    std::size_t from;
    std::size_t to;
    Style style;
    std::string label;
  };
  struct Box;

  std::vector<Box> Lay(Drawing& whole) const;
  std::string DrawEdge(const Edge& edge, const Box& from, const Box& to,
                       double middle) const;

  std::vector<Card> cards_;
  std::vector<Edge> edges_;
};

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_FIGURE_H_
