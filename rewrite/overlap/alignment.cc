#include "rewrite/overlap/alignment.h"

#include <algorithm>
#include <optional>
#include <tuple>

#include "absl/container/flat_hash_set.h"

namespace torc {
namespace {

// How a state of the product is left: by a letter, or because one chain's
// self-loop has ended.
enum class Edge { kLetter, kFirstEnds, kSecondEnds, kNone };

struct Visit {
  std::size_t i = 0;
  std::size_t j = 0;
  Edge entered = Edge::kLetter;
  int tried = 0;  // How many of the edges out.
  bool leads_to_end = false;
};

class Product {
 public:
  Product(const Chain& first, const Chain& second)
      : first_(first), second_(second) {}

  bool IsEnd(const Visit& at) const {
    return at.i == first_.size() && at.j == second_.size();
  }

  // Two loops that end one after the other can do so in either order. Only an
  // order that passes a variable is worth taking, or the first if neither does.
  std::optional<Visit> Follow(const Visit& at, Edge edge) const {
    if (edge == Edge::kLetter) return ReadLetter(at);
    if (edge == Edge::kFirstEnds) {
      if (!Loops(first_, at.i) ||
          (at.entered == Edge::kSecondEnds && !HasVariable(at.i, at.j))) {
        return std::nullopt;
      }
      return Visit{at.i + 1, at.j, edge};
    }
    if (!Loops(second_, at.j) ||
        (at.entered == Edge::kFirstEnds && !HasVariable(at.i, at.j) &&
         HasVariable(at.i - 1, at.j + 1))) {
      return std::nullopt;
    }
    return Visit{at.i, at.j + 1, edge};
  }

  Alignment Spell(const std::vector<Visit>& path) const {
    Alignment alignment;
    for (std::size_t k = 0; k < path.size(); ++k) {
      const Visit& at = path[k];
      if (k > 0 && at.entered == Edge::kLetter) {
        const Visit& from = path[k - 1];
        alignment.word +=
            (at.i > from.i ? first_[from.i] : second_[from.j]).letter;
      }
      alignment.starts[0].resize(at.i + 1, alignment.word.size());
      alignment.starts[1].resize(at.j + 1, alignment.word.size());
      if (!HasVariable(at.i, at.j)) continue;
      const Variable* x = first_[at.i].variable;
      const Variable* y = second_[at.j].variable;
      if (x == nullptr) x = y;
      if (y == nullptr) y = x;
      alignment.word +=
          alignment.symbols.Declare(x->name, x->range.Intersect(y->range));
    }
    return alignment;
  }

 private:
  static bool Loops(const Chain& chain, std::size_t at) {
    return at < chain.size() && chain[at].kind != Link::Kind::kLetter;
  }

  static bool Accepts(const Link& link, Letter letter) {
    if (link.kind == Link::Kind::kLetter) return link.letter == letter;
    return link.variable == nullptr || link.variable->range.Contains(letter);
  }

  // Whether both chains can stay where they are and read a letter.
  bool HasVariable(std::size_t i, std::size_t j) const {
    if (!Loops(first_, i) || !Loops(second_, j)) return false;
    const Variable* x = first_[i].variable;
    if (x == nullptr) x = second_[j].variable;
    if (x == nullptr) return false;
    const Word& letters = x->range.letters();
    return std::any_of(letters.begin(), letters.end(), [&](Letter letter) {
      return Accepts(second_[j], letter);
    });
  }

  std::optional<Visit> ReadLetter(const Visit& at) const {
    if (at.i == first_.size() || at.j == second_.size()) return std::nullopt;
    const Link& a = first_[at.i];
    const Link& b = second_[at.j];
    const bool a_moves = a.kind == Link::Kind::kLetter;
    const bool b_moves = b.kind == Link::Kind::kLetter;
    if (a_moves ? !Accepts(b, a.letter) : !b_moves || !Accepts(a, b.letter)) {
      return std::nullopt;
    }
    return Visit{at.i + (a_moves ? 1 : 0), at.j + (b_moves ? 1 : 0)};
  }

  const Chain& first_;
  const Chain& second_;
};

}  // namespace

Chain ChainOf(const Pattern& pattern) {
  Chain chain;
  for (std::size_t i = 0; i < pattern.fixed.size(); ++i) {
    if (i > 0) {
      chain.push_back({Link::Kind::kVariable, 0, &pattern.variables[i - 1]});
    }
    for (const Letter letter : pattern.fixed[i]) {
      chain.push_back({Link::Kind::kLetter, letter, nullptr});
    }
  }
  return chain;
}

bool Align(const Chain& first, const Chain& second,
           absl::FunctionRef<bool(Alignment&)> visit) {
  const Product product(first, second);
  absl::flat_hash_set<std::tuple<std::size_t, std::size_t, Edge>> dead_ends;
  std::vector<Visit> path = {Visit()};
  while (!path.empty()) {
    Visit& at = path.back();
    if (at.tried == 0 && product.IsEnd(at)) {
      at.leads_to_end = true;
      Alignment alignment = product.Spell(path);
      if (!visit(alignment)) return false;
    }
    const auto edge = static_cast<Edge>(at.tried++);
    if (edge != Edge::kNone) {
      const std::optional<Visit> next = product.Follow(at, edge);
      if (next && !dead_ends.contains({next->i, next->j, next->entered})) {
        path.push_back(*next);
      }
      continue;
    }
    const Visit done = at;
    path.pop_back();
    if (!done.leads_to_end) {
      dead_ends.insert({done.i, done.j, done.entered});
    } else if (!path.empty()) {
      path.back().leads_to_end = true;
    }
  }
  return true;
}

}  // namespace torc
