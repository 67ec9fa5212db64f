#pragma once

#include <cstddef>

namespace pixels {

/// The RAM that the board has left. Exceptions are off, so an allocation that fails restarts it.
class Heap {
 public:
  /// What saving, starting, exporting, importing or any one request may take for a moment, and the largest block.
  static constexpr size_t WORK_BYTES = 12 * 1024, WORK_BLOCK_BYTES = 4096;
  /// What the allocator adds to a block, with its rounding.
  static constexpr size_t BLOCK_OVERHEAD_BYTES = 8;

  /// Less what others are known to need later.
  virtual size_t free_bytes() const = 0;
  virtual size_t largest_block() const = 0;

 protected:
  ~Heap() = default;
};

}  // namespace pixels
