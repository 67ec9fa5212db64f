#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "settings.h"

namespace pixels {

inline constexpr uint32_t MAX_DITHER_BITS = 3;

/// The order in use: the settings' own, or else the chip's.
std::string_view color_order(const Settings &settings);
/// The gain in use; 0 for a chip without a gain word.
uint8_t gain_in_use(const Settings &settings);

/// How a strip's pixels become bits, and how finely and how often they can be sent.
struct Format {
  /// With `high_bytes_only`, a 16-bit chip is treated as an 8-bit one, and its low bytes stay zero.
  static Format of(const Settings &settings, bool high_bytes_only);

  uint8_t channels = 3;
  uint8_t channel_bytes = 1;
  std::array<uint8_t, 4> place{};  ///< The positions of red, green, blue and white in a pixel.
  bool wide = false;               ///< All 16 bits are in use.
  Framing framing = Framing::NONE;
  uint8_t gain = 0;

  uint8_t dither_bits = 0;
  uint32_t dither_reset_ticks = 0;  ///< Stretches a dither frame, so that the hardware paces them.
  uint32_t dither_frame_us = 0;
  uint32_t frame_us = 0;  ///< The longest that a frame and its reset take.

  size_t pixel_bytes() const { return size_t{channels} * channel_bytes; }
  /// The value of a channel at full. For an 8-bit chip, 256 is one of its steps.
  uint32_t peak() const { return wide ? 0xFFFF : 0xFF00; }
  /// The smallest step in light that can be shown.
  uint32_t quantum() const { return wide ? (framing == Framing::UNCONFIRMED ? 2 : 1) : 256 >> dither_bits; }
};

}  // namespace pixels
