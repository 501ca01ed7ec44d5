#include "rewrite/automata/operations.h"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>
#include <random>
#include <set>
#include <tuple>
#include <vector>

#include "doctest/doctest.h"
#include "rewrite/automata/count.h"
#include "tests/rewrite/automata/openfst.h"
#include "tests/support/effort.h"
#include "tests/support/small_words.h"

namespace torc::testing {
namespace {

// By the definition: follows each path, and enters no place twice.
bool HasAcceptingPath(const Nfa& automaton, WordView word) {
  std::set<std::pair<std::size_t, std::size_t>> seen;
  std::vector<std::pair<std::size_t, std::size_t>> open;
  open.reserve(automaton.initial.size());
  for (const std::size_t state : automaton.initial) open.emplace_back(state, 0);
  while (!open.empty()) {
    const auto [state, read] = open.back();
    open.pop_back();
    if (!seen.emplace(state, read).second) continue;
    if (read == word.size() &&
        std::ranges::count(automaton.accepting, state) > 0)
      return true;
    for (const auto& [from, letter, to] : automaton.edges) {
      if (from != state) continue;
      if (!letter) open.emplace_back(to, read);
      if (read < word.size() && letter == word[read])
        open.emplace_back(to, read + 1);
    }
  }
  return false;
}

Nfa RandomNfa(std::size_t states, std::size_t letters, std::mt19937& random) {
  Nfa automaton = {states, {}, {}, {}};
  for (std::size_t i = random() % 8 == 0 ? 0 : 1 + random() % 2; i > 0; --i)
    automaton.initial.push_back(random() % states);
  for (std::size_t i = 1 + random() % (1 + states / 3); i > 0; --i)
    automaton.accepting.push_back(random() % states);
  for (std::size_t i = states + random() % (states * letters + 1); i > 0; --i) {
    Nfa::Edge edge = {random() % states, random() % letters, random() % states};
    if (random() % 7 == 0) edge.letter.reset();
    automaton.edges.push_back(edge);
  }
  return automaton;
}

// Between torc's automata and the peer's.
template <typename To, typename From>
To Convert(const From& automaton) {
  To result = {automaton.states, automaton.initial, automaton.accepting, {}};
  for (const auto& [from, letter, to] : automaton.edges)
    result.edges.push_back({from, letter, to});
  return result;
}

openfst::Automaton Peer(const Nfa& nfa) {
  return Convert<openfst::Automaton>(nfa);
}
openfst::Automaton Peer(const Dfa& dfa) { return Peer(ToNfa(dfa)); }

Dfa MinimalOf(const Nfa& automaton, const LetterSet& letters) {
  Meter meter;
  return Minimise(Determinise(automaton, letters, meter).value(), meter)
      .value();
}

// By the definition: no word tells the two states apart. Follows both at once.
bool AreIndistinguishable(const Dfa& dfa, Dfa::State p, Dfa::State q) {
  std::set<std::pair<Dfa::State, Dfa::State>> seen;
  std::vector<std::pair<Dfa::State, Dfa::State>> open = {{p, q}};
  while (!open.empty()) {
    const auto [a, b] = open.back();
    open.pop_back();
    if (dfa.accepting(a) != dfa.accepting(b)) return false;
    if (!seen.emplace(a, b).second) continue;
    for (const Letter letter : dfa.letters().letters())
      open.emplace_back(dfa.Next(a, letter), dfa.Next(b, letter));
  }
  return true;
}

// Accepts the words over `letters` that have at most `longest` of them.
Dfa UpToLength(std::size_t longest, const LetterSet& letters) {
  std::vector<Dfa::State> table;
  for (Dfa::State length = 0; length <= longest; ++length) {
    table.insert(table.end(), letters.size(),
                 length < longest ? length + 1 : Dfa::kDead);
  }
  return {letters, table, std::vector<bool>(longest + 1, true)};
}

// Checks each operation on one automaton against all of `words`.
void CheckAlone(const Nfa& nfa, const LetterSet& letters,
                const std::vector<Word>& words) {
  Meter meter;
  const Dfa dfa = Determinise(nfa, letters, meter).value();
  const Dfa minimal = Minimise(dfa, meter).value();
  const Dfa others = Complement(dfa);
  const Nfa mirror = Reverse(nfa);
  std::optional<Word> least;
  const std::size_t longest = words.back().size();
  std::vector<int> by_length(longest + 1);
  std::vector<Word> long_members;
  for (const Word& word : words) {
    const bool member = HasAcceptingPath(nfa, word);
    if (member && (!least || CompareShortlex(word, *least) < 0)) least = word;
    by_length[word.size()] += member ? 1 : 0;
    if (member && word.size() >= 2) long_members.push_back(word);
    REQUIRE(
        (Accepts(nfa, word) == member && dfa.Accepts(word) == member &&
         minimal.Accepts(word) == member && others.Accepts(word) != member &&
         HasAcceptingPath(mirror, Word(word.rbegin(), word.rend())) == member));
  }
  REQUIRE(LeastAccepted(dfa) == least);
  REQUIRE(MinimalOf(ToNfa(Complement(others)), letters) == minimal);
  Expansion counts(minimal, {1});
  for (const int count : by_length) REQUIRE(counts.Next({}).value() == count);
  const Dfa finite =
      Product(dfa, UpToLength(longest, letters), AcceptedBy::kBoth, meter)
          .value();
  REQUIRE(CountAccepted(finite, {}).value().value() ==
          std::accumulate(by_length.begin(), by_length.end(), 0));
  std::vector<Word> listed;
  REQUIRE(ForEachAccepted(dfa, 2, longest, {}, [&](WordView word) {
    listed.emplace_back(word);
    return true;
  }));
  REQUIRE((listed == long_members));
  for (Dfa::State p = 0; p < minimal.size(); ++p) {
    REQUIRE(!AreIndistinguishable(minimal, p, Dfa::kDead));
    for (Dfa::State q = 0; q < p; ++q)
      REQUIRE(!AreIndistinguishable(minimal, p, q));
  }
}

TEST_CASE(
    "every automaton of two states keeps its words through each operation") {
  const LetterSet letters(W("ab"));
  const std::vector<Word> words = AllWords(2, 4);
  std::vector<Nfa::Edge> edges = {{0, std::nullopt, 1}, {1, std::nullopt, 0}};
  for (std::size_t i = 0; i < 8; ++i)
    edges.push_back({i & 1, i >> 1 & 1, i >> 2});
  // State 0 is initial, and the last three bits say what else is, or accepts.
  for (std::size_t bits = 0; bits < 1 << 13; bits += kSanitized ? 37 : 1) {
    Nfa nfa = {2, {0}, {}, {}};
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (bits >> i & 1) nfa.edges.push_back(edges[i]);
    }
    if (bits >> 10 & 1) nfa.initial.push_back(1);
    for (const std::size_t state : {0, 1}) {
      if (bits >> (11 + state) & 1) nfa.accepting.push_back(state);
    }
    INFO(bits);
    CheckAlone(nfa, letters, words);
  }
}

TEST_CASE(
    "products and witnesses agree with all short words, whatever the letters") {
  std::mt19937 random(1);
  const std::vector<Word> words = AllWords(3, 5);
  int disjoint = 0;
  int equal = 0;
  for (int i = 0; i < Cases(400); ++i) {
    INFO(i);
    const Nfa x = RandomNfa(1 + random() % 5, 3, random);
    const Nfa y = RandomNfa(1 + random() % 4, 2, random);
    CheckAlone(x, LetterSet(W("abc")), words);
    Meter meter;
    const Dfa a = Determinise(x, LetterSet(W("abc")), meter).value();
    const Dfa b = Determinise(y, LetterSet(W("ab")), meter).value();
    const Dfa both = Product(a, b, AcceptedBy::kBoth, meter).value();
    const Dfa either = Product(b, a, AcceptedBy::kEither, meter).value();
    const Dfa first = Product(a, b, AcceptedBy::kFirstOnly, meter).value();
    const Dfa rest = Subtract(a, y, meter).value();
    const Dfa back = Subtract(b, x, meter).value();
    std::optional<Word> apart;
    for (const Word& word : words) {
      const bool p = HasAcceptingPath(x, word);
      const bool q = HasAcceptingPath(y, word);
      REQUIRE(
          (both.Accepts(word) == (p && q) && either.Accepts(word) == (p || q) &&
           first.Accepts(word) == (p && !q) &&
           rest.Accepts(word) == (p && !q) && back.Accepts(word) == (q && !p)));
      if (p != q && (!apart || CompareShortlex(word, *apart) < 0)) apart = word;
    }
    const std::optional<Word> common = CommonWord(x, y);
    REQUIRE(common.has_value() == (both.size() > 0));
    if (common)
      REQUIRE((HasAcceptingPath(x, *common) && HasAcceptingPath(y, *common)));
    const auto [answer, witness] = AreEquivalent(a, b, meter);
    if (apart) REQUIRE((answer == Answer::kNo && witness == *apart));
    if (answer != Answer::kYes)
      REQUIRE(HasAcceptingPath(x, witness) != HasAcceptingPath(y, witness));
    disjoint += common ? 0 : 1;
    equal += answer == Answer::kYes ? 1 : 0;
  }
  CHECK(disjoint > Least(50));
  CHECK(equal >= Least(3));
}

TEST_CASE("OpenFst gets the same languages, and as few states") {
  std::mt19937 random(2);
  const LetterSet letters(W("abc"));
  std::size_t largest = 0;
  for (int i = 0; i < Cases(300); ++i) {
    INFO(i);
    const Nfa first = RandomNfa(1 + random() % 14, 3, random);
    const openfst::Automaton x = Peer(first);
    const Nfa second = i % 5 == 0 ? Convert<Nfa>(openfst::Minimal(x))
                                  : RandomNfa(1 + random() % 9, 3, random);
    const openfst::Automaton y = Peer(second);
    const Dfa a = MinimalOf(first, letters);
    const Dfa b = MinimalOf(second, letters);
    REQUIRE(a.size() == openfst::Minimal(x).states);
    largest = std::max(largest, a.size());
    Meter meter;
    const auto product = [&](AcceptedBy wanted) {
      return Peer(Product(a, b, wanted, meter).value());
    };
    REQUIRE(openfst::Equivalent(Peer(a), x));
    REQUIRE(openfst::Equivalent(Peer(Reverse(first)), openfst::Reverse(x)));
    REQUIRE(openfst::Equivalent(product(AcceptedBy::kBoth),
                                openfst::Intersection(x, y)));
    REQUIRE(openfst::Equivalent(product(AcceptedBy::kEither),
                                openfst::Union(x, y)));
    REQUIRE(openfst::Equivalent(product(AcceptedBy::kFirstOnly),
                                openfst::Difference(x, y)));
    REQUIRE(openfst::Equivalent(Peer(Subtract(a, second, meter).value()),
                                openfst::Difference(x, y)));
    REQUIRE(openfst::Equivalent(
        Peer(Complement(a)),
        openfst::Difference(Peer(AllWordsOver(letters)), x)));
    const bool same = openfst::Equivalent(x, y);
    REQUIRE((AreEquivalent(a, b, meter).answer == Answer::kYes) == same);
    REQUIRE((a == b) == same);
    REQUIRE(CommonWord(first, second).has_value() ==
            (openfst::Minimal(openfst::Intersection(x, y)).states > 0));
  }
  CHECK(largest > 20);
}

TEST_CASE("OpenFst counts as many words, and finds no shorter one") {
  std::mt19937 random(4);
  const LetterSet letters(W("abc"));
  int infinite = 0;
  for (int i = 0; i < Cases(300); ++i) {
    INFO(i);
    const Nfa nfa = RandomNfa(1 + random() % 12, 3, random);
    Meter meter;
    const Dfa dfa = Determinise(nfa, letters, meter).value();
    const std::optional<Word> least = LeastAccepted(dfa);
    REQUIRE(openfst::ShortestLength(Peer(nfa)) ==
            (least ? std::optional(least->size()) : std::nullopt));
    const std::optional<Integer> count = CountAccepted(dfa, {}).value();
    REQUIRE((count == openfst::Count(Peer(nfa))));
    REQUIRE(AcceptsInfinitelyMany(dfa) == !count);
    infinite += count ? 0 : 1;
    const Dfa short_words = UpToLength(9, letters);
    const Dfa finite =
        Product(dfa, short_words, AcceptedBy::kBoth, meter).value();
    REQUIRE(
        (CountAccepted(finite, {}).value() ==
         openfst::Count(openfst::Intersection(Peer(nfa), Peer(short_words)))));
  }
  CHECK(infinite > Least(50));
}

TEST_CASE("counting that meets a limit says which") {
  const Dfa dfa = UpToLength(1000, LetterSet(W("ab")));
  const Deadline passed = Deadline().Within(0);
  CHECK(CountAccepted(dfa, {}).value().value() == (Integer(1) << 1001) - 1);
  CHECK(absl::IsResourceExhausted(CountAccepted(dfa, {}, 1000).status()));
  CHECK(absl::IsDeadlineExceeded(CountAccepted(dfa, passed).status()));
  CHECK(absl::IsResourceExhausted(Expansion(dfa, {1}, 1000).Next({}).status()));
  CHECK(absl::IsDeadlineExceeded(Expansion(dfa, {1}).Next(passed).status()));
}

TEST_CASE(
    "a path's height is the greatest at which the edges that high still give "
    "one") {
  std::mt19937 random(3);
  for (int i = 0; i < Cases(1000); ++i) {
    const Nfa nfa = RandomNfa(1 + random() % 5, 2, random);
    Walker walker({nfa.states, {}, {}, {}});
    std::vector<std::uint64_t> heights;
    for (const Nfa::Edge& edge : nfa.edges)
      walker.Add(edge, heights.emplace_back(random() % 4));
    const Word word = RandomWord(2, 1 + random() % 4, random);
    const Walker::Ends ends = walker.Read(nfa.initial, word);
    for (std::size_t state = 0; state < nfa.states; ++state) {
      for (std::uint64_t least = 0; least < 5; ++least) {
        Nfa high = {nfa.states, nfa.initial, {state}, {}};
        for (std::size_t e = 0; e < heights.size(); ++e) {
          if (!nfa.edges[e].letter || heights[e] >= least)
            high.edges.push_back(nfa.edges[e]);
        }
        const Walker::End* end = Walker::Find(ends, state);
        REQUIRE(HasAcceptingPath(high, word) ==
                (end != nullptr && end->height >= least));
      }
    }
  }
}

TEST_CASE(
    "an operation that meets a limit gives nothing, and no wrong answer") {
  // The twelfth letter from the end is an a.
  Nfa nfa = {13, {0}, {12}, {{0, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  for (std::size_t i = 2; i < 24; ++i)
    nfa.edges.push_back({i / 2, i % 2, i / 2 + 1});
  const LetterSet letters(W("ab"));
  const Dfa dfa = MinimalOf(nfa, letters);
  CHECK(dfa.size() == 4096);
  for (const Meter& limit : {Meter(Deadline().Within(0)), Meter({}, 5000),
                             Meter({}, Meter::kNoLimit, 50'000)}) {
    Meter meter = limit;
    CHECK(!Determinise(nfa, letters, meter));
    CHECK(meter.spent());
    CHECK(!Minimise(dfa, meter = limit));
    CHECK(AreEquivalent(dfa, dfa, meter = limit).answer == Answer::kMaybe);
  }
}

}  // namespace

}  // namespace torc::testing
