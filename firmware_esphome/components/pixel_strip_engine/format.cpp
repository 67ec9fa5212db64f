#include "format.h"

#include <algorithm>

namespace pixels {
namespace {

/// The longest dither cycle: a little under a 60th of a second, to leave room for the gaps between transmissions.
constexpr uint32_t LONGEST_PATTERN_US = 16400;
/// A dither cycle at 72 Hz. Sending any faster would only cost processor time.
constexpr uint32_t USUAL_PATTERN_US = 13888;
/// The slowest PWM among the common chips.
constexpr uint32_t ASSUMED_PWM_HZ = 400;

void plan_frames(Format &format, const Settings &settings) {
  const Timing &timing = settings.chip->timing;
  const auto us = [&](uint64_t ticks) { return static_cast<uint32_t>(ticks * 1000000 / timing.resolution_hz) + 1; };
  const uint64_t bits = uint64_t{8} * format.pixel_bytes() * (settings.skip + settings.pixels) +
                        (format.framing == Framing::NONE       ? 0
                         : format.framing == Framing::HEADER16 ? 16
                                                               : 15);
  const uint32_t zero = timing.t0h_ticks + timing.t0l_ticks, one = timing.t1h_ticks + timing.t1l_ticks;
  const uint64_t shortest = bits * std::min(zero, one), longest = bits * std::max(zero, one);
  format.frame_us = us(longest + timing.reset_ticks);
  if (format.wide || !settings.dither) return;

  const uint32_t pwm_us = 1000000 / (settings.chip->pwm_hz ? settings.chip->pwm_hz : ASSUMED_PWM_HZ) + 1;
  for (uint32_t extra = MAX_DITHER_BITS; extra > 0; extra--) {
    const uint64_t least = uint64_t{std::max(pwm_us, USUAL_PATTERN_US >> extra)} * timing.resolution_hz / 1000000;
    const uint64_t reset = std::max<uint64_t>(timing.reset_ticks, least > shortest ? least - shortest : 0);
    if (us(longest + reset) << extra > LONGEST_PATTERN_US) continue;
    format.dither_bits = static_cast<uint8_t>(extra);
    format.dither_reset_ticks = static_cast<uint32_t>(reset);
    format.dither_frame_us = us(longest + reset);
    return;
  }
}

}  // namespace

std::string_view color_order(const Settings &settings) {
  return settings.color_order[0] ? settings.color_order.data() : settings.chip->color_order;
}

uint8_t gain_in_use(const Settings &settings) {
  if (settings.chip->gain_ua.empty()) return 0;
  return settings.gain < 0 ? settings.chip->default_gain : static_cast<uint8_t>(settings.gain);
}

Format Format::of(const Settings &settings, bool high_bytes_only) {
  const std::string_view order = color_order(settings);
  Format format;
  format.channels = static_cast<uint8_t>(order.size());
  format.channel_bytes = settings.chip->bits / 8;
  for (size_t i = 0; i < order.size(); i++) format.place[i] = static_cast<uint8_t>(order.find("RGBW"[i]));
  format.wide = format.channel_bytes == 2 && !high_bytes_only;
  format.framing = settings.chip->gain_ua.empty() ? Framing::NONE : settings.framing;
  format.gain = gain_in_use(settings);
  plan_frames(format, settings);
  return format;
}

}  // namespace pixels
