#pragma once

#include <span>

#include "../pixel_strip_engine/output.h"
#include "../pixel_strip_engine/settings.h"

// What the YAML says, as code generation writes it. It is valid already, and lives as long as the program.

namespace pixels {

inline constexpr size_t MAX_ZONES = 32;
inline constexpr size_t MAX_PRESETS = 128;
/// What every board has places for.
inline constexpr size_t LEAST_PRESETS = 32;
inline constexpr size_t MAX_CUSTOM_PALETTES = 16;
inline constexpr size_t MAX_ID_BYTES = 32;
inline constexpr size_t MAX_NAME_BYTES = 64;
inline constexpr size_t MAX_REQUEST_BYTES = 8192;
/// Of one field, unless it is a list or base64.
inline constexpr size_t MAX_VALUE_BYTES = 1024;
/// With its terminator, the largest block that a request may take.
inline constexpr size_t MAX_REPLY_BYTES = 4095;
/// Of an export or an import.
inline constexpr size_t MAX_RECORD_BYTES = 256 * 1024;

struct ZoneConfig {
  const char *id;
  const char *name;
  uint16_t from, to;
  Layout layout = Layout::PLAIN;
};

struct StripConfig {
  const char *id;
  const char *name;
  uint8_t pin;
  uint16_t max_pixels;
  uint32_t channel_ua = 0;  ///< Stands in for the profile's, for the chip in `settings`; 0 keeps the profile's.
  Settings settings;        ///< Starting values. Their `max_current_ma` is also the ceiling.
  std::span<const ZoneConfig> zones = {};
  bool switched_supply = false;  ///< Nothing is sent until `Engine::set_powered`.
  uint16_t ddp_port = 0;         ///< 0 for none.
  bool stock_light = false;      ///< Has an ESPHome addressable light as a layer.
};

/// Validation's figures for the heap.
struct RamBudget {
  size_t counted_bytes = 0;  ///< The most that the component takes, with every limit reached.
  size_t network_bytes = 0;  ///< The part of that which messages and DDP's packets may take at any time.
  size_t set_up_bytes = 0;   ///< What the rest of ESPHome's set-up takes after the controller has started.
};

struct BoardConfig {
  const char *version;  ///< Of this component.
  const char *model;    ///< Such as "ESP32-C3".
  uint32_t max_current_ma = 0;
  std::span<const Chip> chips;
  std::span<const StripConfig> strips;
  size_t max_presets = MAX_PRESETS;  ///< As many as validation found RAM for.
  uint32_t good_after_ms = 60'000;   ///< After so long a run, ESPHome no longer rolls an update back.
  RamBudget ram = {};
};

}  // namespace pixels
