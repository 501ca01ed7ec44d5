// Words as people type them.

#ifndef TORC_GRAMMAR_LANGUAGE_PARSE_WORD_H_
#define TORC_GRAMMAR_LANGUAGE_PARSE_WORD_H_

#include <cstddef>
#include <string_view>

#include "absl/status/statusor.h"
#include "grammar/text/source.h"
#include "rewrite/system/alphabet.h"
#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc {

// Reads `s1 s2^-1`, `s[1]*s[2]`, `(a b)^3`, `aba`, `"#"`, `1`, and all else
// that is a word of the rule language. An error has the form of ErrorAt.
absl::StatusOr<Word> ParseWord(std::string_view text, const Alphabet& alphabet);

// The same for bytes `begin` to `end` of one line of a list, whose name and
// whose number `line_number` an error then gives. With a `model`, what is no
// word of the rule language is read in its oracle's notations, as the letters
// that mean those generators. A `notation` of that oracle is read alone.
absl::StatusOr<Word> ParseWord(const Source& line, std::size_t line_number,
                               std::size_t begin, std::size_t end,
                               const Alphabet& alphabet,
                               const Model* model = nullptr,
                               std::string_view notation = {});

}  // namespace torc

#endif  // TORC_GRAMMAR_LANGUAGE_PARSE_WORD_H_
