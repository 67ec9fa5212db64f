#pragma once

#include <cstddef>

#include "pixel_strip_model/heap.h"

namespace rig {

/// What `new` has handed out, with the 8 bytes that a board's allocator adds to each block.
struct Allocations {
  size_t bytes = 0;
  size_t peak_bytes = 0;
  size_t largest_block = 0;
  size_t calls = 0;  ///< To `new` and to `delete`.
  /// If set, a block that this has no room for counts as a failure.
  const pixels::Heap *heap = nullptr;
  size_t failures = 0;
};

extern Allocations allocations;

/// What an action took over what was held before it.
struct Footprint {
  ptrdiff_t kept_bytes;
  size_t peak_bytes;
  size_t largest_block;
  size_t calls;
};

template <typename Action>
Footprint footprint_of(Action action) {
  const size_t before = allocations.bytes;
  allocations = {before, before};
  action();
  return {static_cast<ptrdiff_t>(allocations.bytes - before), allocations.peak_bytes - before,
          allocations.largest_block, allocations.calls};
}

}  // namespace rig
