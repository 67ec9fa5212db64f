#pragma once

#include "board.h"
#include "request.h"

namespace pixels {

/// Reads and writes one of a strip's settings as a field of a request, an item or a record.
struct SettingField {
  std::string_view key;
  /// The value as it is stored: `auto` where it is the chip's own.
  std::string (*get)(const Settings &);
  /// Reads the field `key`, which the request must have.
  void (*read)(const Board &, Request &, std::string_view key, Settings &);
  void (*copy)(const Settings &from, Settings &to);
};

std::span<const SettingField> setting_fields();

/// The settings with the chip's own colour order and gain in place of `auto`.
Settings resolved(Settings settings);
/// Refuses settings that don't go together, or that exceed what the YAML allows.
void check_settings(const Board &board, const StripModel &strip, const Settings &settings, Request &request);
/// Applies settings that have passed `check_settings`. Call `refresh_strip` after it.
void apply_settings(Board &board, StripModel &strip, const Settings &settings, Micros now);

}  // namespace pixels
