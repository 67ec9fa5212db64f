#pragma once

#include <string>
#include <vector>

#include "../pixel_strip_engine/engine.h"
#include "config.h"
#include "stream_state.h"

// What the board knows. The engine only shows it.

namespace pixels {

inline constexpr std::string_view NO_EFFECT = "off";
inline constexpr std::string_view ZONES_ONLY = "zones";
inline constexpr std::string_view PROGRESS_EFFECT = "progress";
inline constexpr std::string_view PICTURE_EFFECT = "picture";
inline constexpr std::string_view EFFECTS_PALETTE = "default";
inline constexpr std::string_view LIGHTS_COLOR = "color";
inline constexpr std::string_view LAYOUT_NAMES[] = {"plain", "reversed", "mirrored"};
inline constexpr uint32_t FULL_PROGRESS = 10000;

/// What a preset holds.
struct Style {
  Rgbw8 color{255, 255, 255, 0};
  uint16_t kelvin = 0;  ///< Above 0, it stands in for `color`.
  const Effect *effect = nullptr;
  std::string palette{EFFECTS_PALETTE};
  uint8_t speed = 50;
  uint8_t intensity = 50;
  bool operator==(const Style &) const = default;
};

struct LightState {
  /// Kept while the whole strip is switched off, so that the same look comes back.
  bool on = false;
  uint8_t brightness = 255;
  Style style;
  std::string preset;  ///< The last one applied; the style may have changed since.
  uint16_t progress = 0;
  Rgb8 background{};
  bool operator==(const LightState &) const = default;
};

/// Where a zone lies. Both ends are included, and may be past the end of a strip that was shortened.
struct ZoneShape {
  std::string name;
  uint16_t from = 0;
  uint16_t to = 0;
  Layout layout = Layout::PLAIN;
  bool operator==(const ZoneShape &) const = default;
};

struct Light {
  std::string id;
  LightState state;
  ZoneShape shape;  ///< Unused on a strip's own light.

  /// What clients were last told.
  LightState reported;
  bool reported_zones_only = false;
  uint32_t rev = 0;
  uint32_t zone_rev = 0;
};

struct MeterReport {
  uint32_t power_mw = 0;
  uint64_t energy_mwh = 0;
  uint32_t fps = 0;
  uint32_t dropped = 0;
  bool limiting = false;
  bool streaming = false;
  bool operator==(const MeterReport &) const = default;
};

struct StripModel {
  const StripConfig *config;
  Strip *engine;
  /// A fresh strip is switched on with all its lights off, so that it is dark but takes a stream.
  bool switched_on = true;
  StreamState stream;
  /// The strip's own light, then its zones, in step with the engine's.
  std::vector<Light> lights;
  uint32_t rev = 0;

  MeterReport meter;
  uint32_t meter_rev = 0;
  uint32_t dropped_packets = 0;
  Micros commanded_at = 0;

  const Settings &settings() const { return engine->settings(); }
};

struct Preset {
  std::string name;
  Style style;
  uint32_t rev = 0;
};

struct CustomPalette {
  std::string key;
  std::string label;
  Palette palette;
  uint32_t rev = 0;
};

struct Storage {
  bool damaged = false;
  bool failing = false;
  uint32_t saves = 0;
  uint32_t lineage = 0;
  uint32_t rev = 0;
};

}  // namespace pixels
