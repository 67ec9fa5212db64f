#include "allocations.h"

#include <malloc.h>

#include <algorithm>
#include <cstdlib>
#include <new>

// The blocks still come from malloc, so AddressSanitizer watches them. Under it, their usable size is what was asked
// for.

rig::Allocations rig::allocations;

namespace {
constexpr size_t OVERHEAD_BYTES = 8;
}

void *operator new(size_t bytes) {
  void *const block = std::malloc(std::max<size_t>(bytes, 1));
  rig::Allocations &all = rig::allocations;
  all.failures += all.heap != nullptr && bytes > all.heap->largest_block();
  all.bytes += malloc_usable_size(block) + OVERHEAD_BYTES;
  all.peak_bytes = std::max(all.peak_bytes, all.bytes);
  all.largest_block = std::max(all.largest_block, bytes);
  all.calls++;
  return block;
}

void operator delete(void *block) noexcept {
  if (block == nullptr) return;
  rig::allocations.bytes -= malloc_usable_size(block) + OVERHEAD_BYTES;
  rig::allocations.calls++;
  std::free(block);
}

void *operator new(size_t bytes, const std::nothrow_t &) noexcept { return operator new(bytes); }
void operator delete(void *block, size_t) noexcept { operator delete(block); }
