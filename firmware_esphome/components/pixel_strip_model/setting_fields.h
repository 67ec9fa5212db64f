#pragma once

#include "board.h"
#include "request.h"

namespace pixels {

/// One of a strip's settings, as text.
struct SettingField {
  std::string_view key;
  /// What is stored: `auto` where the setting follows the chip.
  std::string (*get)(const Settings &);
  /// Reads the field of that key, which is there.
  void (*read)(const Board &, Request &, std::string_view key, Settings &);
  void (*copy)(const Settings &from, Settings &to);
};

std::span<const SettingField> setting_fields();

/// The settings with what follows the chip filled in.
Settings resolved(Settings settings);
/// Refuses settings that don't go together, or that pass what the YAML allows.
void check_settings(const Board &board, const StripModel &strip, const Settings &settings, Request &request);
/// For settings that have passed that check. Call `refresh_strip` after it.
void apply_settings(Board &board, StripModel &strip, const Settings &settings, Micros now);

}  // namespace pixels
