#include "rulesets/braid/garside/weak_order.h"

#include <algorithm>
#include <utility>

namespace torc::braid {
namespace {

// A strand: where it ends in each braid, and where it starts.
struct alignas(8) Ends {
  Strand a;
  Strand b;
  Strand start;
};

// A strand of the right half passes one of the left half just when it crosses,
// in both braids, all that is still to come of the left half.
void MergeHalves(const Ends* left, const Ends* right, const Ends* end,
                 Ends* out) {
  const Ends* const middle = right;
  Strand least_a[kMaxStrands];
  Strand least_b[kMaxStrands];
  Strand a = kMaxStrands;
  Strand b = kMaxStrands;
  for (auto i = middle - left; i-- > 0;) {
    least_a[i] = a = std::min(a, left[i].a);
    least_b[i] = b = std::min(b, left[i].b);
  }
  for (int i = 0; left + i < middle;) {
    if (right < end && right->a < least_a[i] && right->b < least_b[i]) {
      *out++ = *right++;
    } else {
      *out++ = left[i++];
    }
  }
  std::copy(right, end, out);
}

void MergeSortEnds(int strands, Ends* ends, Strand* out) {
  Ends spare[kMaxStrands];
  Ends* from = ends;
  Ends* to = spare;
  for (int run = 1; run < strands; run *= 2) {
    for (int low = 0; low < strands; low += 2 * run) {
      MergeHalves(from + low, from + std::min(low + run, strands),
                  from + std::min(low + 2 * run, strands), to + low);
    }
    std::swap(from, to);
  }
  for (int i = 0; i < strands; ++i) out[i] = from[i].start;
}

}  // namespace

void MergeSortMeet(int strands, const Strand* a, const Strand* b, Strand* out) {
  Ends ends[kMaxStrands];
  for (int i = 0; i < strands; ++i) {
    ends[i] = {a[i], b[i], static_cast<Strand>(i)};
  }
  MergeSortEnds(strands, ends, out);
}

bool SortMeet(int strands, const Strand* a, const Strand* b, Strand* out) {
  Ends ends[kMaxStrands];
  int swaps = 0;
  int i = 0;
  for (; i < strands && swaps <= 4 * i + 64; ++i) {
    const Ends next = {a[i], b[i], static_cast<Strand>(i)};
    int j = i;
    for (; j > 0 && ends[j - 1].a > next.a && ends[j - 1].b > next.b; --j) {
      ends[j] = ends[j - 1];
    }
    ends[j] = next;
    swaps += i - j;
  }
  if (i == strands) {
    for (i = 0; i < strands; ++i) out[i] = ends[i].start;
    return swaps > 0;
  }
  for (; i < strands; ++i) ends[i] = {a[i], b[i], static_cast<Strand>(i)};
  MergeSortEnds(strands, ends, out);
  return true;
}

}  // namespace torc::braid
