#include "rulesets/braid/oracle/notation.h"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <utility>

#include "absl/strings/ascii.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "grammar/text/limits.h"
#include "rulesets/braid/garside/structure.h"
#include "rulesets/braid/oracle/scanner.h"

namespace torc::braid {
namespace {

const Spellings kTimes = {"*", "·", "⋅", "∙", "×", "\\cdot", "\\times"};
const Spellings kSigma = {"\\sigma", "sigma", "σ", "𝜎"};
const Spellings kHalfTwist = {"\\Delta", "Delta", "Δ", "∆"};
const Spellings kDescent = {"\\delta", "delta", "δ"};
const Spellings kIdentity = {"\\varepsilon", "\\epsilon", "ε", "ϵ"};
const Spellings kOpening = {"(", "[", "{", "\\{", "\"", "“"};
const Spellings kClosing = {")", "]", "}", "\\}", "\"", "”"};

// Each method returns false once it has recorded an error.
class BraidParser : Scanner {
 public:
  BraidParser(std::string_view text, Notation notation)
      : Scanner(text), sage_(notation == Notation::kSage) {}

  ParsedBraid Parse(std::optional<int> strands) && {
    result_.strands = strands.value_or(0);
    SkipSpace();
    if (Rest().starts_with("BR[")) {
      Mathematica();
    } else if (!strands) {
      Fail(0, "the number of strands is not known; give it with -n");
    } else if (!sage_ || !AtLoneOne()) {
      Sequence("", 0);
    }
    result_.error = error();
    result_.offset = error_offset();
    return std::move(result_);
  }

 private:
  enum class Kind { kNone, kNumber, kLetter, kName };

  // A power of a name, with the space or `*` after it.
  struct Item {
    std::string_view text;
    std::int32_t letter = 0;  // 0 if the text is anything else.
    std::size_t times = 0;
    std::size_t made = 0;
  };

  bool AtLoneOne() {
    const std::size_t start = at_;
    if (!Take("1")) return false;
    SkipSpace();
    return std::exchange(at_, start) == text_.size();
  }

  bool Fits(std::size_t start, std::int64_t length) {
    // Powers can also throw letters away, so all that are made count too.
    made_ += std::abs(length - std::ssize(result_.word));
    const bool too_long =
        static_cast<std::size_t>(length) > limits::kWordLength;
    return (!too_long && made_ <= limits::kTotalLetters) ||
           PastLimit(start, too_long);
  }
  bool PastLimit(std::size_t start, bool too_long) {
    return Fail(
        start, too_long ? absl::StrFormat("longer than the limit of %d letters",
                                          limits::kWordLength)
                        : absl::StrFormat("its powers make more than the "
                                          "limit of %d letters",
                                          limits::kTotalLetters));
  }
  // Raises the letters from `first` on to a power.
  bool Raise(std::size_t start, std::size_t first, std::int64_t power) {
    BraidWord& word = result_.word;
    const std::size_t size = word.size() - first;
    if (!Fits(start, first + size * std::abs(power))) return false;
    if (power < 0) {
      std::reverse(word.begin() + first, word.end());
      for (std::size_t i = first; i < word.size(); ++i) word[i] = -word[i];
    }
    word.resize(first + size * std::abs(power));
    for (std::size_t i = first + size; i < word.size(); ++i) {
      word[i] = word[i - size];
    }
    return true;
  }

  // The text from `start` to here stands for sigma_index, or its inverse.
  bool Generator(Kind kind, std::size_t start, std::int64_t index,
                 bool inverse) {
    if ((kind_ != Kind::kNone && kind_ != kind) || index <= 0 ||
        index >= result_.strands) {
      return Fail(start, WhyNoGenerator(kind, start, index));
    }
    kind_ = kind;
    result_.word.push_back(static_cast<std::int32_t>(inverse ? -index : index));
    return true;
  }

