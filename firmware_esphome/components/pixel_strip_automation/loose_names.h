#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "../pixel_strip_model/board.h"

// Finds things by what a person would call them. The protocol itself takes only exact keys.

namespace esphome::pixel_strip {

/// The name without letter case, spaces, punctuation and the accents of Western European letters.
std::string fold(std::string_view name);

// Each returns the protocol's spelling. An exact match wins, then the first loose one.
std::optional<std::string> light_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> effect_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> palette_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> preset_named(const pixels::Board &board, std::string_view name);
std::optional<std::string> pattern_named(const pixels::Board &board, std::string_view name);

}  // namespace esphome::pixel_strip
