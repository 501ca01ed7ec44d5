#include "rulesets/braid/commands/reply.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_format.h"
#include "absl/strings/str_join.h"
#include "rulesets/plugin/command.h"

namespace torc::braid {
namespace {

// The descending cycles of a factor in bands, with strands counted from 1.
std::vector<std::vector<int>> Blocks(const Permutation& table) {
  std::vector<std::vector<int>> blocks;
  for (int top = static_cast<int>(table.size()); top-- > 0;) {
    if (table[top] >= top) continue;
    std::vector<int>& block = blocks.emplace_back();
    for (int i = table[top]; i != top; i = table[i]) block.push_back(i + 1);
    block.push_back(top + 1);
    std::reverse(block.begin(), block.end());
  }
  return blocks;
}

void AppendArray(std::span<const int> values, std::string& out) {
  out += '[';
  for (const int value : values) absl::StrAppend(&out, value, ",");
  if (!values.empty()) out.pop_back();
  out += ']';
}

}  // namespace

void Reply::Comma() {
  if (out_.back() != '{' && out_.back() != '[') out_ += ',';
}

void Reply::Name(std::string_view name) {
  if (!style_.json) return;
  Comma();
  out_.append("\"").append(name).append("\":");
}

template <typename Items, typename AppendItem>
void Reply::AppendList(const Items& items, AppendItem append) {
  if (style_.json) out_ += '[';
  for (const auto& item : items) {
    if (style_.json) Comma();
    Say("\n  ");
    append(item);
  }
  if (style_.json) out_ += ']';
}

Reply& Reply::Say(std::string_view text) {
  if (!style_.json) out_ += text;
  return *this;
}

Reply& Reply::Flag(std::string_view name, bool value) {
  Name(name);
  if (style_.json) out_ += value ? "true" : "false";
  return *this;
}

Reply& Reply::Null(std::string_view name) {
  Name(name);
  if (style_.json) out_ += "null";
  return *this;
}

Reply& Reply::Stopped(Stop stop) {
  return style_.json ? Text("stopped_by", torc::Name(stop)) : *this;
}

Reply& Reply::Number(std::string_view name, std::int64_t value) {
  Name(name);
  absl::StrAppend(&out_, value);
  return *this;
}

Reply& Reply::Text(std::string_view name, std::string_view value) {
  if (!style_.json) return Say(value);
  Name(name);
  out_ += '"';
  for (const char byte : value) {
    if (static_cast<unsigned char>(byte) < ' ') {
      absl::StrAppendFormat(&out_, "\\u%04x", byte);
      continue;
    }
    if (byte == '"' || byte == '\\') out_ += '\\';
    out_ += byte;
  }
  out_ += '"';
  return *this;
}

Reply& Reply::Numbers(std::string_view name, std::span<const int> values) {
  Name(name);
  AppendArray(values, out_);
  return *this;
}

void Reply::AppendWord(BraidWordView word) {
  const std::size_t before = out_.size();
  if (style_.json) {
    AppendArray(word, out_);
  } else {
    PrintBraid(word, strands_, style_.notation, out_);
  }
  meter_.Keep(2 * (out_.size() - before));
  meter_.Spend(word.size());
}

Reply& Reply::Word(std::string_view name, BraidWordView word) {
  Name(name);
  AppendWord(word);
  return *this;
}

void Reply::AppendFactor(const Structure& structure, FactorView factor) {
  complete_ = !meter_.spent();
  if (!complete_) return;
  letters_.clear();
  if (style_.permutations) {
    for (const Strand end : structure.ToPermutation(factor)) {
      letters_.push_back(end + 1);
    }
    if (style_.json) return AppendWord(letters_);
    absl::StrAppend(&out_, "<", absl::StrJoin(letters_, " "), ">");
    return;
  }
  Say("(");
  if (structure.is_artin() || style_.json ||
      style_.notation == Notation::kSage) {
    structure.Spell(factor, letters_);
    AppendWord(letters_);
  } else {
    for (const auto& block : Blocks(structure.ToPermutation(factor))) {
      for (std::size_t i = 1; i < block.size(); ++i) {
        absl::StrAppend(&out_, out_.back() == '(' ? "a[" : " a[", block[i - 1],
                        ",", block[i], "]");
      }
    }
  }
  Say(")");
}

void Reply::JsonForm(const Braid& x, std::span<const Factor> factors) {
  const Structure& structure = x.structure();
  Number("inf", x.inf());
  Name(style_.permutations ? "permutations" : "factors");
  AppendList(factors, [&](const Factor& f) { AppendFactor(structure, f); });
  if (structure.is_artin()) return;
  Name("blocks");
  AppendList(factors, [&](const Factor& factor) {
    AppendList(Blocks(structure.ToPermutation(factor)),
               [&](const auto& block) { AppendArray(block, out_); });
  });
}

Reply& Reply::Form(const Braid& x, Side side) {
  const Structure& structure = x.structure();
  std::vector<Factor> factors;
  if (side == Side::kRight) factors = RightFactors(x);
  factors.reserve(x.length());
  while (factors.size() < x.length()) {
    factors.push_back(x.FactorAt(factors.size()));
  }
  if (style_.json) {
    JsonForm(x, factors);
    return *this;
  }
  if (x.IsIdentity()) AppendWord({});
  const bool sage = style_.notation == Notation::kSage;
  const std::size_t start = out_.size();
  const auto separate = [&] {
    if (out_.size() > start) out_ += sage ? '*' : ' ';
  };
  const auto append_power = [&] {
    if (x.inf() == 0) return;
    separate();
    if (sage) {
      AppendFactor(structure, structure.delta());
    } else {
      out_ += structure.is_artin() ? "Delta" : "delta";
    }
    if (x.inf() != 1) absl::StrAppend(&out_, "^", x.inf());
  };
  if (side == Side::kLeft) append_power();
  for (const Factor& factor : factors) {
    separate();
    AppendFactor(structure, factor);
  }
  if (side == Side::kRight) append_power();
  return *this;
}

Reply& Reply::Words(std::string_view name, std::span<const BraidWord> words) {
  Name(name);
  AppendList(words, [&](const BraidWord& word) { AppendWord(word); });
  return *this;
}

Reply& Reply::Forms(std::string_view name, std::span<const Braid> braids) {
  Name(name);
  AppendList(braids, [&](const Braid& x) {
    if (style_.json) out_ += '{';
    Form(x);
    if (style_.json) out_ += '}';
  });
  return *this;
}

std::string Reply::Finish() && {
  out_ += style_.json ? "}\n" : "\n";
  return std::move(out_);
}

}  // namespace torc::braid
