#include "rewrite/overlap/symbols.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace torc {

bool IsConcrete(WordView word) {
  return std::all_of(word.begin(), word.end(), IsLetter);
}

Word Symbols::Declare(std::string name, LetterSet range) {
  if (range.empty()) return {};
  const auto has_name = [&](const Variable& other) {
    return other.name == name;
  };
  while (std::any_of(variables_.begin(), variables_.end(), has_name)) {
    name += '\'';
  }
  Word image = range.letters();
  variables_.push_back({std::move(name), std::move(range)});
  return {Intern(variables_.size() - 1, std::move(image))};
}

std::vector<Word> Symbols::DeclareAll(const Pattern& pattern) {
  std::vector<Word> words;
  words.reserve(pattern.variables.size());
  for (const Variable& variable : pattern.variables) {
    words.push_back(Declare(variable.name, variable.range));
  }
  return words;
}

Letter Symbols::Intern(std::size_t variable, Word image) {
  std::size_t i = 0;
  while (i < symbols_.size() &&
         (symbols_[i].variable != variable || symbols_[i].image != image)) {
    ++i;
  }
  if (Alphabet::kMaxLetters + i > std::numeric_limits<Letter>::max()) {
    overflowed_ = true;
    return Alphabet::kMaxLetters;
  }
  if (i == symbols_.size()) {
    LetterSet letters(image);
    symbols_.push_back({variable, std::move(image), std::move(letters)});
  }
  return static_cast<Letter>(Alphabet::kMaxLetters + i);
}

bool Symbols::IsUnmapped(Letter symbol) const {
  return ImageOf(symbol) == variables_[VariableOf(symbol)].range.letters();
}

bool Symbols::Within(Letter symbol, const LetterSet& set) const {
  return IsLetter(symbol) ? set.Contains(symbol)
                          : set.ContainsAll(ImageOf(symbol));
}

Word Symbols::Map(WordView word, const LetterSet& from, WordView to) {
  Word mapped(word);
  if (to == from.letters() || overflowed_) return mapped;
  for (Letter& symbol : mapped) {
    if (IsLetter(symbol)) {
      symbol = to[from.IndexOf(symbol)];
      continue;
    }
    Word image = ImageOf(symbol);
    for (Letter& letter : image) letter = to[from.IndexOf(letter)];
    symbol = Intern(VariableOf(symbol), std::move(image));
  }
  return mapped;
}

Word Symbols::Bind(WordView word, std::size_t variable, WordView value) {
  Word bound;
  for (const Letter symbol : word) {
    if (IsLetter(symbol) || VariableOf(symbol) != variable) {
      bound += symbol;
    } else {
      const Word image = ImageOf(symbol);  // Map may move the original.
      bound += Map(value, variables_[variable].range, image);
    }
  }
  return bound;
}

Word Symbols::Instance(WordView word, std::span<const Word> values) const {
  Word instance;
  for (const Letter symbol : word) {
    if (IsLetter(symbol)) {
      instance += symbol;
      continue;
    }
    const LetterSet& range = variables_[VariableOf(symbol)].range;
    for (const Letter letter : values[VariableOf(symbol)]) {
      instance += ImageOf(symbol)[range.IndexOf(letter)];
    }
  }
  return instance;
}

Redex Symbols::Instance(WordView word, const Pattern& left, const Redex& redex,
                        std::span<const Word> values) const {
  std::size_t place = 0;
  // The number of letters in the next `count` symbols, round the end if need
  // be.
  const auto pass = [&](std::size_t count) {
    std::size_t letters = 0;
    for (; count > 0; --count) {
      const Letter symbol = word[place++ % word.size()];
      letters += IsLetter(symbol) ? 1 : values[VariableOf(symbol)].size();
    }
    return letters;
  };
  Redex instance{redex.rule, pass(redex.start), {}};
  for (std::size_t i = 0; i < redex.lengths.size(); ++i) {
    pass(left.fixed[i].size());
    instance.lengths.push_back(pass(redex.lengths[i]));
  }
  return instance;
}

}  // namespace torc
