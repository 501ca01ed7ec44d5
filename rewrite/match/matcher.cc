#include "rewrite/match/matcher.h"

#include <utility>

#include "rewrite/match/binding.h"

namespace torc {

bool Matcher::EachRedex(WordView word, Shape shape,
                        absl::FunctionRef<bool(const Redex&)> visit) {
  if (automaton_.IsFull()) automaton_.Forget();
  const std::size_t size = word.size();
  WordView text = word;
  Automaton::State state = Automaton::kStart;
  if (shape == Shape::kCycle) {
    text = twice_.assign(word).append(word);
    for (std::size_t i = size; i-- > 0;) {
      state = automaton_.Before(word[i], state);
    }
  }
  states_.resize(size + 1);
  states_[size] = state;
  for (std::size_t i = size; i-- > 0;) {
    states_[i] = state = automaton_.Before(word[i], state);
  }

  const std::size_t starts =
      shape == Shape::kCycle && size > 0 ? size : size + 1;
  Redex redex;
  for (redex.start = 0; redex.start < starts; ++redex.start) {
    for (const RuleId id : automaton_.Rules(states_[redex.start])) {
      const Rule& rule = system_->rule(id);
      if (rule.global && shape == Shape::kString && redex.start > 0) continue;
      redex.rule = id;
      const WordView from = text.substr(redex.start, size);
      if (Binder(rule, from, redex).Each([&] { return visit(redex); })) {
        return true;
      }
    }
  }
  return false;
}

std::vector<Redex> Matcher::Redexes(WordView word, Shape shape) {
  std::vector<Redex> redexes;
  EachRedex(word, shape, [&](const Redex& redex) {
    redexes.push_back(redex);
    return false;
  });
  return redexes;
}

bool Matcher::IsReducible(WordView word, Shape shape) {
  return EachRedex(word, shape, [](const Redex&) { return true; });
}

const Counters& ApplyInto(const System& system, const Redex& redex,
                          WordView word, Word& out) {
  const Rule& rule = system.rule(redex.rule);
  const std::size_t length = Length(rule.left, redex);
  Word turned;
  if (redex.start + length > word.size()) {
    turned = Rotate(word, redex.start);
    word = turned;
    out.clear();
  } else {
    out.assign(word.substr(0, redex.start));
    word.remove_prefix(redex.start);
  }
  const Counters& change = Rewrite(rule, redex, word, out);
  out.append(word.substr(length));
  return change;
}

void Apply(const System& system, const Redex& redex, Word& word,
           Counters& counters) {
  Word next;
  Add(ApplyInto(system, redex, word, next), counters);
  word = std::move(next);
}

}  // namespace torc
