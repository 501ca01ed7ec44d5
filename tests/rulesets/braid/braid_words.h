// Words to test braid code on.

#ifndef TORC_TESTS_RULESETS_BRAID_BRAID_WORDS_H_
#define TORC_TESTS_RULESETS_BRAID_BRAID_WORDS_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "rulesets/braid/garside/random.h"
#include "rulesets/braid/garside/word.h"

namespace torc::braid {

inline constexpr Generators kBothGenerators[] = {Generators::kArtin,
                                                 Generators::kBand};

inline std::vector<BraidWord> WordsOfLength(int strands, std::size_t length,
                                            Signs signs) {
  std::vector<BraidWord> words = {{}};
  for (std::size_t i = 0; i < length; ++i) {
    std::vector<BraidWord> longer;
    for (const BraidWord& word : words) {
      for (int letter = signs == Signs::kBoth ? 1 - strands : 1;
           letter < strands; ++letter) {
        if (letter != 0) longer.emplace_back(word).push_back(letter);
      }
    }
    words.swap(longer);
  }
  return words;
}

inline std::vector<BraidWord> WordsUpTo(int strands, std::size_t length,
                                        Signs signs) {
  std::vector<BraidWord> words;
  for (std::size_t i = 0; i <= length; ++i) {
    const std::vector<BraidWord> more = WordsOfLength(strands, i, signs);
    words.insert(words.end(), more.begin(), more.end());
  }
  return words;
}

// Artin's faithful action on the free group: the image of each generator.
inline std::vector<BraidWord> FreeGroupAction(int strands, BraidWordView word) {
  std::vector<BraidWord> images;
  for (int i = 1; i <= strands; ++i) images.push_back({i});
  for (const std::int32_t letter : word) {
    const int i = letter > 0 ? letter : -letter;
    BraidWord& over = images[letter > 0 ? i - 1 : i];
    BraidWord& under = images[letter > 0 ? i : i - 1];
    BraidWord image;
    const auto append = [&](const BraidWord& part, int sign) {
      for (std::size_t k = 0; k < part.size(); ++k) {
        const int x = sign > 0 ? part[k] : -part[part.size() - 1 - k];
        if (!image.empty() && image.back() == -x) {
          image.pop_back();
        } else {
          image.push_back(x);
        }
      }
    };
    append(over, letter);
    append(under, 1);
    append(over, -letter);
    under = over;
    over = image;
  }
  return images;
}

}  // namespace torc::braid

#endif  // TORC_TESTS_RULESETS_BRAID_BRAID_WORDS_H_
