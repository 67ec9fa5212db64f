#pragma once

#include "board.h"

namespace pixels {

/// Decides when a strip's readings are worth reporting: soon after a command, and otherwise seldom, since each report
/// is a row in Home Assistant's recorder.
class Meter {
 public:
  void tick(Board &board, StripModel &strip, Micros now);

 private:
  struct Totals {
    Micros at = 0;
    uint64_t energy_uj = 0;
    uint32_t frames = 0;
  };

  Totals second_;  ///< The start of the current second.
  Totals report_;  ///< The last report, or the last check of whether one was needed.
  Micros reported_at_ = INT32_MIN;
  Micros limited_at_ = INT32_MIN;
  Micros answered_command_at_ = -1;
  uint32_t power_mw_ = 0;
  bool steady_ = false;  ///< The power hasn't moved in the current second.
};

}  // namespace pixels
