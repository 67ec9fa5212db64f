#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "pixel_strip_effects/catalogue.h"

// Runs an effect outside the engine, for the gallery and for the effects' tests.
namespace pixels::gallery {

using Picture = std::vector<Rgb>;

/// The built-in palette with this key, or one with no colours.
inline Palette palette_for(const char *key) {
  for (const NamedPalette &named : palettes()) {
    if (key && std::string_view(key) == named.key) return named.palette;
  }
  return {};
}

/// An effect on one light. The defaults are those of a new light.
struct Preview {
  const Effect &effect;
  int length = 60;
  uint16_t intensity = 0x8000;
  Rgb color = WHITE;
  Palette palette = palette_for(effect.palette);
  uint32_t seed = 1;
  uint16_t progress = 0;
  Rgb background = BLACK;
  const Rgb8 *painting = nullptr;
  bool has_backdrop = false;

  void paint(Rgb *out, int first, int count, uint64_t elapsed_ms) const {
    const auto age_ms = static_cast<uint32_t>(std::min<uint64_t>(elapsed_ms, UINT32_MAX));
    effect.paint({out, first, count, length, static_cast<uint32_t>(elapsed_ms), age_ms, seed, intensity, color,
                  Gradient(palette, color), progress, background, painting, has_backdrop});
  }

  Picture at(uint64_t elapsed_ms) const {
    Picture picture(length);
    for (int first = 0; first < length; first += CHUNK_PIXELS) {
      paint(&picture[first], first, std::min(CHUNK_PIXELS, length - first), elapsed_ms);
    }
    return picture;
  }
};

}  // namespace pixels::gallery
