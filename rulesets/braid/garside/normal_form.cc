#include "rulesets/braid/garside/normal_form.h"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <utility>
#include <vector>

namespace torc::braid {
namespace {

// The letters that are not yet multiplied in. Even layers are positive and odd
// ones negative; each lists which strand ends at each position.
class Layers {
 public:
  void Start(Braid& product) {
    product_ = &product;
    strands_ = product.structure().strands();
    artin_ = product.structure().is_artin();
    ring_.resize(std::max<std::size_t>(ring_.size(), kWindow * strands_));
    last_.assign(strands_, 0);
    bottom_ = top_ = 0;
  }

  // Returns whether a layer had to be multiplied in to make room.
  bool Drop(std::int32_t letter) {
    const int i = std::abs(letter) - 1;
    const bool negative = letter < 0;
    std::int64_t level = std::max({last_[i], last_[i + 1], bottom_});
    const bool same_sign = ((level & 1) != 0) == negative;
    if (level == top_) Open();
    const Strand* layer = Layer(level);
    const bool crossed = layer[i] > layer[i + 1];
    if (same_sign) {
      // A layer of bands takes only descending runs of letters.
      const int free = negative ? i + 1 : i;
      if (artin_ ? crossed : layer[free] != free) level += 2;
    } else if (!crossed) {
      level += 1;
    }
    const std::int64_t bottom = bottom_;
    while (top_ <= level) Open();
    std::swap(Layer(level)[i], Layer(level)[i + 1]);
    last_[i] = last_[i + 1] = level;
    return bottom != bottom_;
  }

  bool empty() const { return bottom_ == top_; }

  void MultiplyLowest() {
    const Structure& structure = product_->structure();
    const Strand* const layer = Layer(bottom_);
    if ((bottom_++ & 1) != 0) {
      product_->Divide(structure.FromPermutation({layer, layer + strands_}));
      return;
    }
    Strand table[kMaxStrands];
    for (int i = 0; i < strands_; ++i) table[layer[i]] = i;
    product_->Multiply(structure.FromPermutation({table, table + strands_}));
  }

 private:
  static constexpr std::int64_t kWindow = 256;

  Strand* Layer(std::int64_t level) {
    return &ring_[(level & (kWindow - 1)) * strands_];
  }
  void Open() {
    if (top_ - bottom_ == kWindow) MultiplyLowest();
    Strand* const layer = Layer(top_++);
    std::iota(layer, layer + strands_, Strand{0});
  }

