#pragma once

#include <cstddef>

#include "../pixel_strip_engine/settings.h"

namespace pixels {

/// When one kind of change should be written: soon, but within a budget of bytes a second that limits the flash's wear.
/// docs/reference/storage.md has the arithmetic.
class WriteSchedule {
 public:
  /// `bytes_a_second` is for a flash of the usual size. A burst may use up to `credit_hours` of that budget in advance.
  WriteSchedule(uint32_t bytes_a_second, int credit_hours);

  void changed(Micros now);
  bool unsaved() const { return first_change_ != NEVER; }
  bool over_budget(Micros now) const { return paid_until_ > now + credit_us_; }
  /// There is something to write, and the budget allows it.
  bool ready(Micros now) const { return unsaved() && !over_budget(now); }
  bool due(Micros now) const;
  void clear() { first_change_ = NEVER; }
  /// Counts written bytes against the budget. On a smaller flash they count for more, since fewer pages share the wear.
  void spend(uint64_t bytes, size_t flash_bytes, Micros now);

 private:
  uint32_t bytes_a_second_;
  Micros credit_us_;
  Micros first_change_ = NEVER;
  Micros last_change_ = 0;
  Micros paid_until_ = 0;
};

}  // namespace pixels
