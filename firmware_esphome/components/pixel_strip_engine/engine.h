#pragma once

#include <memory>

#include "strip.h"

namespace pixels {

/// A board's strips, and the current limit that they share.
class Engine {
 public:
  /// `max_current_ma` is 0 for no limit. `most_lights` counts the strips and all the zones that they may get.
  Engine(uint32_t max_current_ma, size_t most_lights)
      : max_current_ma_(max_current_ma), pools_{CrossFadePool(most_lights)} {}

  Strip &add_strip(StripHardware hardware, Output *output, uint32_t seed);
  SharedClock &clock() { return pools_.clock; }
  const SharedClock &clock() const { return pools_.clock; }
  /// For an Occasion that no light has.
  uint32_t next_serial() { return pools_.draw_states.next_serial(); }
  size_t strip_count() const { return strips_.size(); }
  Strip &strip(size_t strip) { return *strips_[strip]; }
  const Strip &strip(size_t strip) const { return *strips_[strip]; }
  const Settings &settings(size_t strip) const { return strips_[strip]->settings(); }

  /// Sends at most one frame, and returns when it next needs calling. Call it for every strip after a command and
  /// after any transmission has ended, too.
  Micros render(size_t strip, Micros now);

  /// Call before an effect is freed, and after its lights have been given their next looks. One that is fading out of
  /// it then shows the next at once, and one that is fading off with it goes dark.
  void forget(const Effect *effect) {
    for (const auto &strip : strips_) strip->forget(effect);
  }
  /// Has the strips that show an effect make a new picture, since what it draws has changed.
  void redraw(const Effect *effect) {
    for (const auto &strip : strips_) strip->redraw(effect);
  }

  bool wants_power(size_t strip) const { return strips_[strip]->wants_power(); }
  void set_powered(size_t strip, bool powered) { strips_[strip]->set_powered(powered, now_); }

 private:
  uint64_t allowed_ua(const Strip &strip) const;

  uint32_t max_current_ma_;
  LightPools pools_;
  std::vector<std::unique_ptr<Strip>> strips_;
  Micros now_ = 0;
};

}  // namespace pixels
