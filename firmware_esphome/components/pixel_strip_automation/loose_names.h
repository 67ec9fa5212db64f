#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "../pixel_strip_model/board.h"

// Finds things by what a person would call them. The protocol itself takes only exact keys.

namespace esphome::pixel_strip {

// Each returns the protocol's spelling. An exact key wins, then the closest name by the rule of folding.h, and of
// equally close ones the first.
std::optional<std::string> light_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> effect_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> own_effect_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> palette_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> preset_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> playlist_named(const pixels::Board &board, std::string_view name);
/// nullopt also if the name is closer to that of an own effect.
std::optional<std::string> preset_or_playlist_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> pattern_named(const pixels::Board &board, std::string_view name);

/// The position of one of a program's sliders.
std::optional<size_t> slider_named(const pixels::Program &program, std::string_view name);

/// How the board spells the preset, playlist or effect that has the same name, by the strictest key. Otherwise `name`.
std::string spelling_in_use(const pixels::Board &board, std::string_view name);

}  // namespace esphome::pixel_strip
