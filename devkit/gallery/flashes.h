#pragma once

#include <array>

#include "pixel_strip_engine/curve.h"
#include "preview.h"

// How often an effect flashes. docs/reference/effects.md gives the method.
namespace pixels::gallery {

/// An effect that can flash more often than this in one second needs the trait FLASHES.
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

/// Counts the flashes in one channel's output. A transition is a rise or a fall by a tenth of full output.
class FlashCounter {
 public:
  void add_sample(uint32_t time_ms, int light) {
    low_ = std::min(low_, light);
    high_ = std::max(high_, light);
    const int direction = direction_ <= 0 && light - low_ >= THRESHOLD    ? 1
                          : direction_ >= 0 && high_ - light >= THRESHOLD ? -1
                                                                          : 0;
    if (direction == 0) return;
    direction_ = direction;
    low_ = high_ = light;
    transitions_ms_.push_back(time_ms);
  }

  /// The most flashes in any `window_ms`. A flash is two opposite transitions; an odd one left over counts as a flash.
  int most_flashes(uint32_t window_ms) const {
    size_t most = 0;
    for (size_t first = 0, last = 0; last < transitions_ms_.size(); last++) {
      while (transitions_ms_[last] - transitions_ms_[first] >= window_ms) first++;
      most = std::max(most, last - first + 1);
    }
    return static_cast<int>(most + 1) / 2;
  }

 private:
  static constexpr int THRESHOLD = FULL / 10;
  int low_ = FULL, high_ = 0, direction_ = 0;
  std::vector<uint32_t> transitions_ms_;
};

/// The most flashes in one second.
struct Flashes {
  int at_default_speed = 0;
  int at_top_speed = 0;
};

/// Measures red, green and blue on each quarter of a 60-pixel light, in one-minute runs of varied seed and intensity.
inline Flashes count_flashes(const Effect &effect) {
  constexpr int QUARTER = 15;
  Flashes flashes;
  for (uint32_t seed = 0; seed < 15; seed++) {
    const auto intensity = static_cast<uint16_t>(seed % 3 * FULL / 2);
    const Preview preview{.effect = effect, .length = 4 * QUARTER, .intensity = intensity, .seed = seed};
    std::array<FlashCounter, 12> counters;
    for (uint32_t time_ms = 0; time_ms < 60000; time_ms += 20) {
      const Picture picture = preview.at(time_ms);
      std::array<int, 12> light{};
      for (int i = 0; i < preview.length; i++) {
        int *channels = &light[i / QUARTER * 3];
        channels[0] += default_curve()(picture[i].r);
        channels[1] += default_curve()(picture[i].g);
        channels[2] += default_curve()(picture[i].b);
      }
      for (size_t i = 0; i < counters.size(); i++) counters[i].add_sample(time_ms, light[i] / QUARTER);
    }
    for (const FlashCounter &counter : counters) {
      flashes.at_default_speed = std::max(flashes.at_default_speed, counter.most_flashes(1000));
      flashes.at_top_speed = std::max(flashes.at_top_speed, counter.most_flashes(1000 * TOP_SPEED));
    }
  }
  return flashes;
}

}  // namespace pixels::gallery
