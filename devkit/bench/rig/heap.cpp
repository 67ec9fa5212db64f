#include "heap.h"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "machine.h"
#include "pixel_strip_model/ram_cost.h"

Allocations allocations;

namespace {

/// Lies before each allocation.
struct alignas(std::max_align_t) Label {
  size_t counted_bytes;
};

}  // namespace

void Allocations::run_out(size_t bytes) {
  allocations.counting = false;
  const std::string line =
      "out_of_memory block=" + std::to_string(bytes) + " used=" + std::to_string(allocations.bytes) + "\n";
  machine::write(line.data(), line.size());
  std::abort();
}

size_t Allocations::cost(size_t block_bytes) {
  // ESP-IDF's smallest block takes 16 bytes in all.
  return std::max<size_t>(block_bytes + pixels::BLOCK_OVERHEAD_BYTES, 16);
}

void *operator new(size_t bytes) {
  const size_t cost = allocations.counting ? Allocations::cost(bytes) : 0;
  if (cost > allocations.cap_bytes - allocations.bytes) Allocations::run_out(bytes);
  auto *label = static_cast<Label *>(std::malloc(sizeof(Label) + bytes));
  if (label == nullptr) std::abort();
  label->counted_bytes = cost;
  if (allocations.counting) {
    allocations.bytes += cost;
    allocations.count++;
    allocations.peak_bytes = std::max(allocations.peak_bytes, allocations.bytes);
    allocations.largest_block = std::max(allocations.largest_block, bytes);
  }
  return label + 1;
}

void operator delete(void *memory) noexcept {
  if (memory == nullptr) return;
  Label *const label = static_cast<Label *>(memory) - 1;
  allocations.bytes -= label->counted_bytes;
  std::free(label);
}

void operator delete(void *memory, size_t) noexcept { operator delete(memory); }

// The rv32 build has no library to bring these.
void *operator new[](size_t bytes) { return operator new(bytes); }
void operator delete[](void *memory) noexcept { operator delete(memory); }
void operator delete[](void *memory, size_t) noexcept { operator delete(memory); }
