#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "../pixel_strip_model/config.h"

namespace esphome::pixel_strip {

/// Counts the runs in a row that crashed for lack of memory. It lies in RAM that keeps its contents over a restart and
/// is random after a power-up, so it has no initialisers.
class CrashCount {
 public:
  /// What is left unused after one such crash. Each further one doubles it.
  static constexpr size_t FIRST_MARGIN_BYTES = 16 * 1024;
  /// At this count the margin is more than any board has, and ESPHome's safe mode is still four starts away.
  static constexpr uint32_t MOST = 6;

  /// Call once at each start, with whether the last run ended in a crash.
  void start(bool crashed) {
    if (!crashed || mark_ != MARK || count_ > MOST) {
      count_ = 0;
    } else if (ran_out_ != 0) {
      count_ = std::min(count_ + 1, MOST);
    }
    mark_ = MARK;
    ran_out_ = 0;
  }
  /// An allocation has failed. Inlined, since its caller lies in IRAM.
  [[gnu::always_inline]] void note_failed_allocation() { ran_out_ = 1; }

  size_t margin_bytes() const { return count_ == 0 ? 0 : FIRST_MARGIN_BYTES << (count_ - 1); }

 private:
  static constexpr uint32_t MARK = 0x50534d31;

  uint32_t mark_;
  uint32_t count_;
  volatile uint32_t ran_out_;
};

/// What the controller may count on, of the bytes that are free now.
inline size_t usable_bytes(size_t free_bytes, const pixels::RamBudget &budget, bool set_up, const CrashCount &crashes,
                           size_t temporary_bytes = 0) {
  const size_t later = set_up ? 0 : budget.set_up_bytes - std::min(budget.set_up_bytes, temporary_bytes);
  return free_bytes - std::min(free_bytes, budget.network_bytes + later + crashes.margin_bytes());
}

}  // namespace esphome::pixel_strip
