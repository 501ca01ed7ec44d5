#include "tests/verifier/provers/confluence/brute_force.h"

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "tests/rules/rules.h"
#include "tests/support/small_words.h"
#include "verifier/kernel/core/naive.h"

namespace torc::testing {
namespace {

class BruteGraph {
 public:
  BruteGraph(const System& system, Shape shape)
      : system_(system), shape_(shape) {}

  // Says whether `found` holds all the descendants.
  bool Explore(const Word& word, std::size_t most, std::size_t longest,
               std::set<Word>& found) {
    std::vector<Word> queue = {Canonical(word, shape_)};
    found = {queue[0]};
    bool whole = true;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      if (i == most) return false;
      if (queue[i].size() > longest) {
        whole = false;
        continue;
      }
      for (const Word& next : Reducts(queue[i])) {
        if (found.insert(next).second) queue.push_back(next);
      }
    }
    return whole;
  }

  const std::set<Word>& Reducts(const Word& word) {
    const auto [entry, fresh] = reducts_.try_emplace(word);
    if (!fresh) return entry->second;
    for (const Redex& redex : naive::Redexes(system_, word, shape_)) {
      const auto next =
          naive::Step(system_, naive::Start(system_, word), shape_, redex);
      entry->second.insert(Canonical(next.value().word, shape_));
    }
    return entry->second;
  }

 private:
  const System& system_;
  Shape shape_;
  std::map<Word, std::set<Word>> reducts_;
};

}  // namespace

System RandomPlainRules(std::mt19937& random) {
  const std::size_t letters = 2 + random() % 2;
  const bool may_grow = random() % 2 == 0;
  System system = PlainSystem(letters, {});
  for (std::size_t rules = 1 + random() % 4; rules > 0; --rules) {
    const std::size_t left = 1 + random() % 3;
    const std::size_t right =
        may_grow ? random() % 4 : left - std::min(left, random() % 5 / 3);
    const Word from = RandomWord(letters, left, random);
    system.AddPlainRule(from, RandomWord(letters, right, random));
  }
  return system;
}

System RandomSchemas(std::mt19937& random) {
  const auto letters = [&](std::size_t least, std::size_t most) {
    const std::size_t length = least + random() % (most - least + 1);
    return " " + Text(RandomWord(2, length, random)) + " ";
  };
  std::string text = "letters a b\n";
  for (std::size_t rules = 1 + random() % 2; rules > 0; --rules) {
    text += random() % 6 == 0 ? "global rule" : "rule";
    const bool variable = random() % 3 != 0;
    if (variable)
      text += random() % 2 == 0 ? " for X over a:" : " for X over a b:";
    text += letters(1, 2);
    if (variable) text += "X" + letters(1, 1);
    std::string right = letters(0, 1);
    if (variable && random() % 4 != 0) right += "X";
    right += letters(0, 1);
    text += "->" + (right.find_first_not_of(' ') < right.size() ? right : " 1");

    text += "\n";
  }
  return SystemOf(text);
}

std::optional<Word> BruteFork(const System& system, Shape shape,
                              std::size_t length) {
  BruteGraph graph(system, shape);
  // The least word of each finite set that no step leaves and that holds no
  // smaller one; and then the one such word that each other word reaches.
  std::map<Word, Word> sink_of;
  const std::vector<Word> words = AllWords(system.alphabet.size(), length);
  for (const Word& word : words) {
    std::set<Word> below;
    if (word != Canonical(word, shape) || sink_of.contains(word) ||
        !graph.Explore(word, 12, length, below)) {
      continue;
    }
    if (std::ranges::all_of(below, [&](const Word& other) {
          std::set<Word> again;
          return graph.Explore(other, 12, length, again) && again == below;
        })) {
      for (const Word& other : below) sink_of[other] = *below.begin();
    }
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (const Word& word : words) {
      if (word != Canonical(word, shape)) continue;
      for (const Word& next : graph.Reducts(word)) {
        const auto sink = sink_of.find(next);
        if (sink == sink_of.end()) continue;
        const auto [own, fresh] = sink_of.emplace(word, sink->second);
        if (own->second != sink->second) return word;
        changed = changed || fresh;
      }
    }
  }
  return std::nullopt;
}

std::set<Word> BruteDescendants(const System& system, Shape shape,
                                const Word& word) {
  std::set<Word> found;
  BruteGraph(system, shape).Explore(word, 100, word.size() + 5, found);
  return found;
}

}  // namespace torc::testing
