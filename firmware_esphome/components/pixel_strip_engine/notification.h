#pragma once

#include "fade.h"
#include "layer.h"
#include "slice.h"

namespace pixels {

enum class NotificationPattern : uint8_t { SOLID, BLINK, PULSE, SWEEP };

/// A layer that covers a range for a time, and changes no light's state.
class Notification final : public Layer {
 public:
  /// False once it is over.
  bool advance(Micros now, Micros effect_time, const ColorCorrection &correction);
  void draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;

  Rgbw color{};
  uint16_t level = FULL;
  NotificationPattern pattern = NotificationPattern::SOLID;
  uint8_t priority = 0;
  bool flash = false;  ///< It ends when its light is next switched.
  /// For a sweep over a joined light: how this part's pixels lie in its range, and in the canvas.
  Layout layout = Layout::PLAIN;
  Slice slice{};
  TimeSpan time;
  Micros pattern_start = 0;  ///< In effect time, so that boards stay in step.

 private:
  Rgbw light_{};
  uint32_t phase_ = 0;  ///< How far the pattern is through its period, 0 to FULL.
};

/// The notifications on one strip, lowest priority first.
class Notifications {
 public:
  static constexpr size_t MAX = 8;

  /// Replaces any of the same range and priority; one of zero duration only removes that. False if all places are taken
  /// by higher priorities.
  bool add(const Notification &notification);
  /// Ends the flashes that lie within a range.
  void end_flashes(Range range);
  /// Drops those that are over, and gets the rest ready to draw.
  std::span<const Notification> advance(Micros now, Micros effect_time, const ColorCorrection &correction);
  bool empty() const { return count_ == 0; }

 private:
  void remove(size_t index);

  std::array<Notification, MAX> notifications_;
  size_t count_ = 0;
};

}  // namespace pixels
