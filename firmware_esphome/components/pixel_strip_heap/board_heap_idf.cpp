#ifndef USE_HOST

#include <esp_attr.h>
#include <esp_heap_caps.h>
#include <esp_system.h>

#include "board_heap.h"
#include "esphome/core/application.h"
#include "esphome/core/log.h"
#include "heap_margin.h"

namespace esphome::pixel_strip {
namespace {

[[maybe_unused]] const char *const TAG = "pixel_strip";

/// The heap that `new` uses. ESPHome uses PSRAM only for allocations that ask for it.
constexpr uint32_t CAPS = MALLOC_CAP_DEFAULT | MALLOC_CAP_INTERNAL | MALLOC_CAP_8BIT;

__NOINIT_ATTR CrashCount crashes;

void IRAM_ATTR on_failed_allocation(size_t, uint32_t caps, const char *) {
  // Asking for PSRAM on a board that has none is usual, and says nothing of this heap.
  if ((caps & MALLOC_CAP_SPIRAM) == 0) crashes.note_failed_allocation();
}

bool last_run_crashed() {
  const esp_reset_reason_t reason = esp_reset_reason();
  return reason == ESP_RST_PANIC || reason == ESP_RST_INT_WDT || reason == ESP_RST_TASK_WDT || reason == ESP_RST_WDT;
}

class InternalHeap final : public pixels::Heap {
 public:
  explicit InternalHeap(const pixels::RamBudget &budget) : budget_(budget) {}

  size_t free_bytes() const override { return free_bytes_at_start(0); }
  size_t free_bytes_at_start(size_t temporary_bytes) const override {
    return usable_bytes(heap_caps_get_free_size(CAPS), budget_, App.is_setup_complete(), crashes, temporary_bytes);
  }
  size_t free_bytes_now() const override { return heap_caps_get_free_size(CAPS); }
  size_t largest_block() const override { return heap_caps_get_largest_free_block(CAPS); }

 private:
  const pixels::RamBudget budget_;
};

}  // namespace

const pixels::Heap *open_heap(const pixels::RamBudget &budget) {
  crashes.start(last_run_crashed());
  heap_caps_register_failed_alloc_callback(on_failed_allocation);
  if (crashes.margin_bytes() != 0) {
    ESP_LOGW(TAG, "The board ran out of memory and restarted, so this run leaves %zu KB more unused",
             crashes.margin_bytes() / 1024);
  }
  return new InternalHeap(budget);
}

}  // namespace esphome::pixel_strip

#endif
