#include "rulesets/braid/conjugacy/centralizer.h"

#include <algorithm>
#include <cstdint>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "rulesets/braid/conjugacy/conjugacy.h"
#include "rulesets/braid/conjugacy/cycling.h"
#include "rulesets/braid/conjugacy/periodic.h"
#include "rulesets/braid/conjugacy/round_curves.h"
#include "rulesets/braid/conjugacy/splitting.h"
#include "rulesets/braid/conjugacy/summit_graph.h"
#include "rulesets/braid/garside/normal_form.h"

namespace torc::braid {
namespace {

// Generators of a subgroup modulo the centre. Each is shortened by the others
// for as long as that works, as in Nielsen's method, and dropped if it
// vanishes.
class Subgroup {
 public:
  explicit Subgroup(Meter& meter) : meter_(meter) {}

  void Add(Braid z) {
    const std::int64_t atoms = Untwist(z);
    if (!seen_.insert(z).second) return;
    meter_.Keep(128 + z.length() * z.structure().width());
    Member member = {z, z.Inverse(), atoms};
    Shorten(member);
    if (member.atoms == 0) return;
    // The new one may shorten the old.
    members_.push_back(std::move(member));
    for (std::size_t left = members_.size() - 1; left > 0; --left) {
      member = std::move(members_.front());
      members_.erase(members_.begin());
      Shorten(member);
      if (member.atoms > 0) members_.push_back(std::move(member));
    }
  }

  // The full twist comes last.
  std::vector<BraidWord> Words(const Structure& structure) const {
    std::vector<BraidWord> words;
    for (const Member& member : members_) {
      const bool invert = ExponentSum(member.z) < 0;
      words.push_back(ToWord(invert ? member.inverse : member.z));
    }
    words.push_back(ToWord(Braid(structure, structure.full_twist())));
    return words;
  }

 private:
  struct Member {
    Braid z;
    Braid inverse;
    std::int64_t atoms;
  };

  void Shorten(Member& member) {
    const auto improves = [&](Braid product) {
      meter_.Spend(4 * PassCost(product));
      const std::int64_t atoms = Untwist(product);
      if (atoms >= member.atoms) return false;
      member = {product, product.Inverse(), atoms};
      return true;
    };
    for (bool again = true; again && member.atoms > 0 && !meter_.spent();) {
      again = std::ranges::any_of(members_, [&](const Member& other) {
        return improves(member.z * other.inverse) ||
               improves(member.z * other.z) ||
               improves(other.inverse * member.z) ||
               improves(other.z * member.z) ||
               improves(other.inverse * member.z * other.z) ||
               improves(other.z * member.z * other.inverse);
      });
    }
  }

