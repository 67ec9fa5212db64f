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

/// The pixels of a shape, for an effect's form in two dimensions.
struct Panel {
  int columns, rows;
  std::vector<Spot> spots;
};

/// A matrix that is wired in rows from the top left.
inline Panel matrix(int columns, int rows) {
  Panel panel{columns, rows, {}};
  for (int i = 0; i < columns * rows; i++) {
    panel.spots.push_back({i % columns * PIXEL + PIXEL / 2, i / columns * PIXEL + PIXEL / 2});
  }
  return panel;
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
  bool has_backdrop = false;
  const Panel *panel = nullptr;  ///< With one, it has `length` spots, and the form in two dimensions is shown.
  bool ends_meet = false;

  Preview on(const Panel &shape) const {
    Preview shaped = *this;
    shaped.panel = &shape;
    shaped.length = static_cast<int>(shape.spots.size());
    return shaped;
  }

  Preview on_ring() const {
    Preview shaped = *this;
    shaped.ends_meet = true;
    return shaped;
  }

  void paint(Rgb *out, int first, int count, uint64_t elapsed_ms) const {
    const auto age_ms = static_cast<uint32_t>(std::min<uint64_t>(elapsed_ms, UINT32_MAX));
    const Gradient gradient(palette, color);
    const Canvas canvas{out,      first,      count,       length, static_cast<uint32_t>(elapsed_ms),
                        age_ms,   seed,       intensity,   color,  gradient,
                        progress, background, has_backdrop};
    if (panel) return effect.forms.plane(canvas, {&panel->spots[first], panel->columns, panel->rows});
    (ends_meet && effect.forms.loop ? effect.forms.loop : effect.paint)(canvas);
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
