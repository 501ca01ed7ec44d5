#include "grammar/language/parse_word.h"

#include <string>

#include "grammar/language/meaning/expander.h"
#include "grammar/language/meaning/lexicon.h"
#include "grammar/language/meaning/scope.h"
#include "grammar/language/names.h"
#include "grammar/language/syntax/scanner.h"
#include "grammar/language/syntax/word_grammar.h"

namespace torc {

absl::StatusOr<Word> ParseWord(std::string_view text,
                               const Alphabet& alphabet) {
  return ParseWord({"word", std::string(text)}, 1, 0, text.size(), alphabet);
}

absl::StatusOr<Word> ParseWord(const Source& line, std::size_t line_number,
                               std::size_t begin, std::size_t end,
                               const Alphabet& alphabet) {
  const std::string_view text =
      std::string_view(line.text).substr(begin, end - begin);
  try {
    // Where `#` is a letter, taking it for a comment would lose half the word.
    syntax::Scanner scanner(text, /*comments=*/!alphabet.Find("#"));
    syntax::Place at = scanner.Start();
    syntax::Product product;
    syntax::ParseLoneWord(scanner, at, product);
    if (at != scanner.end()) {
      const bool odd =
          alphabet.Find(std::string_view(at, 1)) ||
          alphabet.Find(std::string_view(at, NameLength({at, scanner.end()})));
      throw scanner.Expected(at,
                             odd ? "quotes around this letter" : "a letter");
    }
    syntax::Scope scope(text.size());
    syntax::Expander expander({}, scope);
    return syntax::Lexicon(alphabet, expander).ReadWord(product);
  } catch (const syntax::Mistake& mistake) {
    return ErrorAt(line, mistake.place - line.text.data(), mistake.what(),
                   line_number);
  }
}

}  // namespace torc
