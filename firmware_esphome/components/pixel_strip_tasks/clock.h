#pragma once

#include "../pixel_strip_engine/settings.h"

#ifdef USE_HOST
#include <chrono>
#else
#include <esp_timer.h>
#endif

namespace esphome::pixel_strip {

/// Safe to call from any task. ESPHome's own micros() wraps after 71 minutes.
inline pixels::Micros uptime_us() {
#ifdef USE_HOST
  static const auto start = std::chrono::steady_clock::now();
  return std::chrono::duration_cast<std::chrono::microseconds>(std::chrono::steady_clock::now() - start).count();
#else
  return esp_timer_get_time();
#endif
}

}  // namespace esphome::pixel_strip
