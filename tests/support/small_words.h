// Small words and systems, with a, b, c for the first letters.

#ifndef TORC_TESTS_SUPPORT_SMALL_WORDS_H_
#define TORC_TESTS_SUPPORT_SMALL_WORDS_H_

#include <cstddef>
#include <random>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "rewrite/system/system.h"
#include "rewrite/system/word.h"

namespace torc::testing {

// "abc" is the word 0 1 2, and back.
Word W(std::string_view text);
std::string Text(WordView word);

// Shortest first, from the empty word.
std::vector<Word> AllWords(std::size_t letters, std::size_t max_length);
Word RandomWord(std::size_t letters, std::size_t length, std::mt19937& random);

System PlainSystem(
    std::size_t letters,
    const std::vector<std::pair<std::string, std::string>>& rules);

}  // namespace torc::testing

#endif  // TORC_TESTS_SUPPORT_SMALL_WORDS_H_
