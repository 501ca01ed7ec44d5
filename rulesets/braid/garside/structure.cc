#include "rulesets/braid/garside/structure.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <utility>

#include "rulesets/braid/garside/partition.h"

namespace torc::braid {
namespace {

constexpr std::size_t kStoredAtomBytes = 32 << 10;

std::unique_ptr<Kernel> FastestKernel(Generators generators, int strands) {
  std::unique_ptr<Kernel> arrays = MakeArrayKernel(generators, strands);
  if (strands <= (generators == Generators::kArtin ? 5 : 6)) {
    return MakeTableKernel(*arrays, AllFactors(generators, strands),
                           TauOrder(generators, strands));
  }
  std::unique_ptr<Kernel> vectors =
      VectorKernelMakers().front()(generators, strands);
  return vectors ? std::move(vectors) : std::move(arrays);
}

}  // namespace

std::vector<Permutation> AllFactors(Generators generators, int strands) {
  std::vector<Permutation> factors;
  Permutation table = IdentityPermutation(strands);
  do {
    if (generators == Generators::kArtin || IsNonCrossing(table)) {
      factors.push_back(table);
    }
  } while (std::next_permutation(table.begin(), table.end()));
  return factors;
}

const Structure& Structure::Of(Generators generators, int strands) {
  static std::mutex mutex;
  static auto& made = *new std::map<std::pair<Generators, int>, Structure>;
  const std::lock_guard lock(mutex);
  const std::pair key(generators, strands);
  if (const auto found = made.find(key); found != made.end()) {
    return found->second;
  }
  return made
      .try_emplace(key, generators, strands, FastestKernel(generators, strands))
      .first->second;
}

Structure::Structure(Generators generators, int strands,
                     std::unique_ptr<Kernel> kernel)
    : generators_(generators),
      strands_(strands),
      tau_order_(TauOrder(generators, strands)),
      kernel_(std::move(kernel)),
      width_(kernel_->Width()) {
  identity_ = FromPermutation(IdentityPermutation(strands));
  delta_ = FromPermutation(DeltaTable(generators, strands));
  for (int i = 0; i < atom_count() && i * width_ < kStoredAtomBytes; ++i) {
    atoms_.push_back(Atom(i));
  }
  if (width_ > 1) return;
  letters_.resize(2 * strands);
  for (int i = 1; i < strands; ++i) {
    letters_[strands + i] = Atom(is_artin() ? i - 1 : i * (i + 1) / 2 - 1);
    letters_[strands - i] = Complement(letters_[strands + i]);
  }
}

Factor Structure::Atom(int index) const {
  if (index < std::ssize(atoms_)) return atoms_[index];
  int high = index + 1;
  int low = index;
  if (!is_artin()) {
    for (high = 1; low >= high; ++high) low -= high;
  }
  Permutation table = IdentityPermutation(strands_);
  std::swap(table[low], table[high]);
  return FromPermutation(table);
}

void Structure::StartingAtoms(FactorView a, std::vector<int>& atoms) const {
  Strand table[kMaxStrands];
  kernel_->Decode(a.bytes, table);
  atoms.clear();
  for (int low = 0; low + 1 < strands_; ++low) {
    if (is_artin()) {
      if (table[low] > table[low + 1]) atoms.push_back(low);
      continue;
    }
    for (int high = table[low]; high > low; high = table[high]) {
      atoms.push_back(high * (high - 1) / 2 + low);
    }
  }
}

int Structure::Length(FactorView a) const {
  Strand table[kMaxStrands];
  kernel_->Decode(a.bytes, table);
  int length = 0;
  if (!is_artin()) {
    for (int i = 0; i < strands_; ++i) length += table[i] > i ? 1 : 0;
    return length;
  }
  // Counts inversions with a Fenwick tree of the ends seen so far.
  Strand seen[kMaxStrands + 1];
  std::fill_n(seen, strands_ + 1, 0);
  for (int i = 0; i < strands_; ++i) {
    length += i;
    for (int j = table[i]; j > 0; j &= j - 1) length -= seen[j];
    for (int j = table[i] + 1; j <= strands_; j += j & -j) ++seen[j];
  }
  return length;
}

Factor Structure::FromPermutation(std::span<const Strand> table) const {
  Factor result(width_);
  kernel_->Encode(table.data(), result.bytes());
  return result;
}

Permutation Structure::ToPermutation(FactorView a) const {
  Permutation table(strands_);
  kernel_->Decode(a.bytes, table.data());
  return table;
}

void Structure::Spell(FactorView a, BraidWord& word) const {
  Strand table[kMaxStrands];
  kernel_->Decode(a.bytes, table);
  if (is_artin()) {
    for (int i = 1; i < strands_; ++i) {
      for (int j = i; j > 0 && table[j - 1] > table[j]; --j) {
        std::swap(table[j - 1], table[j]);
        word.push_back(j);
      }
    }
    return;
  }
  // Blocks commute, so their bands may be taken in turn from the top.
  for (int low = strands_; low-- > 0;) {
    const int high = table[low];
    for (int i = high; i > low; --i) word.push_back(i);
    for (int i = low + 2; i <= high; ++i) word.push_back(-i);
  }
}

Factor Structure::Reversed(FactorView a) const {
  Strand table[kMaxStrands];
  Strand reversed[kMaxStrands];
  kernel_->Decode(a.bytes, table);
  const int last = strands_ - 1;
  for (int i = 0; i <= last; ++i) reversed[last - table[i]] = last - i;
  return FromPermutation({reversed, reversed + strands_});
}

}  // namespace torc::braid
