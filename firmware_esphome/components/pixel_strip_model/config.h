#pragma once

#include <span>

#include "../pixel_strip_engine/output.h"
#include "../pixel_strip_engine/protocol_limits.h"
#include "../pixel_strip_engine/settings.h"
#include "../pixel_strip_engine/shape.h"

// What the YAML says, as code generation writes it. It is valid already, and lives as long as the program.

namespace pixels {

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
  uint32_t channel_ua = 0;  ///< A measured current for the chip in `settings`; 0 to use its profile's.
  Settings settings;        ///< Starting values. Their `max_current_ma` is also the ceiling.
  std::span<const ZoneConfig> zones = {};
  bool switched_supply = false;  ///< Nothing is sent until `Engine::set_powered`.
  uint16_t ddp_port = 0;         ///< 0 for none.
  bool stock_light = false;      ///< Has an ESPHome addressable light as a layer.
};

struct PartConfig {
  const char *light;  ///< The id of a strip, or of a zone of the YAML, which may have been removed since.
  bool reverse = false;
  uint16_t space_before = 0;
};

/// A joined light of this board's own. One that is a part of another has been replaced by its parts there.
struct JoinedConfig {
  const char *id;
  const char *name;
  std::span<const PartConfig> parts;
  bool alike = false;
  uint16_t space_after = 0;
};

struct ShapeConfig {
  const char *light;  ///< The id of a strip, a zone or a joined light.
  Shape shape;
};

/// What ESPHome's validation has counted of the heap.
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
  uint32_t good_after_ms = 60'000;   ///< After this much uptime, ESPHome no longer rolls an update back.
  RamBudget ram = {};
  std::span<const JoinedConfig> joined = {};
  std::span<const ShapeConfig> shapes = {};
};

}  // namespace pixels
