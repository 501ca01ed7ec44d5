#include "rulesets/braid/commands/scanner.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_format.h"
#include "grammar/text/encoding.h"

namespace torc::braid {
namespace {

const Spellings kMinus = {"-", "−", "–", "‐", "‑"};
const Spellings kFiller = {"$",   "\\,",    "\\;",     "\\!",   "\\ ",
                           "\\(", "\\)",    "\\[",     "\\]",   "~",
                           "\\:", "\\left", "\\right", "\\quad"};
const Spellings kDigits = {"0", "1", "2", "3", "4", "5", "6", "7", "8", "9"};
const Spellings kLowDigits = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
const Spellings kHighDigits = {"⁰", "¹", "²", "³", "⁴",
                               "⁵", "⁶", "⁷", "⁸", "⁹"};

}  // namespace

std::optional<std::size_t> Scanner::TakeOne(Spellings spellings) {
  for (const std::string_view& spelling : spellings) {
    if (Take(spelling)) return &spelling - spellings.begin();
  }
  return std::nullopt;
}

bool Scanner::AtOne(Spellings spellings) const {
  return std::any_of(spellings.begin(), spellings.end(),
                     [&](auto mark) { return Rest().starts_with(mark); });
}

void Scanner::SkipSpace() {
  for (;;) {
    while (Peek() == ' ') ++at_;
    if (absl::ascii_isalnum(Peek()) || Peek() == '-' || Peek() == ',') return;
    const std::size_t space = SpaceLength(Rest());
    if (space == 0 && !TakeOne(kFiller)) return;
    at_ += space;
  }
}

bool Scanner::Digits(Spellings digits, std::int64_t& value) {
  const std::size_t start = at_;
  for (value = 0; const auto digit = TakeOne(digits);) {
    value = std::min<std::int64_t>(10 * value + *digit, 1'000'000'000);
  }
  return at_ > start || Expected("a number");
}

bool Scanner::AtInteger() const {
  return absl::ascii_isdigit(Peek()) || Peek() == '+' || AtOne(kMinus);
}

bool Scanner::Integer(std::int64_t& value) {
  SkipSpace();
  const bool negative = !Take("+") && TakeOne(kMinus);
  SkipSpace();
  if (!Digits(kDigits, value)) return false;
  if (negative) value = -value;
  return true;
}

bool Scanner::BracketedInteger(std::int64_t& value) {
  SkipSpace();
  const auto bracket = TakeOne({"(", "[", "{"});
  return Integer(value) &&
         (!bracket || Need(std::string_view(")]}").substr(*bracket, 1)));
}

bool Scanner::AtIndex() const {
  if (Peek() == '[' || Peek() == '(') {
    return Rest().size() > 1 && absl::ascii_isdigit(Rest()[1]);
  }
  return absl::ascii_isdigit(Peek()) || Peek() == '_' || AtOne(kLowDigits);
}

bool Scanner::Index(std::int64_t& value) {
  if (!absl::ascii_isascii(Peek())) return Digits(kLowDigits, value);
  Take("_");
  return BracketedInteger(value);
}

bool Scanner::Exponent(std::optional<std::int64_t>& power) {
  const std::size_t start = at_;
  SkipSpace();
  if (Take("^") || Take("**")) return BracketedInteger(power.emplace());
  const bool negative = Take("⁻");
  const bool raised = negative || Take("⁺") ||
                      (!absl::ascii_isascii(Peek()) && AtOne(kHighDigits));
  if (!raised) {
    at_ = start;
    return true;
  }
  if (!Digits(kHighDigits, power.emplace())) return false;
  if (negative) power = -*power;
  return true;
}

bool Scanner::Need(std::string_view spelling) {
  SkipSpace();
  return Take(spelling) || Expected(absl::StrFormat("'%s'", spelling));
}

bool Scanner::Expected(std::string_view what) {
  return Fail(at_, absl::StrFormat("expected %s, not %s", what,
                                   DescribeCharacter(Rest())));
}

bool Scanner::Fail(std::size_t offset, std::string message) {
  error_offset_ = offset;
  error_ = std::move(message);
  return false;
}

}  // namespace torc::braid
