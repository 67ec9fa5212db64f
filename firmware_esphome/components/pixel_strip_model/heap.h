#pragma once

#include <cstddef>

namespace pixels {

/// The RAM that the board has left. Exceptions are off, so an allocation that fails restarts it.
class Heap {
 public:
  /// The most that a save, a start, an export, an import or any one request takes temporarily, and its largest block.
  static constexpr size_t WORK_BYTES = 12 * 1024, WORK_BLOCK_BYTES = 4096;
  /// What is kept free. It is more than WORK_BYTES, since an export, an import and an upload can all be open while a
  /// request is answered.
  static constexpr size_t RESERVE_BYTES = WORK_BYTES + 6 * 1024;

  /// The free RAM, less what the network and other components are known to need later.
  virtual size_t free_bytes() const = 0;
  /// The same while the board starts, if `temporary_bytes` will be freed before those components need them.
  virtual size_t free_bytes_at_start(size_t /*temporary_bytes*/) const { return free_bytes(); }
  /// The free RAM with nothing set aside, for allocations that are soon freed.
  virtual size_t free_bytes_now() const { return free_bytes(); }
  /// On a board this walks the heap with interrupts off, which can spoil a frame.
  virtual size_t largest_block() const = 0;

 protected:
  ~Heap() = default;
};

}  // namespace pixels
