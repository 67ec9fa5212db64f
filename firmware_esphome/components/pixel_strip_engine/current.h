#pragma once

#include "packer.h"

namespace pixels {

/// Stands for no limit, and is small enough that sums of it don't overflow.
inline constexpr uint64_t UNLIMITED_UA = uint64_t{1} << 40;

/// A picture's channel values, summed over its pixels. The current follows from them.
struct ChannelSums {
  uint32_t color = 0;  ///< Red, green and blue.
  uint32_t white = 0;
  uint32_t brightest = 0;  ///< Each pixel's brightest channel; only where it is asked for.

  static ChannelSums of(const Rgbw *light, int count, bool with_brightest);
};

/// The figures from which a strip's current is estimated.
struct CurrentModel {
  uint32_t channel_ua = 0;
  uint32_t white_ua = 0;
  bool in_series = false;
  uint32_t idle_ua = 0;  ///< The whole strip's.
  /// The current of a chip that mistakes the gain word for a colour.
  uint32_t stray_ua = 0;

  /// The likeliest figures. `rated` is the YAML's settings, and `rated_channel_ua` the YAML's current for that chip, or
  /// 0.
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
  /// Takes a new picture's current, and the most that rounding could add. With `hold`, the limit follows the recent
  /// peak instead: otherwise the whole strip would brighten and dim with each swing of an effect.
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