  std::string WhyNoGenerator(Kind kind, std::size_t start,
                             std::int64_t index) const {
    const auto typed =
        text_.substr(start, std::min<std::size_t>(at_ - start, 24));
    if (kind_ != Kind::kNone && kind_ != kind) {
      return absl::StrFormat(
          "'%s' is in another notation than the letters before it; keep to "
          "one of 1 -2, aB and s1 s2^-1",
          typed);
    }
    const bool named_s = kind == Kind::kName && typed.starts_with('s') &&
                         !typed.starts_with("sigma");
    if (index == 0) {
      return absl::StrFormat(
          "there is no generator '%s': %s", typed,
          named_s ? "they count from s1; for Sage's, from s0, use "
                    "--notation sage"
                  : "they count from 1, and the identity is []");
    }
    const int n = result_.strands;
    std::string last = absl::StrCat(n - (named_s && sage_ ? 2 : 1));
    if (kind == Kind::kName) last.insert(0, named_s ? "s" : "sigma");
    if (kind == Kind::kLetter) last.assign(1, static_cast<char>('a' + n - 2));
    return absl::StrFormat(
        "'%s' is outside B_%d, %s", typed, n,
        n == 1 ? "which has no generators" : "whose generators end at " + last);
  }

  bool Number(std::size_t start) {
    std::int64_t value = 0;
    if (!Integer(value)) return false;
    if (sage_ && lists_ == 0) {
      return Fail(start, "with --notation sage, numbers go in a list: [1,-2]");
    }
    return Generator(Kind::kNumber, start, std::abs(value), value < 0);
  }

  // After `s` or a sigma, whose indices count from `first`. LaTeX may put the
  // power before the index.
  bool Name(std::size_t start, int first, std::optional<std::int64_t>& power) {
    if (!Exponent(power)) return false;
    std::int64_t index = first;
    SkipSpace();
    if (!AtIndex()) {
      // Sage calls the only generator of B_2 s.
      if (!sage_ || result_.strands != 2) return Expected("an index, as in s1");
    } else if (!Index(index)) {
      return false;
    }
    return Generator(Kind::kName, start, index < 0 ? index : index + 1 - first,
                     false);
  }

  // After `a`: [t,s] or _{t,s}.
  bool Band(std::size_t start) {
    const std::string_view closing = Take("_{") ? "}" : "]";
    if (closing == "]") ++at_;
    std::int64_t t = 0;
    std::int64_t s = 0;
    if (!Integer(t) || !Need(",") || !Integer(s) || !Need(closing))
      return false;
    if (t < s) std::swap(t, s);
    if (s < 1 || s == t || t > result_.strands) {
      return Fail(start,
                  absl::StrFormat("a band joins two of the strands 1 to %d",
                                  result_.strands));
    }
    BraidWord& word = result_.word;
    for (auto i = t - 1; i >= s; --i) word.push_back(static_cast<int>(i));
    for (auto i = s + 1; i < t; ++i) word.push_back(static_cast<int>(-i));
    return true;
  }

  bool Letter(std::size_t start, std::optional<std::int64_t>& power) {
    const char letter = text_[at_++];
    if (letter == 'a' && (At("[") || At("_{"))) return Band(start);
    if (letter == 's' && (sage_ || AtIndex()))
      return Name(start, sage_ ? 0 : 1, power);
    if (AtIndex() || sage_) {
      const std::size_t end = at_;
      while (absl::ascii_isdigit(Peek())) ++at_;
      return Fail(start, absl::StrFormat(
                             "unknown generator '%s'; did you mean 's%s'?",
                             text_.substr(start, at_ - start),
                             at_ > end ? text_.substr(end, at_ - end) : "1"));
    }
    return Generator(Kind::kLetter, start,
                     absl::ascii_tolower(letter) - 'a' + 1,
                     absl::ascii_isupper(letter));
  }

