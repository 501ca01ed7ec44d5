#include "peak_memory.h"

#include <malloc.h>

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

bool counting = false;
std::ptrdiff_t held_bytes = 0;
std::ptrdiff_t peak_bytes = 0;

}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size) {
  void* const block = std::malloc(size);
  if (block == nullptr) throw std::bad_alloc();
  if (counting) {
    held_bytes += static_cast<std::ptrdiff_t>(malloc_usable_size(block));
    peak_bytes = std::max(peak_bytes, held_bytes);
  }
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
  if (counting) {
    held_bytes -= static_cast<std::ptrdiff_t>(malloc_usable_size(block));
  }
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
  operator delete(block);
}

namespace torc::braid {

std::size_t PeakBytes(const std::function<void()>& work) {
  held_bytes = peak_bytes = 0;
  counting = true;
  work();
  counting = false;
  return peak_bytes;
}

}  // namespace torc::braid
