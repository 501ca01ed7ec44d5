#include "rewrite/system/alphabet.h"

#include <iterator>
#include <numeric>
#include <utility>

#include "absl/strings/string_view.h"

namespace torc {

LetterSet::LetterSet(Word letters) : letters_(std::move(letters)) {
  std::sort(letters_.begin(), letters_.end());
  letters_.erase(std::unique(letters_.begin(), letters_.end()), letters_.end());
}

bool LetterSet::ContainsAll(WordView word) const {
  return std::all_of(word.begin(), word.end(),
                     [&](Letter letter) { return Contains(letter); });
}

std::size_t LetterSet::IndexOf(Letter member) const {
  if (IsInterval()) return member - letters_.front();
  return std::lower_bound(letters_.begin(), letters_.end(), member) -
         letters_.begin();
}

LetterSet LetterSet::Intersect(const LetterSet& other) const {
  LetterSet both;
  std::set_intersection(letters_.begin(), letters_.end(),
                        other.letters_.begin(), other.letters_.end(),
                        std::back_inserter(both.letters_));
  return both;
}

Letter Alphabet::Add(std::string name) {
  const auto letter = static_cast<Letter>(names_.size());
  letters_.emplace(name, letter);
  names_.push_back(std::move(name));
  inverses_.emplace_back();
  return letter;
}

void Alphabet::SetInverse(Letter letter, Letter inverse) {
  inverses_[letter] = inverse;
}

std::optional<Letter> Alphabet::Find(std::string_view name) const {
  const auto found = letters_.find(absl::string_view(name.data(), name.size()));
  if (found == letters_.end()) return std::nullopt;
  return found->second;
}

LetterSet Alphabet::All() const {
  Word letters(size(), Letter{});
  std::iota(letters.begin(), letters.end(), Letter{});
  return LetterSet(std::move(letters));
}

LetterSet Alphabet::Positive() const {
  Word letters;
  for (Letter letter = 0; letter < size(); ++letter) {
    if (inverses_[letter].value_or(letter) >= letter) letters += letter;
  }
  return LetterSet(std::move(letters));
}

}  // namespace torc