  bool Group(std::size_t start, std::size_t bracket, bool list,
             std::size_t depth) {
    if (depth == limits::kNesting) {
      return Fail(start, absl::StrFormat("nested deeper than the limit of %d",
                                         limits::kNesting));
    }
    const std::string_view closing = kClosing.begin()[bracket];
    const int lists = lists_;
    if (list || closing.ends_with('}')) ++lists_;
    if (!Sequence(closing, depth + 1)) return false;
    lists_ = lists;
    return true;
  }

  bool Base(std::size_t depth, std::optional<std::int64_t>& power) {
    const std::size_t start = at_;
    if (absl::ascii_isalpha(Peek()) && !At("sigma") && !At("Delta") &&
        !At("delta")) {
      return Letter(start, power);
    }
    if (AtInteger()) return Number(start);
    const bool list = AtList();
    if (const auto bracket = TakeOne(kOpening)) {
      return Group(start, *bracket, list, depth);
    }
    if (TakeOne(kSigma)) return Name(start, 1, power);
    if (TakeOne(kHalfTwist)) {
      const Structure& artin = Structure::Artin(result_.strands);
      artin.Spell(artin.delta(), result_.word);
      return true;
    }
    if (TakeOne(kDescent)) {
      for (int i = result_.strands - 1; i > 0; --i) result_.word.push_back(i);
      return true;
    }
    if (TakeOne(kIdentity)) return true;
    return Expected("a generator, such as 1, -2, s1 or a");
  }

  bool Term(std::size_t depth) {
    const std::size_t start = at_;
    const std::size_t first = result_.word.size();
    std::optional<std::int64_t> power;
    if (!Base(depth, power) || (!power && !Exponent(power))) return false;
    if (!power) return Fits(start, std::ssize(result_.word));
    made_ += result_.word.size() - first;
    return Raise(start, first, *power);
  }

  // Goes quickly through `1 -2 ` or `1,-2,`, as long words mostly come, and
  // leaves the last number and all that is wrong to Term.
  void PlainNumbers() {
    if (kind_ != Kind::kNumber || (sage_ && lists_ == 0)) return;
    const char* const end = text_.data() + text_.size();
    while (result_.word.size() < limits::kWordLength) {
      std::int32_t letter = 0;
      const char* gap = std::from_chars(text_.data() + at_, end, letter).ptr;
      if (letter == 0 || letter >= result_.strands ||
          letter <= -result_.strands || end - gap < 2 ||
          (gap[0] != ' ' && gap[0] != ',') ||
          (gap[1] != '-' && !absl::ascii_isdigit(gap[1]))) {
        return;
      }
      result_.word.push_back(letter);
      at_ = gap + 1 - text_.data();
    }
  }

  Item ReadItem(std::string_view text) const {
    BraidParser alone(text, sage_ ? Notation::kSage : Notation::kStandard);
    alone.result_.strands = result_.strands;
    const BraidWord& word = alone.result_.word;
    if (!alone.Term(0) || alone.kind_ != Kind::kName) return {text};
    alone.SkipSpace();
    alone.TakeOne(kTimes);
    alone.SkipSpace();
    if (word.empty() || !alone.Rest().empty()) return {text};
    return {text, word.front(), word.size(), alone.made_};
  }

  // The same as PlainNumbers for `s1 s2^-1 ` or `σ₁σ₂⁻¹`. An item ends where
  // the next name starts, and one that comes again is not read again.
  void PlainNames() {
    constexpr std::size_t kLongestItem = 32;
    constexpr std::size_t kWorthwhile = 256;
    constexpr std::size_t kRemembered = 1024;
    if (kind_ != Kind::kName || Rest().size() < kWorthwhile) return;
    const std::string_view name = At("s") ? "s" : At("σ") ? "σ" : "\\sigma";
    if (!At(name)) return;
    items_.resize(kRemembered);
    BraidWord& word = result_.word;
    while (Rest().size() >= kWorthwhile) {
      const std::string_view rest = Rest();
      std::size_t length = 1;
      std::size_t hash = 0;
      while (length < kLongestItem && rest[length] != name.front())
        hash = 31 * hash + rest[length++];
      if (!std::ranges::equal(rest.substr(length, name.size()), name,
                              std::equal_to<>())) {
        return;
      }
      const std::string_view text = rest.substr(0, length);
      Item& item = items_[hash % kRemembered];
      if (!std::ranges::equal(item.text, text, std::equal_to<>()))
        item = ReadItem(text);
      if (item.letter == 0 || word.size() + item.times > limits::kWordLength ||
          made_ + item.made > limits::kTotalLetters) {
        return;
      }
      for (std::size_t i = 0; i < item.times; ++i) word.push_back(item.letter);
      made_ += item.made;
      at_ += length;
    }
  }

