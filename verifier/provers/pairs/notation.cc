#include "verifier/provers/pairs/notation.h"

#include <algorithm>
#include <array>
#include <utility>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "grammar/language/print.h"

namespace torc {

Notation::Notation(const System& system, const Symbols& symbols)
    : system_(system), symbols_(symbols) {
  for (const Variable& variable : symbols.variables()) {
    std::string name = variable.name;
    while (system.alphabet.Find(name) ||
           std::ranges::find(names_, name) != names_.end()) {
      name += '\'';
    }
    names_.push_back(std::move(name));
  }
}

std::string Notation::Name(Letter symbol) const {
  const Alphabet& alphabet = system_.alphabet;
  if (IsLetter(symbol)) return alphabet.name(symbol);
  const std::size_t variable = symbols_.VariableOf(symbol);
  if (symbols_.IsUnmapped(symbol)) return names_[variable];
  const Word& from = symbols_.variables()[variable].range.letters();
  const Word& to = symbols_.ImageOf(symbol);
  const int shift = to.front() - from.front();
  if (std::equal(from.begin(), from.end(), to.begin(),
                 [&](Letter x, Letter y) { return y - x == shift; })) {
    return absl::StrCat("shift(", names_[variable], ", ", shift, ")");
  }
  std::string name = "map(" + names_[variable];
  for (std::size_t i = 0; i < from.size(); ++i) {
    absl::StrAppend(&name, ", ", alphabet.name(from[i]), " -> ",
                    alphabet.name(to[i]));
  }
  return name + ")";
}

std::vector<std::string> Notation::Names(WordView word) const {
  std::vector<std::string> names;
  names.reserve(word.size());
  for (const Letter symbol : word) names.push_back(Name(symbol));
  return names;
}

std::string Notation::Print(WordView word) const {
  if (word.empty()) return "1";
  return absl::StrJoin(word, " ", [&](std::string* out, Letter symbol) {
    *out += IsLetter(symbol) ? PrintWord(Word{symbol}, system_.alphabet)
                             : Name(symbol);
  });
}

std::string Notation::Print(const SymbolicTerm& term) const {
  std::string text = Print(term.word);
  for (std::size_t i = 0; i < term.counters.size(); ++i) {
    if (term.counters[i] == 0) continue;
    absl::StrAppend(&text, ", ", system_.counters[i], " = ", term.counters[i]);
  }
  return text;
}

std::string Notation::Print(const Comparison& comparison) const {
  // By Outcomes; none is empty or full.
  static constexpr std::array kSigns = {
      "", "<", "=", "<=", ">", "!=", ">=", ""};
  std::string sign = kSigns[comparison.outcomes];
  if (sign != "=" && sign != "!=") {
    sign += comparison.order == Guard::Order::kLex ? "lex" : "shortlex";
  }
  return absl::StrCat(Print(comparison.left), " ", sign, " ",
                      Print(comparison.right));
}

std::string Notation::PrintRanges(WordView word) const {
  std::vector<std::string> ranges;
  for (const Letter symbol : word) {
    if (IsLetter(symbol)) continue;
    const std::size_t variable = symbols_.VariableOf(symbol);
    std::string range =
        absl::StrCat(names_[variable], " over ",
                     Print(symbols_.variables()[variable].range.letters()));
    if (std::ranges::find(ranges, range) == ranges.end()) {
      ranges.push_back(std::move(range));
    }
  }
  return absl::StrJoin(ranges, ", ");
}

}  // namespace torc
