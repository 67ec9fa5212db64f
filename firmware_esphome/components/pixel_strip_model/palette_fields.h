#pragma once

#include "../pixel_strip_engine/palette.h"
#include "request.h"

// A palette's colours and their positions, in requests, items and records.

namespace pixels {

/// The field `colors`. nullopt if it is absent or refused.
std::optional<Palette> read_colors(Request &request, size_t least, size_t most);
/// The same with `positions` and `hard`.
std::optional<Palette> read_palette_fields(Request &request);

inline std::span<const Rgb8> colors_of(const Palette &palette) {
  return std::span(palette.colors).first(palette.count);
}
std::string colors_text(std::span<const Rgb8> colors);
/// Empty if the colours are evenly spaced.
std::string positions_text(const Palette &palette);

}  // namespace pixels
