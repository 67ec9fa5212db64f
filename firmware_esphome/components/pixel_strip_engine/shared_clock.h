#pragma once

#include "settings.h"

namespace pixels {

/// The clock that boards share, and the board's effect time, which effects and playlists run on. That never jumps: it
/// takes the shared clock's pace, and only the offset between the two is ever stepped.
class SharedClock {
 public:
  /// An error up to this is made up by running faster or slower, by one part in SLEW_SHARE.
  static constexpr Micros MOST_SLEWED_US = 100'000, SLEW_SHARE = 20;

  Micros effect_time(Micros now) const;
  bool is_set() const { return is_set_; }
  /// The shared time less the effect time. 0 until it is set.
  Micros offset() const { return offset_; }
  int32_t rate_ppb() const { return rate_ppb_; }

  /// Takes it that the shared clock read `shared` at the board's time `then`. True if that stepped the offset.
  bool set(Micros then, Micros shared, int32_t rate_ppb, Micros now);

 private:
  /// What the shared clock counts in `elapsed` of the board's time.
  Micros paced(Micros elapsed) const { return elapsed + ((elapsed >> 12) * rate_q32_ >> 20); }

  Micros set_at_ = 0;
  Micros effect_time_then_ = 0;
  Micros offset_ = 0;
  int32_t error_us_ = 0;  ///< At `set_at_`.
  int32_t rate_ppb_ = 0;
  int32_t rate_q32_ = 0;  ///< The same in 2^32nds, which needs no division.
  bool is_set_ = false;
};

}  // namespace pixels
