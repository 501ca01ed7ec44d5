#include "rulesets/braid/conjugacy/round_curves.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace torc::braid {
namespace {

// Entry [i][k] says whether the strands i to i+k stay together in every factor.
// A row ends at its last true entry.
std::vector<std::vector<bool>> RunsKeptTogether(const Braid& x) {
  const int n = x.structure().strands();
  std::vector<std::vector<bool>> together(n);
  for (int i = 0; i < n; ++i) together[i].assign(n - std::max(i, 1), true);
  FollowStrands(x, [&](const Permutation& positions) {
    bool any = false;
    for (int i = 0; i < n; ++i) {
      std::vector<bool>& row = together[i];
      Strand low = positions[i];
      Strand high = low;
      for (int k = 1; k < std::ssize(row); ++k) {
        low = std::min(low, positions[i + k]);
        high = std::max(high, positions[i + k]);
        if (high - low != k) row[k] = false;
      }
      while (!row.back()) row.pop_back();
      any |= row.size() > 1;
    }
    return any;
  });
  return together;
}

}  // namespace

std::optional<RoundCurve> FindRoundCurve(const Braid& x) {
  const int n = x.structure().strands();
  std::vector<std::vector<bool>> together = RunsKeptTogether(x);
  const Permutation table = PermutationOf(x);
  std::vector<int> starts;
  // x permutes curves, so no curve of a walk that fails needs another try.
  for (int k = n - 2; k > 0; --k) {
    for (int first = 0; first + k < n; ++first) {
      starts.clear();
      int i = first;
      while (k < std::ssize(together[i]) && together[i][k]) {
        together[i][k] = false;
        starts.push_back(i);
        i = *std::min_element(&table[i], &table[i + k] + 1);
      }
      if (starts.empty() || i != first) continue;
      std::sort(starts.begin(), starts.end());
      const auto overlap = [k](int a, int b) { return b <= a + k; };
      if (std::ranges::adjacent_find(starts, overlap) == starts.end()) {
        return RoundCurve{first, first + k, static_cast<int>(starts.size())};
      }
    }
  }
  return std::nullopt;
}

std::vector<int> Tubes(const Braid& x, const RoundCurve& curve) {
  const Permutation table = PermutationOf(x);
  const int width = curve.last - curve.first + 1;
  std::vector<int> widths(table.size(), 1);
  for (int k = 0, i = curve.first; k < curve.period; ++k) {
    std::fill_n(&widths[i], width, 0);
    widths[i] = width;
    i = *std::min_element(&table[i], &table[i] + width);
  }
  std::erase(widths, 0);
  return widths;
}

BraidWord Collapsed(BraidWordView word, std::span<const int> widths) {
  // The first strand of each tube stays. This counts them before each position.
  std::vector<int> before = {0};
  for (const int width : widths)
    before.insert(before.end(), width, before.back() + 1);
  BraidWord collapsed;
  for (const std::int32_t letter : word) {
    const int i = std::abs(letter);
    if (before[i + 1] - before[i - 1] == 2) {
      collapsed.push_back(letter > 0 ? before[i] : -before[i]);
    }
    before[i] = before[i - 1] + before[i + 1] - before[i];
  }
  return collapsed;
}

BraidWord Cabled(BraidWordView word, std::vector<int> widths) {
  std::vector<int> starts(widths.size());
  std::exclusive_scan(widths.begin(), widths.end(), starts.begin(), 0);
  BraidWord cable;
  for (const std::int32_t letter : word) {
    const int i = std::abs(letter);
    for (int right = 0; right < widths[i]; ++right) {
      for (int left = widths[i - 1]; left > 0; --left) {
        cable.push_back(letter / i * (starts[i - 1] + left + right));
      }
    }
    std::swap(widths[i - 1], widths[i]);
    starts[i] = starts[i - 1] + widths[i - 1];
  }
  return cable;
}

}  // namespace torc::braid
