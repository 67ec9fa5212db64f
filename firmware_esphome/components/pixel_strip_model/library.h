#pragma once

#include "board.h"

// Adding and changing presets and custom palettes. The caller checks the limits and `has_ram_for` first, and calls
// `refresh_all` afterwards.

namespace pixels {

/// The heap that one more takes, at most.
size_t preset_ram(std::string_view name);
size_t palette_ram(std::string_view key, std::string_view label);

/// Adds a preset, or changes the one of that name where it is.
Preset &put_preset(Board &board, const std::string &name, const Look &look);
/// Adds a palette, or changes the one of that key where it is.
CustomPalette &put_palette(Board &board, std::string_view key, std::string_view label, const Palette &palette);

}  // namespace pixels
