// Simulates a small heap on a PC, by counting what ESPHome's loop takes with `new` from the start of the strips on.
// That is the controller, the frames and the API's buffers, at their 64-bit sizes. Nothing fails when the heap is used
// up.
#ifdef USE_HOST

#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdlib>
#include <new>
#include <string_view>

#include "../pixel_strip_host/host_board.h"
#include "../pixel_strip_model/ram_cost.h"
#include "board_heap.h"

namespace esphome::pixel_strip {
namespace {

constexpr const char *VARIABLE = "PIXEL_STRIP_HEAP_KB";

/// Lies before each allocation, since another thread may free it.
struct alignas(std::max_align_t) BlockHeader {
  size_t counted_bytes;
};

std::atomic<size_t> used_bytes = 0;
thread_local bool counting = false;

class SimulatedHeap final : public pixels::Heap {
 public:
  explicit SimulatedHeap(size_t size_bytes) : size_bytes_(size_bytes) {}

  size_t free_bytes() const override { return size_bytes_ - std::min(size_bytes_, used_bytes.load()); }
  size_t largest_block() const override { return free_bytes(); }

 private:
  const size_t size_bytes_;
};

}  // namespace

const pixels::Heap *open_heap(const pixels::RamBudget &) {
  const char *const value = std::getenv(VARIABLE);
  const std::string_view text = value != nullptr ? value : "";
  if (text.empty()) return nullptr;
  uint16_t size_kb = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), size_kb);
  if (error != std::errc() || end != text.end()) {
    pixel_strip_host::refuse_variable(VARIABLE, "it must be a whole number from 0 to 65535");
  }
  static const SimulatedHeap heap(size_t{size_kb} * 1024);
  counting = true;
  return &heap;
}

}  // namespace esphome::pixel_strip

// The library's other forms of `new` and `delete` call these, except the over-aligned ones, which are not counted.
void *operator new(size_t bytes) {
  using namespace esphome::pixel_strip;
  auto *const header =
      bytes > SIZE_MAX / 2 ? nullptr : static_cast<BlockHeader *>(std::malloc(sizeof(BlockHeader) + bytes));
  if (header == nullptr) std::__throw_bad_alloc();
  header->counted_bytes = counting ? pixels::block_ram(bytes) : 0;
  used_bytes += header->counted_bytes;
  return header + 1;
}

void operator delete(void *memory) noexcept {
  using namespace esphome::pixel_strip;
  if (memory == nullptr) return;
  BlockHeader *const header = static_cast<BlockHeader *>(memory) - 1;
  used_bytes -= header->counted_bytes;
  std::free(header);
}

void operator delete(void *memory, size_t) noexcept { operator delete(memory); }

#endif
