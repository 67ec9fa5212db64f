#pragma once

#include "packer.h"

namespace pixels {

/// Where there is no limit. Sums of it don't overflow.
inline constexpr uint64_t UNLIMITED_UA = uint64_t{1} << 40;

/// A picture's light, added up.
struct ChannelSums {
  uint32_t color = 0;  ///< Red, green and blue.
  uint32_t white = 0;
  uint32_t brightest = 0;  ///< Each pixel's brightest channel; only where it is asked for.

  static ChannelSums of(const Rgbw *light, int count, bool with_brightest);
};

/// What a strip draws.
struct CurrentModel {
  uint32_t channel_ua = 0;
  uint32_t white_ua = 0;
  bool in_series = false;
  uint32_t idle_ua = 0;  ///< The whole strip's.
  /// What a chip would draw that takes the gain word for a colour.
  uint32_t stray_ua = 0;

  /// The best guess. `rated` is what the YAML says, and `rated_channel_ua` its own figure for that chip, if any.
  static CurrentModel expected(const Settings &settings, const Settings &rated, uint32_t rated_channel_ua);
  /// What to budget for: the strip may be as the settings say, or as the YAML does.
  static CurrentModel worst(const Settings &settings, const Settings &rated, uint32_t rated_channel_ua);

  /// Above idle, rounded up.
  uint64_t draw_ua(const ChannelSums &sums, uint32_t peak) const;
  /// What one step more on every channel of so many 8-bit pixels would add.
  uint64_t step_ua(int pixels, int channels) const;
};

/// Works out how far a strip's pictures must be scaled down. All its currents are above idle.
class Limiter {
 public:
  /// Takes a new picture's draw, and the most that rounding could add. With `hold`, the recent peak counts in its
  /// place: following an effect's every swing would make the rest of the picture pump.
  void update(uint64_t draw_ua, uint64_t rounding_ua, bool in_series, bool hold, Micros now);

  uint64_t wanted_ua() const { return held_ua_; }
  uint64_t rounding_ua() const { return rounding_ua_; }

  FrameLimit frame_limit(uint64_t allowed_ua) const;
  /// The most that the picture can draw under a frame limit.
  uint64_t bound_ua(FrameLimit frame_limit) const;

 private:
  uint64_t draw_ua_ = 0;
  uint64_t held_ua_ = 0;
  uint64_t rounding_ua_ = 0;
  uint64_t strict_rounding_ua_ = 0;
  Micros peak_at_ = 0;
  Micros updated_at_ = 0;
};

}  // namespace pixels
