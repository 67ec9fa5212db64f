#pragma once

#include "../pixel_strip_engine/settings.h"

namespace pixels {

/// Whether a stream covers a strip's lights. `Stream` tells it what arrives, and the lights' rules what is asked for.
class StreamState {
 public:
  /// A sender that is silent for this long has stalled: the next request to a light ends its last frame.
  static constexpr Micros STALL_US = 2'500'000;
  /// After this long of black frames the sender counts as idle, and no longer as showing a dark scene.
  static constexpr Micros IDLE_US = 30'000'000;

  /// From a stream's first frame until its end, whether or not it shows.
  bool arrives = false;

  bool covers(bool strip_switched_on) const { return over_lights() && (strip_switched_on || woken_); }
  /// Whether it would cover a strip that is switched on.
  bool over_lights() const { return arrives && !gives_way_; }
  /// The brightness that it plays at.
  uint8_t brightness(const Settings &settings, uint8_t strips_brightness) const {
    return settings.ddp_full ? 255 : strips_brightness;
  }

  /// Someone has asked for one of the strip's lights to be on.
  void light_asked_for();
  /// Someone has switched the strip off.
  void switched_off();

  void frame_arrived(const Settings &settings, bool has_light, Micros now);
  /// `silence_us` is the time since the sender's last packet.
  void tick(const Settings &settings, Micros silence_us, Micros now);

 private:
  /// The last frame was black. This outlasts the stream, as an idle sender may send less often than the timeout.
  bool black_ = false;
  /// A light was asked for while the stream was black, so the lights show until a frame has light.
  bool gives_way_ = false;
  bool stalled_ = false;
  bool requested_since_frame_ = false;

  /// The stream has sent a frame with light, and has neither stopped nor gone idle since.
  bool playing_ = false;
  Micros lit_at_ = 0;
  /// The stream may show on a strip that is switched off. The strip stays switched off, and this is not saved.
  bool woken_ = false;
  /// The strip was switched off while it played, so it wakes nothing.
  bool dismissed_ = false;
};

}  // namespace pixels
