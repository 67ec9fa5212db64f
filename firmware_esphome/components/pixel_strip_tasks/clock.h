#pragma once

#include "../pixel_strip_engine/settings.h"

#ifdef USE_HOST
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#else
#include <esp_timer.h>
#endif

namespace esphome::pixel_strip {

#ifdef USE_HOST
/// How many seconds the board counts in a true one: PIXEL_STRIP_CLOCK_PPM stands in for a crystal's error. The model of
/// the RMT, and so the tap, keeps true time.
inline double crystal_rate() {
  static const double rate = [] {
    const char *text = std::getenv("PIXEL_STRIP_CLOCK_PPM");
    if (text == nullptr || *text == '\0') return 1.0;
    char *end = nullptr;
    const double ppm = std::strtod(text, &end);
    if (*end == '\0' && std::abs(ppm) <= 100'000) return 1 + ppm / 1e6;
    std::fprintf(stderr, "Can't use PIXEL_STRIP_CLOCK_PPM=%s: it must be a number from -100000 to 100000\n", text);
    std::exit(EXIT_FAILURE);
  }();
  return rate;
}
#endif

/// Safe to call from any task. ESPHome's own micros() wraps after 71 minutes.
inline pixels::Micros uptime_us() {
#ifdef USE_HOST
  static const auto start = std::chrono::steady_clock::now();
  const std::chrono::duration<double, std::micro> elapsed = std::chrono::steady_clock::now() - start;
  return static_cast<pixels::Micros>(elapsed.count() * crystal_rate());
#else
  return esp_timer_get_time();
#endif
}

}  // namespace esphome::pixel_strip