  Meter& meter_;
  absl::flat_hash_set<Braid> seen_;
  std::vector<Member> members_;
};

// Conjugates x around its cycling orbit, and back to itself by a twist.
Braid CyclingLoop(const Braid& x) {
  Braid loop(x.structure());
  Braid y = x;
  std::optional<int> twist;
  while (!twist) {
    Cycle(y, &loop);
    twist = TwistBetween(y, x);
  }
  loop.MultiplyByDelta(*twist);
  return loop;
}

// Both give generators for x itself, and are of no use if the meter ran out.

std::vector<BraidWord> LoopsOfCircuits(const Braid& x, Meter& meter) {
  const Structure& structure = x.structure();
  SummitGraph graph(x, Summit::kSlidingCircuits, meter);
  Subgroup group(meter);
  std::vector<Braid> paths;
  const auto reach = [&](Braid path) {
    const Braid& y = graph[paths.size()];
    const Braid back = path.Inverse();
    group.Add(path * Braid(structure, TwistPeriod(y)) * back);
    group.Add(path * CyclingLoop(y) * back);
    meter.Keep(128 + path.length() * structure.width());
    paths.push_back(std::move(path));
  };
  reach(Braid(structure));
  graph.ExpandAll([&](auto from, const Factor& factor, auto to) {
    Braid path = paths[from] * graph.Step(from, factor);
    if (to == paths.size()) return reach(std::move(path));
    group.Add(path * paths[to].Inverse());
  });
  return group.Words(structure);
}

// Sorts the pieces into classes, and makes those of a class equal. Returns the
// sizes of the classes.
std::vector<std::size_t> GatherEqualPieces(Splitting& splitting, Meter& meter) {
  std::vector<Piece>& pieces = splitting.pieces;
  std::vector<std::vector<std::size_t>> classes;
  int done = 0;
  for (std::size_t i = 0; i < pieces.size(); done += pieces[i++].strands) {
    auto home = std::find_if(classes.begin(), classes.end(), [&](auto& known) {
      const Piece& first = pieces[known[0]];
      if (first.strands != pieces[i].strands) return false;
      const Decision decision =
          DecideConjugacy(first.strands, pieces[i].word, first.word, meter);
      Append(splitting.conjugator, decision.conjugator, done);
      return decision.conjugate == true;
    });
    if (home == classes.end()) home = classes.emplace(home);
    home->push_back(i);
  }
  std::vector<std::size_t> order;
  std::vector<std::size_t> sizes;
  std::vector<Piece> gathered;
  for (const auto& members : classes) {
    order.insert(order.end(), members.begin(), members.end());
    sizes.push_back(members.size());
    gathered.insert(gathered.end(), members.size(), pieces[members[0]]);
  }
  Append(splitting.conjugator, Rearranging(pieces, order));
  pieces = std::move(gathered);
  return sizes;
}

// From strand `start` on, `left` strands cross the next `right`.
BraidWord Crossing(int start, int left, int right) {
  return Cabled(BraidWord{2}, {start, left, right});
}

std::vector<BraidWord> MovesOfPieces(Splitting& splitting, Meter& meter) {
  std::vector<BraidWord> words;
  // Each class's last: start and width.
  std::vector<std::pair<int, int>> lasts;
  int start = 0;
  std::size_t first = 0;
  for (const std::size_t size : GatherEqualPieces(splitting, meter)) {
    const auto& [width, word] = splitting.pieces[first];
    const auto inside = Centralizer(width, word, meter);
    if (!inside) return {};
    for (const BraidWord& z : *inside) Append(words.emplace_back(), z, start);
    // The first of this class goes once around the last of each before.
    for (const auto& [other, other_width] : lasts) {
      const int end = other + other_width;
      BraidWord around = Crossing(other, other_width, width);
      Append(around, Crossing(other, width, other_width));
      words.push_back(ConjugateWord(
          around, InverseWord(Crossing(end, start - end, width))));
    }
    for (std::size_t i = 1; i < size; ++i, start += width) {
      words.push_back(Crossing(start, width, width));
    }
    lasts.emplace_back(start, width);
    start += width;
    first += size;
  }
  const BraidWord back = InverseWord(splitting.conjugator);
  for (BraidWord& word : words) word = ConjugateWord(word, back);
  return words;
}

}  // namespace

std::optional<std::vector<BraidWord>> Centralizer(int strands,
                                                  BraidWordView word,
                                                  Meter& meter) {
  const Structure& artin = Structure::Artin(strands);
  const std::optional<Braid> x = NormalForm(artin, word, meter);
  if (!x) return std::nullopt;
  std::vector<BraidWord> words;
  if (x->length() == 0 && x->inf() % artin.tau_order() == 0) {
    for (int i = 1; i < strands; ++i) words.push_back({i});
    return words;
  }
  Braid y = *x;
  Braid trail(artin);
  if (!SlideToCircuit(y, meter, &trail)) return std::nullopt;
  if (auto splitting = Split(y, Effort::kCertain, meter)) {
    words = MovesOfPieces(*splitting, meter);
  } else {
    // A periodic braid has far fewer circuits in bands.
    auto settled =
        Settle(IsPeriodic(y) ? Convert(y, Structure::Band(strands)) : y, meter);
    if (!settled) return std::nullopt;
    words = LoopsOfCircuits(settled->least, meter);
    trail.Multiply(Convert(settled->trail, artin));
  }

  Untwist(trail);
  const Braid back = trail.Inverse();
  for (BraidWord& generator : words) {
    generator = ToWord(trail * NormalForm(artin, generator) * back);
    const std::optional<Braid> z = NormalForm(artin, generator, meter);
    if (!z || *z * *x != *x * *z) return std::nullopt;
  }
  if (meter.spent()) return std::nullopt;
  return words;
}

}  // namespace torc::braid