  Braid* product_ = nullptr;
  int strands_ = 0;
  bool artin_ = true;
  std::vector<Strand> ring_;
  // For each position, no layer above this one touches it.
  std::vector<std::int64_t> last_;
  std::int64_t bottom_ = 0;
  std::int64_t top_ = 0;
};

void SpellPositive(const Braid& x, BraidWord& word) {
  const Structure& structure = x.structure();
  for (std::size_t i = 0; i < x.length(); ++i) {
    structure.Spell(x.Leading(i), word);
  }
  for (std::int64_t i = 0; i < x.inf(); ++i) {
    structure.Spell(structure.delta(), word);
  }
}

bool MultiplyByHalves(Braid& x, BraidWordView word, Meter& meter) {
  const Structure& structure = x.structure();
  // A pass may run the whole length of the form, but seldom does.
  const auto spend = [&] {
    return meter.Spend(structure.strands() * (1 + x.length() / 64));
  };
  if (structure.has_letter_factors()) {
    for (const std::int32_t letter : word) {
      x.Multiply(structure.LetterFactor(letter));
      x.MultiplyByDelta(letter < 0 ? -1 : 0);
      if (!spend()) return false;
    }
    return true;
  }
  if (word.size() > std::max<std::size_t>(512, 8 * structure.strands())) {
    Braid second(structure);
    return MultiplyByHalves(x, word.first(word.size() / 2), meter) &&
           MultiplyByHalves(second, word.subspan(word.size() / 2), meter) &&
           x.Multiply(second, meter);
  }
  thread_local Layers layers;
  layers.Start(x);
  for (const std::int32_t letter : word) {
    if (layers.Drop(letter) && !spend()) return false;
  }
  while (!layers.empty()) {
    layers.MultiplyLowest();
    if (!spend()) return false;
  }
  return true;
}

}  // namespace

bool MultiplyByWord(Braid& x, BraidWordView word, Meter& meter) {
  // Past some n^2 letters the ends of a random word no longer feel each other,
  // and halving would only copy. The first block tells how much room all need.
  const std::size_t n = x.structure().strands();
  const std::size_t block = std::max<std::size_t>(1 << 14, 8 * n * n);
  if (word.size() <= block) return MultiplyByHalves(x, word, meter);
  Braid part(x.structure());
  for (std::size_t done = 0; done < word.size(); done += block) {
    part.Reset(x.structure());
    const std::size_t size = std::min(block, word.size() - done);
    if (!MultiplyByHalves(part, word.subspan(done, size), meter)) return false;
    if (done == 0) x.Reserve(part.length() * word.size() / block * 9 / 8);
    if (!x.Multiply(part, meter)) return false;
  }
  return true;
}

std::optional<Braid> NormalForm(const Structure& structure, BraidWordView word,
                                Meter& meter) {
  Braid x(structure);
  if (!MultiplyByWord(x, word, meter)) return std::nullopt;
  return x;
}

Braid NormalForm(const Structure& structure, BraidWordView word) {
  Meter unlimited;
  return *NormalForm(structure, word, unlimited);
}

std::optional<bool> AreEqual(const Structure& structure, BraidWordView u,
                             BraidWordView v, Meter& meter) {
  const auto head =
      std::mismatch(u.begin(), u.end(), v.begin(), v.end()).first - u.begin();
  u = u.subspan(head);
  v = v.subspan(head);
  const auto tail =
      std::mismatch(u.rbegin(), u.rend(), v.rbegin(), v.rend()).first -
      u.rbegin();
  u = u.first(u.size() - tail);
  v = v.first(v.size() - tail);
  const int n = structure.strands();
  if (ExponentSum(u) != ExponentSum(v) ||
      PermutationOf(n, u) != PermutationOf(n, v)) {
    return false;
  }
  const std::optional<Braid> x = NormalForm(structure, u, meter);
  const std::optional<Braid> y = NormalForm(structure, v, meter);
  if (!x || !y) return std::nullopt;
  return *x == *y;
}

Fraction ToFraction(const Braid& x) {
  const Structure& structure = x.structure();
  if (x.inf() >= 0) return {Braid(structure), x};
  // Each Delta^-1 takes one of the first factors.
  const std::size_t taken = std::min<std::size_t>(-x.inf(), x.length());
  Braid negative(structure);
  Braid positive(structure);
  for (std::size_t i = 0; i < taken; ++i) negative.Multiply(x.Leading(i));
  negative.MultiplyByDelta(x.inf());
  for (std::size_t i = taken; i < x.length(); ++i) {
    positive.Multiply(x.FactorAt(i));
  }
  return {negative.Inverse(), std::move(positive)};
}

BraidWord ToWord(const Braid& x) {
  const Fraction fraction = ToFraction(x);
  BraidWord word;
  SpellPositive(fraction.denominator, word);
  word = InverseWord(word);
  SpellPositive(fraction.numerator, word);
  return Cancelled(word);
}

std::int64_t Untwist(Braid& x) {
  const Structure& structure = x.structure();
  const std::int64_t twist = structure.full_twist();
  const std::int64_t delta = structure.delta_length();
  std::vector<std::int64_t> sums = {0};
  sums.reserve(x.length() + 1);
  for (std::size_t i = 0; i < x.length(); ++i) {
    sums.push_back(sums.back() + structure.Length(x.Leading(i)));
  }
  // With the infimum -m, the first m factors give way to their complements.
  const auto length = static_cast<std::int64_t>(x.length());
  std::pair<std::int64_t, std::int64_t> best = {INT64_MAX, 0};
  for (std::int64_t m = -((x.inf() % twist + twist) % twist);
       m < length + twist; m += twist) {
    const std::int64_t taken = sums[std::clamp<std::int64_t>(m, 0, length)];
    best = std::min(best, {std::abs(m) * delta + sums.back() - 2 * taken, m});
  }
  x.MultiplyByDelta(-best.second - x.inf());
  return best.first;
}

Braid Convert(const Braid& x, const Structure& structure) {
  if (&structure == &x.structure()) return x;
  // Full twists are central, and need not be spelled.
  Braid rest = x;
  Untwist(rest);
  const std::int64_t twists =
      (x.inf() - rest.inf()) / x.structure().full_twist();
  Braid result = NormalForm(structure, ToWord(rest));
  result.MultiplyByDelta(twists * structure.full_twist());
  return result;
}

}  // namespace torc::braid
