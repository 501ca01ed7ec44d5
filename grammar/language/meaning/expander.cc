#include "grammar/language/meaning/expander.h"

#include <algorithm>
#include <utility>

#include "absl/strings/str_join.h"
#include "grammar/language/syntax/scanner.h"
#include "grammar/text/limits.h"
#include "grammar/text/spelling.h"

namespace torc::syntax {

std::string WithIndices(std::string_view stem,
                        std::span<const std::int64_t> indices) {
  return std::string(stem) + absl::StrJoin(indices, "_");
}

std::string Mention::FullName() const {
  for (const std::int64_t index : indices) {
    if (index >= 0) continue;
    throw InputError(place, "expected an index of at least 0, but it is %d",
                     index);
  }
  return WithIndices(name, indices);
}

Symbol Vocabulary::Shift(Symbol /*symbol*/, std::int64_t /*by*/, Place place) {
  throw InputError(place,
                   "expected no shift here; it acts on declared letters");
}

Expander::Expander(std::span<const LetStatement> lets, Scope& scope)
    : lets_(lets), usable_lets_(lets.size()), scope_(scope) {
  for (std::size_t i = 0; i < lets.size(); ++i) {
    const Name& name = lets[i].name;
    if (!let_numbers_.emplace(name.text, i).second) {
      throw InputError(name.place,
                       "expected a new name, but there is already a let '%s'",
                       name.text);
    }
  }
}

Symbols Expander::Expand(const Product& word, Vocabulary& vocabulary) {
  vocabulary_ = &vocabulary;
  Symbols symbols;
  AppendProduct(word, symbols);
  return symbols;
}

void Expander::AppendProduct(const Product& word, Symbols& out) {
  for (const Factor& factor : word.factors) {
    const Compound* compound = factor.compound.get();
    if (compound == nullptr) {
      ForEachPlainFactor(factor, [&](const PlainFactor& plain) {
        const std::size_t from =
            AppendName({plain.place, plain.name, {}, plain.quoted}, out);
        Raise(from, plain.exponent, plain.place, out);
      });
      continue;
    }
    if (compound->kind == Compound::Kind::kDigits &&
        (word.factors.size() > 1 || compound->exponent) &&
        compound->name.text == "1" && vocabulary_->HasLetter("1")) {
      throw InputError(
          factor.place,
          "1 is the empty word; expected \"1\" in quotes for the letter");
    }
    const std::size_t from = AppendCompound(*compound, factor.place, out);
    if (compound->exponent) {
      Raise(from, scope_.Evaluate(*compound->exponent), factor.place, out);
    }
  }
}

std::size_t Expander::AppendCompound(const Compound& compound, Place place,
                                     Symbols& out) {
  const std::size_t from = out.size();
  const std::string& name = compound.name.text;
  scope_.limits().Steps(1, place);
  switch (compound.kind) {
    case Compound::Kind::kName: {
      if (compound.indices.empty()) {
        return AppendName({place, name, {}, compound.name.quoted}, out);
      }
      std::vector<std::int64_t> indices;
      AppendIndexed(compound, indices, out);
      break;
    }
    case Compound::Kind::kDigits:
      if (name == "1") break;
      throw InputError(place,
                       "expected a letter, but found a number; a letter of "
                       "that name is written in quotes, as \"" +
                           name + "\"");
    case Compound::Kind::kCall:
      AppendLet({place, name, scope_.Evaluate(compound.arguments)}, out);
      break;
    case Compound::Kind::kShift: {
      scope_.Nest(place, [&] { AppendProduct(compound.body, out); });
      const std::int64_t by = scope_.Evaluate(compound.arguments.front());
      scope_.limits().Steps(out.size() - from, place);
      for (Symbol& symbol : std::span(out).subspan(from)) {
        symbol = vocabulary_->Shift(symbol, by, place);
      }
      break;
    }
    case Compound::Kind::kGroup:
      scope_.Nest(place, [&] {
        scope_.ForEach(compound.loops,
                       [&] { AppendProduct(compound.body, out); });
      });
      break;
    case Compound::Kind::kList:
      AppendList(compound, place, out);
      break;
  }
  return from;
}

std::size_t Expander::AppendName(const Mention& mention, Symbols& out) {
  scope_.limits().Steps(3 + mention.name.size() / 8, mention.place);
  std::size_t from = out.size();
  if (mention.indices.empty() && let_numbers_.contains(mention.name)) {
    AppendLet(mention, out);
  } else {
    from = vocabulary_->Append(mention, out);
  }
  if (out.size() > limits::kWordLength) throw WordTooLong(mention.place);
  return from;
}

void Expander::AppendIndexed(const Compound& compound,
                             std::vector<std::int64_t>& indices, Symbols& out) {
  const Name& name = compound.name;
  if (indices.size() == compound.indices.size()) {
    scope_.limits().Steps(indices.size(), name.place);
    AppendName({name.place, name.text, indices, name.quoted}, out);
    return;
  }
  scope_.Nest(name.place, [&] {
    scope_.ForEach(compound.indices[indices.size()], [&](std::int64_t index) {
      indices.push_back(index);
      AppendIndexed(compound, indices, out);
      indices.pop_back();
    });
  });
}

void Expander::AppendList(const Compound& list, Place place, Symbols& out) {
  if (!vocabulary_->HasLists()) {
    throw InputError(place,
                     "expected a word in these brackets; a list of numbers is "
                     "only for the right side of 'means', and a letter that is "
                     "a number is written in quotes");
  }
  std::vector<std::int64_t> entries;
  for (const Range& range : list.indices) {
    scope_.ForEach(range, [&](std::int64_t entry) {
      scope_.limits().Steps(4, place);
      entries.push_back(entry);
    });
  }
  AppendName({place, "", entries}, out);
}

void Expander::AppendLet(const Mention& call, Symbols& out) {
  const std::string name(call.name);
  const auto found = let_numbers_.find(call.name);
  if (found == let_numbers_.end()) {
    std::vector<std::string> known = {"shift"};
    for (const LetStatement& let : lets_) known.push_back(let.name.text);
    throw InputError(call.place, "expected a let before the arguments, but '" +
                                     name + "' is none" +
                                     DidYouMean(name, known));
  }
  if (found->second >= usable_lets_) {
    throw InputError(call.place, "expected only earlier lets in a let, but '" +
                                     name + "' is not one");
  }
  const LetStatement& let = lets_[found->second];
  if (let.parameters.size() != call.indices.size()) {
    throw InputError(
        call.place,

        "expected %d argument%s for '%s', but found %d%s",
        let.parameters.size(), let.parameters.size() == 1 ? "" : "s", name,
        call.indices.size(),
        call.indices.empty() ? "; a let must stand before its first use" : "");
  }
  const std::size_t usable = std::exchange(usable_lets_, found->second);
  scope_.Nest(call.place, [&] {
    scope_.Call(let.parameters, call.indices,
                [&] { AppendProduct(let.body, out); });
  });
  usable_lets_ = usable;
}

void Expander::Raise(std::size_t from, std::int64_t exponent, Place place,
                     Symbols& out) {
  const std::size_t length = out.size() - from;
  if (exponent == 1 || length == 0) return;
  const auto most =
      static_cast<std::int64_t>((limits::kWordLength - from) / length);
  if (exponent > most || exponent < -most) throw WordTooLong(place);
  if (exponent < 0) {
    scope_.limits().Steps(length / 4, place);
    std::reverse(out.begin() + from, out.end());
    for (Symbol& symbol : std::span(out).subspan(from)) {
      symbol = vocabulary_->Invert(symbol, place);
    }
    exponent = -exponent;
  }
  const std::size_t total = length * exponent;
  scope_.limits().Steps(total / 8, place);
  out.resize(from + total);
  for (std::size_t done = length; done < total; done *= 2) {
    std::copy_n(out.begin() + from, std::min(done, total - done),
                out.begin() + from + done);
  }
}

}  // namespace torc::syntax
