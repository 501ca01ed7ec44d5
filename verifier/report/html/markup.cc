#include "verifier/report/html/markup.h"

#include <algorithm>
#include <cstdint>

#include "absl/strings/str_format.h"
#include "absl/strings/str_replace.h"
#include "grammar/text/encoding.h"

namespace torc::pictures {
namespace {

bool IsHidden(std::uint32_t code) {
  const auto in = [&](std::uint32_t first, std::uint32_t last) {
    return first <= code && code <= last;
  };
  return code < 0x20 || in(0x7F, 0x9F) || code == 0xAD || code == 0x61C ||
         in(0x200B, 0x200F) || in(0x2028, 0x202E) || in(0x2060, 0x206F) ||
         in(0xD800, 0xDFFF) || code == 0xFEFF || in(0xFFFE, 0xFFFF);
}

// Of the character that starts with `byte`. From U+3000 on most are wide.
std::size_t ColumnsFrom(unsigned char byte) {
  if ((byte & 0xC0) == 0x80) return 0;
  return byte >= 0xE3 ? 2 : 1;
}

}  // namespace

std::string Legible(std::string_view text, bool lines) {
  std::string legible;
  while (!text.empty()) {
    const std::size_t length = CharacterLength(text);
    const std::string_view sign =
        text.substr(0, std::max<std::size_t>(length, 1));
    const std::uint32_t code = CodePoint(sign);
    if (length > 0 &&
        (!IsHidden(code) || (lines && (code == '\n' || code == '\t')))) {
      legible += sign;
    } else {
      legible += length > 1 ? absl::StrFormat("\\u%04x", code)
                            : absl::StrFormat("\\x%02x", code);
    }
    text.remove_prefix(sign.size());
  }
  return legible;
}

std::string Escape(std::string_view text, bool lines) {
  return absl::StrReplaceAll(Legible(text, lines), {{"&", "&amp;"},
                                                    {"<", "&lt;"},
                                                    {">", "&gt;"},
                                                    {"\"", "&quot;"},
                                                    {"'", "&#39;"}});
}

// Graphviz reads entities in plain labels too.
std::string EscapeForDot(std::string_view text) {
  return absl::StrReplaceAll(Legible(text),
                             {{"\\", "\\\\"}, {"\"", "\\\""}, {"&", "&amp;"}});
}

std::size_t Columns(std::string_view text) {
  std::size_t columns = 0;
  for (const char byte : text) columns += ColumnsFrom(byte);
  return columns;
}

std::string Shorten(std::string_view text, std::size_t columns) {
  std::string legible = Legible(text);
  if (Columns(legible) <= columns) return legible;
  std::size_t end = 0;
  for (std::size_t used = 1; (used += ColumnsFrom(legible[end])) <= columns;)
    ++end;
  return legible.substr(0, end) + "…";
}

}  // namespace torc::pictures
