#pragma once

#include <cstddef>

#include "../pixel_strip_engine/settings.h"

namespace pixels {

/// When one kind of change should be written: soon, but seldom enough that the flash outlasts the house.
/// docs/reference/storage.md has the arithmetic.
class WriteSchedule {
 public:
  /// `bytes_a_second` is for a flash of the usual size. Up to `credit_hours` of it may be spent ahead.
  WriteSchedule(uint32_t bytes_a_second, int credit_hours);

  void changed(Micros now);
  bool unsaved() const { return first_change_ != NEVER; }
  bool over_budget(Micros now) const { return paid_until_ > now + credit_us_; }
  /// There is something to write, and the flash can bear it.
  bool ready(Micros now) const { return unsaved() && !over_budget(now); }
  bool due(Micros now) const;
  void clear() { first_change_ = NEVER; }
  /// A smaller flash has fewer pages to wear, so the same bytes take longer to pay for.
  void spend(uint64_t bytes, size_t flash_bytes, Micros now);

 private:
  uint32_t bytes_a_second_;
  Micros credit_us_;
  Micros first_change_ = NEVER;
  Micros last_change_ = 0;
  Micros paid_until_ = 0;
};

}  // namespace pixels
