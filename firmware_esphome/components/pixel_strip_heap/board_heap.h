#pragma once

#include "../pixel_strip_model/config.h"
#include "../pixel_strip_model/heap.h"

namespace esphome::pixel_strip {

/// The heap that the controller may use. Call it once, from ESPHome's loop, just before the controller is made.
///
/// On `host` it simulates a heap of `PIXEL_STRIP_HEAP_KB`, and is nullptr if that isn't set.
const pixels::Heap *open_heap(const pixels::RamBudget &budget);

}  // namespace esphome::pixel_strip
