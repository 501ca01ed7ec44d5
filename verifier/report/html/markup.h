// Names and labels as text, however they are spelled.

#ifndef TORC_VERIFIER_REPORT_HTML_MARKUP_H_
#define TORC_VERIFIER_REPORT_HTML_MARKUP_H_

#include <cstddef>
#include <string>
#include <string_view>

namespace torc::pictures {

// Valid UTF-8 in which all can be seen. Control characters, marks that hide or
// reorder text, and stray bytes are spelled out, as in `\x1b` and `\u202e`.
// With `lines`, tabs and line breaks stay.
std::string Legible(std::string_view text, bool lines = false);

// The same for HTML and SVG, between tags or in an attribute.
std::string Escape(std::string_view text, bool lines = false);
// The same for a line between the quotes of a Graphviz label.
std::string EscapeForDot(std::string_view text);

// About how many places a legible text takes in a fixed-width font.
std::size_t Columns(std::string_view text);
// Legible, and cut to `columns` with an ellipsis.
std::string Shorten(std::string_view text, std::size_t columns);

}  // namespace torc::pictures

#endif  // TORC_VERIFIER_REPORT_HTML_MARKUP_H_
