// Any bytes as a list of words. Each word that is read must print and be read
// again as itself.

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <sstream>
#include <string>

#include "grammar/language/parse_word.h"
#include "grammar/language/print.h"
#include "grammar/text/lines.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes,
                                      std::size_t size) {
  torc::Alphabet alphabet;
  for (const char* name : {"a", "a^-1", "b", "ab", "s1", "s2", "0", "if"})
    alphabet.Add(name);
  alphabet.SetInverse(0, 1);
  alphabet.SetInverse(1, 0);
  std::istringstream in(std::string(bytes, bytes + size));
  torc::LineReader lines(in, "input");
  while (const std::optional<torc::ListLine> line = lines.Next()) {
    const auto word = torc::ParseWord(line->source.text, alphabet);
    if (!word.ok() || word->size() > 10'000) continue;
    const auto again =
        torc::ParseWord(torc::PrintWord(*word, alphabet), alphabet);
    if (!again.ok() || *again != *word) std::abort();
  }
  return 0;
}
