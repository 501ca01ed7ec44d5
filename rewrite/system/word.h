// Letters, words and necklaces.

#ifndef TORC_REWRITE_SYSTEM_WORD_H_
#define TORC_REWRITE_SYSTEM_WORD_H_

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "absl/container/inlined_vector.h"

namespace torc {

// A letter's place in its alphabet, so `<` is the declared order. As a
// character type it gives words the whole of std::basic_string.
using Letter = char16_t;
using Word = std::basic_string<Letter>;
using WordView = std::basic_string_view<Letter>;

// Whether a word has two ends, or is read round a circle.
enum class Shape { kString, kCycle };

// One integer for each counter of a system.
using Counters = absl::InlinedVector<std::int64_t, 2>;

// Adds `change` to `total`, which grows to its size if it is shorter.
void Add(const Counters& change, Counters& total);

// By length, then at the first difference.
std::strong_ordering CompareShortlex(WordView a, WordView b);

// `word` read from `start` round to the letter before it.
Word Rotate(WordView word, std::size_t start);

// Where the least rotation of `word` first starts. Linear time, no memory.
std::size_t LeastRotation(WordView word);

// The one way to write a word of this shape: a cycle's least rotation.
Word Canonical(WordView word, Shape shape);

}  // namespace torc

#endif  // TORC_REWRITE_SYSTEM_WORD_H_
