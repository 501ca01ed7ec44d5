// Text as editors save it, turned into the one form that the readers take.

#ifndef TORC_GRAMMAR_TEXT_ENCODING_H_
#define TORC_GRAMMAR_TEXT_ENCODING_H_

#include <cstddef>
#include <string>
#include <string_view>

#include "absl/status/statusor.h"
#include "grammar/text/source.h"

namespace torc {

// UTF-8 with no byte-order mark and "\n" for every line break. Reads UTF-8 and
// UTF-16; a byte that is not UTF-8 is taken as Latin-1. Decoding twice changes
// nothing. Refuses binary files and those past limits::kFileBytes.
absl::StatusOr<Source> Decode(Source source);

// Whether a file that starts with these bytes is in UTF-16.
bool IsUtf16(std::string_view bytes);

// The bytes taken by the character that `text` starts with; 0 if `text` is
// empty or does not start with UTF-8.
std::size_t CharacterLength(std::string_view text);

// The code point of one whole character, or the value of a stray byte.
char32_t CodePoint(std::string_view character);

// As CharacterLength if that character is white space, Unicode's too; else 0.
std::size_t SpaceLength(std::string_view text);
std::string_view WithoutLeadingSpace(std::string_view text);

// What `text` starts with, for a message: `'x'`, `'é' (U+00E9)`, `the end`.
std::string DescribeCharacter(std::string_view text);

}  // namespace torc

#endif  // TORC_GRAMMAR_TEXT_ENCODING_H_
