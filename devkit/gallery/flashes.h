#pragma once

#include <array>
#include <climits>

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

/// Adds a one-minute run to `flashes`. It measures red, green and blue on each quarter of the light's pixels.
inline void count_flashes(const Preview &preview, Flashes &flashes) {
  const int quarter = preview.length / 4;
  const Curve &curve = default_curve();
  std::array<FlashCounter, 12> counters;
  for (uint32_t time_ms = 0; time_ms < 60000; time_ms += 20) {
    const Picture picture = preview.at(time_ms);
    const Rgb *pixel = picture.data();
    for (size_t first = 0; first < counters.size(); first += 3) {
      int red = 0, green = 0, blue = 0;
      for (const Rgb *end = pixel + quarter; pixel != end; pixel++) {
        red += curve(pixel->r), green += curve(pixel->g), blue += curve(pixel->b);
      }
      counters[first].add_sample(time_ms, red / quarter);
      counters[first + 1].add_sample(time_ms, green / quarter);
      counters[first + 2].add_sample(time_ms, blue / quarter);
    }
  }
  for (const FlashCounter &counter : counters) {
    flashes.at_default_speed = std::max(flashes.at_default_speed, counter.most_flashes(1000));
    flashes.at_top_speed = std::max(flashes.at_top_speed, counter.most_flashes(1000 * TOP_SPEED));
  }
}

/// An 8 by 8 matrix of four tiles, so that a quarter of its pixels is a corner of the picture.
inline Panel four_tiles() {
  Panel panel = matrix(8, 8);
  std::ranges::stable_sort(panel.spots, {}, [](Spot spot) { return spot.y / (4 * PIXEL) * 2 + spot.x / (4 * PIXEL); });
  return panel;
}

/// Counts over all of an effect's forms, with varied seed and intensity. It stops once the top speed has `enough`.
inline Flashes count_flashes(const Effect &effect, int enough = INT_MAX) {
  const Panel panel = four_tiles();
  Flashes flashes;
  for (uint32_t seed = 0; seed < 15 && flashes.at_top_speed < enough; seed++) {
    const Preview preview{.effect = effect, .intensity = static_cast<uint16_t>(seed % 3 * FULL / 2), .seed = seed};
    count_flashes(preview, flashes);
    if (effect.forms.plane && seed < 6) count_flashes(preview.on(panel), flashes);
    if (effect.forms.loop && seed < 3) count_flashes(preview.on_ring(), flashes);
  }
  return flashes;
}

}  // namespace pixels::gallery
