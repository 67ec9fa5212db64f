#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

/// What `new` has handed out, with the overhead that a board's allocator adds to each block.
struct Allocations {
  size_t bytes = 0;
  size_t peak_bytes = 0;
  size_t largest_block = 0;
  size_t count = 0;
  /// An allocation that would pass this ends the program, as on a board.
  size_t cap_bytes = SIZE_MAX;
  bool counting = true;

  static size_t cost(size_t block_bytes);
  /// Says which allocation failed, and ends the program.
  [[noreturn]] static void run_out(size_t bytes);
};

extern Allocations allocations;

/// Says whether allocations count, until the end of the scope. The rig's own, and the flash's contents, don't.
class Counting {
 public:
  explicit Counting(bool counting) : before_(std::exchange(allocations.counting, counting)) {}
  ~Counting() { allocations.counting = before_; }

 private:
  const bool before_;
};
