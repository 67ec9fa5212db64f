#pragma once

#include <algorithm>

#include "../pixel_strip_engine/settings.h"

namespace esphome::pixel_strip {

/// The render task has a higher priority than ESPHome's loop on the same core. This limits it to three quarters of the
/// time, so that an overloaded board loses frames while the API, OTA and the watchdog carry on.
class CpuBudget {
 public:
  /// How long the task may work without a break.
  static constexpr pixels::Micros BURST_US = 12'000;
  static constexpr pixels::Micros WORK_PER_REST = 3;

  void worked(pixels::Micros duration) { credit_us_ -= duration; }
  void rested(pixels::Micros duration) { credit_us_ = std::min(BURST_US, credit_us_ + duration * WORK_PER_REST); }
  /// How long it must rest now, whatever wakes it.
  pixels::Micros rest_due() const { return credit_us_ < 0 ? (WORK_PER_REST - 1 - credit_us_) / WORK_PER_REST : 0; }

 private:
  pixels::Micros credit_us_ = BURST_US;
};

}  // namespace esphome::pixel_strip
