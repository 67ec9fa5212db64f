#pragma once

#include <algorithm>
#include <vector>

#include "fade.h"
#include "layer.h"
#include "protocol_limits.h"
#include "slice.h"

namespace pixels {

enum class NotificationPattern : uint8_t { SOLID, BLINK, PULSE, SWEEP };

/// A layer that covers a range for a time, and changes no light's state.
class Notification final : public Layer {
 public:
  void advance(Micros now, Micros effect_time, const ColorCorrection &correction);
  void draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;

  Rgbw color{};
  uint16_t level = FULL;
  NotificationPattern pattern = NotificationPattern::SOLID;
  uint8_t priority = 0;
  bool flash = false;    ///< It ends when its light is next switched.
  bool in_step = false;  ///< Other lights show it from the same moment.
  /// For a sweep over a joined light: how this part's pixels lie in its range, and in the canvas.
  bool is_part = false;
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
  /// Those for the parts of joined lights count as one, once `make_room` has been called: each zone may be a part.
  static constexpr size_t MAX_WITH_PARTS = MAX + MAX_ZONES;

  Notifications() { notifications_.reserve(MAX); }

  /// Whether this one would find a place only after `make_room`.
  bool needs_room_for(const Notification &notification) const {
    return notifications_.size() == notifications_.capacity() && notifications_.size() < places_with(notification);
  }
  // These two allocate, so they aren't for the render task.
  void make_room() { notifications_.reserve(MAX_WITH_PARTS); }
  void free_room_if_empty() {
    if (empty() && notifications_.capacity() > MAX) *this = Notifications();
  }

  /// Replaces any of the same range and priority; one of zero duration only removes that. False if all places are taken
  /// by higher priorities.
  bool add(const Notification &notification);
  /// Ends the flashes that lie within a range.
  void end_flashes(Range range);
  /// Drops those that are over, and gets the rest ready to draw.
  std::span<const Notification> advance(Micros now, Micros effect_time, const ColorCorrection &correction);
  bool empty() const { return notifications_.empty(); }
  bool any_in_step() const { return std::ranges::any_of(notifications_, &Notification::in_step); }

 private:
  size_t places_with(const Notification &notification) const;

  std::vector<Notification> notifications_;
};

}  // namespace pixels
