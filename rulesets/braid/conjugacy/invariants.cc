#include "rulesets/braid/conjugacy/invariants.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_format.h"

namespace torc::braid {
namespace {

// The closed braid. Its components are the cycles of the permutation.
struct Closure {
  std::vector<int> sizes;
  // Signed crossings between components i <= j.
  absl::flat_hash_map<std::pair<int, int>, std::int64_t> crossings;
};

Closure Close(int strands, BraidWordView word) {
  Closure closure;
  const Permutation table = PermutationOf(strands, word);
  std::vector<int> component(strands, -1);
  for (int start = 0; start < strands; ++start) {
    if (component[start] >= 0) continue;
    int size = 0;
    for (int i = start; component[i] < 0; i = table[i], ++size) {
      component[i] = static_cast<int>(closure.sizes.size());
    }
    closure.sizes.push_back(size);
  }
  for (const std::int32_t letter : word) {
    const int i = std::abs(letter);
    closure.crossings[{std::min(component[i - 1], component[i]),
                       std::max(component[i - 1], component[i])}] +=
        letter > 0 ? 1 : -1;
    std::swap(component[i - 1], component[i]);
  }
  return closure;
}

// For each component: its size, and how often it crosses others of each size,
// where size 0 stands for itself.
auto LinkingProfile(const Closure& closure) {
  using Links = std::vector<std::pair<int, std::int64_t>>;
  std::vector<std::pair<int, Links>> profile;
  profile.reserve(closure.sizes.size());
  for (const int size : closure.sizes) profile.emplace_back(size, Links());
  for (const auto& [pair, count] : closure.crossings) {
    const auto [i, j] = pair;
    if (count == 0) continue;
    profile[i].second.emplace_back(i == j ? 0 : closure.sizes[j], count);
    if (i != j) profile[j].second.emplace_back(closure.sizes[i], count);
  }
  for (auto& [size, links] : profile) std::sort(links.begin(), links.end());
  std::sort(profile.begin(), profile.end());
  return profile;
}

// The Burau matrix is taken at a primitive root modulo a prime.
constexpr std::uint64_t kPrime = 2'147'483'647;
constexpr std::uint64_t kRoot = 16'807;
constexpr std::uint64_t kInverseRoot = 1'407'677'000;
static_assert(kRoot * kInverseRoot % kPrime == 1);

std::optional<std::uint64_t> BurauTrace(int strands, BraidWordView word,
                                        Meter& meter) {
  std::vector<std::uint32_t> columns(strands * strands);
  for (int i = 0; i < strands; ++i) columns[i * strands + i] = 1;
  for (const std::int32_t letter : word) {
    if (!meter.Spend(strands)) return std::nullopt;
    std::uint32_t* over = &columns[(std::abs(letter) - 1) * strands];
    std::uint32_t* under = over + strands;
    if (letter < 0) std::swap(over, under);
    const std::uint64_t t = letter > 0 ? kRoot : kInverseRoot;
    for (int row = 0; row < strands; ++row) {
      const std::uint64_t moved = over[row] * t % kPrime;
      over[row] = (kPrime - moved + over[row] + under[row]) % kPrime;
      under[row] = moved;
    }
  }
  std::uint64_t trace = 0;
  for (int i = 0; i < strands; ++i) trace += columns[i * strands + i];
  return trace % kPrime;
}

}  // namespace

std::optional<std::string> DifferingCount(int strands, BraidWordView u,
                                          BraidWordView v) {
  if (ExponentSum(u) != ExponentSum(v)) {
    return absl::StrFormat("the exponent sums differ: %d and %d",
                           ExponentSum(u), ExponentSum(v));
  }
  const Closure first = Close(strands, u);
  const Closure second = Close(strands, v);
  if (!std::ranges::is_permutation(first.sizes, second.sizes)) {
    return "the cycle types of the permutations differ";
  }
  if (LinkingProfile(first) != LinkingProfile(second)) {
    return "the linking numbers of the closures differ";
  }
  return std::nullopt;
}

std::optional<std::string> DifferingTrace(int strands, BraidWordView u,
                                          BraidWordView v, Meter& meter) {
  const auto a = BurauTrace(strands, u, meter);
  const auto b = BurauTrace(strands, v, meter);
  if (!a || !b || a == b) return std::nullopt;
  return absl::StrFormat(
      "the traces of the Burau matrices differ: %d and %d, at t = %d modulo %d",
      *a, *b, kRoot, kPrime);
}

bool IsLinkedThroughout(int strands, BraidWordView word) {
  const Closure closure = Close(strands, word);
  std::size_t groups = closure.sizes.size();
  Permutation group = IdentityPermutation(static_cast<int>(groups));
  for (const auto& [pair, count] : closure.crossings) {
    const Strand a = group[pair.first];
    const Strand b = group[pair.second];
    if (count == 0 || a == b) continue;
    std::replace(group.begin(), group.end(), a, b);
    --groups;
  }
  return groups == 1;
}

}  // namespace torc::braid
