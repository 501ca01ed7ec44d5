#include "grammar/text/encoding.h"

#include <algorithm>

#include "absl/strings/str_format.h"
#include "grammar/text/limits.h"

namespace torc {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
constexpr char32_t kReplacement = 0xFFFD;

bool IsSurrogate(char32_t code) { return code >= 0xD800 && code <= 0xDFFF; }

void AppendUtf8(char32_t code, std::string& out) {
  if (code < 0x80) {
    out += static_cast<char>(code);
    return;
  }
  const int more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out += static_cast<char>(0xFF80 >> more | code >> (6 * more));
  for (int i = more - 1; i >= 0; --i) {
    out += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
  }
}

std::string FromUtf16(std::string_view bytes) {
  const bool big_endian = bytes[0] == '\xFE' || bytes[0] == '\0';
  const auto unit = [&](std::size_t at) -> char32_t {
    if (at + 1 >= bytes.size()) return kReplacement;
    const auto first = static_cast<unsigned char>(bytes[at]);
    const auto second = static_cast<unsigned char>(bytes[at + 1]);
    return big_endian ? first << 8 | second : second << 8 | first;
  };
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unit(at);
    if ((code & 0xFC00) == 0xD800 && (unit(at + 2) & 0xFC00) == 0xDC00) {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unit(at) & 0x3FF));
    }
    AppendUtf8(IsSurrogate(code) ? kReplacement : code, text);
  }
  return text;
}

std::string Normalise(std::string_view bytes) {
  while (bytes.starts_with(kByteOrderMark)) bytes.remove_prefix(3);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    std::size_t length = CharacterLength(bytes);
    if (bytes.front() == '\r') {
      text += '\n';
      if (bytes.starts_with("\r\n")) length = 2;
    } else if (length == 0) {
      AppendUtf8(static_cast<unsigned char>(bytes.front()), text);
      length = 1;
    } else {
      text += bytes.substr(0, length);
    }
    bytes.remove_prefix(length);
  }
  return text;
}

}  // namespace

absl::StatusOr<Source> Decode(Source source) {
  std::string& text = source.text;
  const auto is_plain = [](char byte) {
    return byte != '\r' && byte != '\0' && (byte & 0x80) == 0;
  };
  if (text.size() <= limits::kFileBytes &&
      !std::all_of(text.begin(), text.end(), is_plain)) {
    if (IsUtf16(text)) text = FromUtf16(text);
    if (const std::size_t at = text.find('\0'); at != std::string::npos) {
      return ErrorAt(source, at,
                     "a zero byte; expected text in UTF-8 or UTF-16");
    }
    text = Normalise(text);
  }
  if (text.size() > limits::kFileBytes) {
    return absl::InvalidArgumentError(
        absl::StrFormat("%s: error: larger than the limit of %d MiB",
                        source.name, limits::kFileBytes >> 20));
  }
  return source;
}

bool IsUtf16(std::string_view bytes) {
  return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
         (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0'));
}

std::size_t CharacterLength(std::string_view text) {
  if (text.empty()) return 0;
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return 1;
  const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < length) return 0;
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xC0) != 0x80) return 0;
  }
  const char32_t code = CodePoint(text.substr(0, length));
  const char32_t least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
  return code < least || code > 0x10FFFF || IsSurrogate(code) ? 0 : length;
}

char32_t CodePoint(std::string_view character) {
  char32_t code = static_cast<unsigned char>(character.front());
  if (character.size() > 1) code &= 0x7FU >> character.size();
  for (const char byte : character.substr(1)) code = code << 6 | (byte & 0x3F);
  return code;
}

std::size_t SpaceLength(std::string_view text) {
  const std::size_t length = CharacterLength(text);
  if (length == 0) return 0;
  const char32_t code = CodePoint(text.substr(0, length));
  const bool space = code == ' ' || (code >= '\t' && code <= '\r') ||
                     code == 0x85 || code == 0xA0 || code == 0x1680 ||
                     (code >= 0x2000 && code <= 0x200F) || code == 0x2028 ||
                     code == 0x2029 || code == 0x202F || code == 0x205F ||
                     code == 0x2060 || code == 0x3000 || code == 0xFEFF;
  return space ? length : 0;
}

std::string_view WithoutLeadingSpace(std::string_view text) {
  while (const std::size_t space = SpaceLength(text)) text.remove_prefix(space);
  return text;
}

std::string DescribeCharacter(std::string_view text) {
  if (text.empty()) return "the end";
  const std::size_t length = CharacterLength(text);
  const auto first = static_cast<unsigned char>(text.front());
  if (length == 0 || first < ' ' || first == 0x7F) {
    return absl::StrFormat("the byte 0x%02X", first);
  }
  const std::string character(text.substr(0, length));
  if (length == 1) return "'" + character + "'";
  return absl::StrFormat("'%s' (U+%04X)", character,
                         static_cast<unsigned>(CodePoint(character)));
}

}  // namespace torc
