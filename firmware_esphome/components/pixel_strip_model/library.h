#pragma once

#include "board.h"

// Adding and changing presets and custom palettes. The caller checks the limits and `has_ram_for` first, and calls
// `refresh_all` afterwards.

namespace pixels {

/// The most RAM that one more preset or palette takes.
size_t preset_ram(std::string_view name);
size_t palette_ram(std::string_view key, std::string_view label);

/// Adds a preset, or updates the one of that name in place.
Preset &put_preset(Board &board, const std::string &name, const Look &look);
/// Adds a palette, or updates the one of that key in place.
CustomPalette &put_palette(Board &board, std::string_view key, std::string_view label, const Palette &palette,
                           uint32_t origin);

/// The field `origin`; 0 without it.
inline uint32_t read_origin(Request &request) {
  return static_cast<uint32_t>(request.number("origin", 0, UINT32_MAX).value_or(0));
}

}  // namespace pixels
