#include "tests/support/small_words.h"

namespace torc::testing {

Word W(std::string_view text) {
  Word word;
  for (const char c : text) word += static_cast<Letter>(c - 'a');
  return word;
}

std::string Text(WordView word) {
  std::string text;
  for (const Letter letter : word) text += static_cast<char>('a' + letter);
  return text;
}

std::vector<Word> AllWords(std::size_t letters, std::size_t max_length) {
  std::vector<Word> words = {Word()};
  for (std::size_t i = 0; i < words.size() && words[i].size() < max_length;
       ++i) {
    for (Letter letter = 0; letter < letters; ++letter) {
      words.push_back(words[i] + letter);
    }
  }
  return words;
}

Word RandomWord(std::size_t letters, std::size_t length, std::mt19937& random) {
  Word word(length, Letter{});
  for (Letter& letter : word) letter = static_cast<Letter>(random() % letters);
  return word;
}

System PlainSystem(
    std::size_t letters,
    const std::vector<std::pair<std::string, std::string>>& rules) {
  System system;
  for (Letter letter = 0; letter < letters; ++letter) {
    system.alphabet.Add(Text(Word{letter}));
  }
  for (const auto& [left, right] : rules) {
    system.AddPlainRule(W(left), W(right));
  }
  return system;
}

}  // namespace torc::testing
