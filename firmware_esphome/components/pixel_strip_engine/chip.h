#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

namespace pixels {

/// Whole ticks of the board's RMT clock, as the solver chose them.
struct Timing {
  uint32_t resolution_hz;
  uint16_t t0h_ticks, t0l_ticks, t1h_ticks, t1l_ticks;
  uint32_t reset_ticks;

  /// The least time that this many bits take on the wire.
  constexpr uint32_t shortest_ns(uint32_t bits) const {
    const uint64_t bit_ticks = std::min(t0h_ticks + t0l_ticks, t1h_ticks + t1l_ticks);
    return static_cast<uint32_t>(bits * bit_ticks * 1'000'000'000 / resolution_hz);
  }
};

/// A chip's profile, written by code generation.
struct Chip {
  const char *key;
  const char *label;
  Timing timing;
  uint32_t margin_ps;  ///< The smallest distance from a pulse to the edge of its window.
  const char *color_order;
  uint8_t bits;  ///< For each channel: 8 or 16.
  uint32_t voltage_mv;
  uint32_t pwm_hz;      ///< 0 where it isn't known.
  uint32_t channel_ua;  ///< Red, green or blue at full, at the highest gain.
  uint32_t white_ua;    ///< The white channel at full.
  uint32_t idle_ua;
  bool channels_in_series;            ///< A pixel draws what its brightest channel does, not their sum.
  std::span<const uint16_t> gain_ua;  ///< A channel's current at each of the 32 gains; empty without a gain word.
  uint8_t default_gain;               ///< The gain at power-on.
};

}  // namespace pixels
