#pragma once

#include "../pixel_strip_engine/settings.h"

namespace pixels {

/// Whether a stream covers a strip's lights. `Stream` tells it what arrives, and the lights' rules what is asked for.
struct StreamState {
  bool arrives = false;

  bool covers(bool strip_switched_on) const { return arrives && strip_switched_on; }
  /// The brightness that it plays at.
  uint8_t brightness(const Settings &, uint8_t strips_brightness) const { return strips_brightness; }
  /// Someone has asked for one of the strip's lights to be on.
  void light_asked_for() {}
  /// Someone has switched the strip off.
  void switched_off() {}
};

}  // namespace pixels