  // Terms, up to `closing` or, if that is empty, to the end.
  bool Sequence(std::string_view closing, std::size_t depth) {
    bool after_term = false;
    bool after_list = false;
    bool after_times = false;
    for (;;) {
      SkipSpace();
      const bool ends = closing.empty() ? at_ == text_.size() : At(closing);
      if (ends && !after_times) break;
      if (at_ == text_.size() && !ends) return Need(closing);
      if (after_term && (Peek() == ',' || Peek() == ';')) {
        const std::size_t comma = at_++;
        SkipSpace();
        if (after_list && AtList()) {
          return Fail(comma, "this is a list of braids; give one at a time");
        }
        if (closing == "]" && kind_ != Kind::kNumber && Peek() != '"') {
          return Fail(comma,
                      "a list in [ ] holds numbers; write out a commutator");
        }
        after_term = false;
      } else if (after_term && !absl::ascii_isalnum(Peek()) &&
                 (TakeOne(kTimes) || (kind_ != Kind::kNumber && Take(".")))) {
        after_term = false;
        after_times = true;
      } else {
        PlainNumbers();
        PlainNames();
        after_list = AtList();
        if (!Term(depth)) return false;
        after_term = true;
        after_times = false;
      }
    }
    at_ += closing.size();
    return true;
  }

  // BR[n, word], of the Knot Atlas.
  bool Mathematica() {
    at_ += 3;
    SkipSpace();
    const std::size_t start = at_;
    std::int64_t n = 0;
    if (!Integer(n)) return false;
    if (n < 1 || n > kMaxStrands) {
      return Fail(start,
                  absl::StrFormat("expected 1 to %d strands", kMaxStrands));
    }
    const int given = std::exchange(result_.strands, static_cast<int>(n));
    if (given != 0 && n != given) {
      return Fail(start, absl::StrFormat("this braid is in B_%d, not in B_%d",
                                         n, given));
    }
    if (!Need(",") || !Sequence("]", 0)) return false;
    SkipSpace();
    return at_ == text_.size() || Expected("the end");
  }

  bool sage_;
  Kind kind_ = Kind::kNone;
  int lists_ = 0;  // Lists and tuples that are open.
  std::size_t made_ = 0;
  std::vector<Item> items_;
  ParsedBraid result_;
};

}  // namespace

ParsedBraid ParseBraid(std::string_view text, std::optional<int> strands,
                       Notation notation) {
  return BraidParser(text.substr(0, text.find('#')), notation).Parse(strands);
}

void PrintBraid(BraidWordView word, int strands, Notation notation,
                std::string& out) {
  const bool sage = notation == Notation::kSage;
  if (word.empty()) out += sage ? "1" : "[]";
  for (std::size_t i = 0, run = 1; i < word.size(); i += run) {
    if (i > 0) out += sage ? '*' : ' ';
    if (!sage) {
      absl::StrAppend(&out, word[i]);
      continue;
    }
    for (run = 1; i + run < word.size() && word[i + run] == word[i];) ++run;
    out += 's';
    if (strands > 2) absl::StrAppend(&out, std::abs(word[i]) - 1);
    if (word[i] < 0 || run > 1) {
      absl::StrAppend(&out, word[i] < 0 ? "^-" : "^", run);
    }
  }
}

}  // namespace torc::braid
