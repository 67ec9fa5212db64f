#pragma once

#include <array>

#include "pixel_strip_engine/curve.h"
#include "shot.h"

// How often an effect flashes. docs/reference/effects.md gives the method.
namespace pixels::gallery {

/// More flashes than this in one second earn an effect the trait FLASHES.
inline constexpr int FLASH_LIMIT = 3;
/// How much faster an effect runs at the top speed.
inline constexpr int TOP_SPEED = 8;

inline const Curve &default_curve() {
  static const Curve curve = [] {
    Curve made;
    made.set_gamma(280);
    return made;
  }();
  return curve;
}

/// Follows one amount of light, and keeps the times at which it swung up or down by a tenth of full output.
class Swings {
 public:
  void follow(uint32_t time_ms, int light) {
    low_ = std::min(low_, light);
    high_ = std::max(high_, light);
    const int way = way_ <= 0 && light - low_ >= SWING ? 1 : way_ >= 0 && high_ - light >= SWING ? -1 : 0;
    if (way == 0) return;
    way_ = way;
    low_ = high_ = light;
    times_ms_.push_back(time_ms);
  }

  /// The most flashes in any `window_ms`. A flash is a swing and the swing back; half of one counts as one.
  int most_flashes(uint32_t window_ms) const {
    size_t most = 0;
    for (size_t first = 0, last = 0; last < times_ms_.size(); last++) {
      while (times_ms_[last] - times_ms_[first] >= window_ms) first++;
      most = std::max(most, last - first + 1);
    }
    return static_cast<int>(most + 1) / 2;
  }

 private:
  static constexpr int SWING = FULL / 10;
  int low_ = FULL, high_ = 0, way_ = 0;
  std::vector<uint32_t> times_ms_;
};

/// The most flashes in one second.
struct Flashes {
  int at_default_speed = 0;
  int at_top_speed = 0;
};

/// Watches red, green and blue on each quarter of a 60-pixel light, in minutes with different seeds and intensities.
inline Flashes count_flashes(const Effect &effect) {
  constexpr int QUARTER = 15;
  Flashes flashes;
  for (uint32_t seed = 0; seed < 15; seed++) {
    const auto intensity = static_cast<uint16_t>(seed % 3 * FULL / 2);
    const Shot shot{.effect = effect, .length = 4 * QUARTER, .intensity = intensity, .seed = seed};
    std::array<Swings, 12> swings;
    for (uint32_t time_ms = 0; time_ms < 60000; time_ms += 20) {
      const Frame frame = shot.at(time_ms);
      std::array<int, 12> light{};
      for (int i = 0; i < shot.length; i++) {
        int *channels = &light[i / QUARTER * 3];
        channels[0] += default_curve()(frame[i].r);
        channels[1] += default_curve()(frame[i].g);
        channels[2] += default_curve()(frame[i].b);
      }
      for (size_t i = 0; i < swings.size(); i++) swings[i].follow(time_ms, light[i] / QUARTER);
    }
    for (const Swings &one : swings) {
      flashes.at_default_speed = std::max(flashes.at_default_speed, one.most_flashes(1000));
      flashes.at_top_speed = std::max(flashes.at_top_speed, one.most_flashes(1000 * TOP_SPEED));
    }
  }
  return flashes;
}

}  // namespace pixels::gallery
