#pragma once

#include <array>
#include <cstdint>

#include "chip.h"

namespace pixels {

/// Microseconds since the board started.
using Micros = int64_t;
inline constexpr Micros NEVER = INT64_MAX;

/// Where a chip's gain word goes in a frame. UNCONFIRMED sends a trailer, and budgets for being wrong.
enum class Framing : uint8_t { UNCONFIRMED, TRAILER, HEADER, HEADER16, NONE };
enum class PowerOn : uint8_t { RESTORE, ON, OFF };
/// What a DDP packet holds that doesn't say. AUTO goes by the length of its frame.
enum class Untyped : uint8_t { AUTO, RGB, RGBW };

/// What can be changed about a strip without flashing.
struct Settings {
  const Chip *chip = nullptr;
  uint16_t pixels = 1;
  uint16_t skip = 0;  ///< Dark pixels before the first. `skip + pixels` is at most the strip's `max_pixels`.
  bool reverse = false;
  std::array<char, 5> color_order{};                           ///< Such as "GRB" or "GRBW"; empty for the chip's own.
  uint32_t max_current_ma = 0;                                 ///< 0 for no limit.
  uint16_t gamma_percent = 280;                                ///< 100 to 400.
  std::array<uint8_t, 4> balance_percent{100, 100, 100, 100};  ///< Red, green, blue, white: 1 to 100.
  uint16_t white_kelvin = 4500;                                ///< Of the white channel: 2000 to 6500.
  bool dither = true;
  int8_t gain = -1;  ///< 0 to 31; -1 for the chip's power-on gain.
  Framing framing = Framing::UNCONFIRMED;
  uint32_t transition_ms = 400;  ///< At most 60,000.
  PowerOn power_on = PowerOn::RESTORE;
  bool ddp = true;  ///< Whether a strip that has a DDP port takes streams.
  Untyped ddp_untyped = Untyped::AUTO;
  bool ddp_wakes = false;          ///< Whether a stream plays on a strip that is switched off.
  bool ddp_full = false;           ///< Whether it plays at full brightness, whatever the strip's.
  uint32_t ddp_timeout_ms = 2500;  ///< From its last packet to its end. At most an hour; 0 for never.
};

/// How a zone's own pixels lie in its range.
enum class Layout : uint8_t { PLAIN, REVERSED, MIRRORED };

}  // namespace pixels
