// The catalogue as a shared library, for catalogue.py.
#include "flashes.h"
// Included and not linked, because the entries' descriptions are private to it.
#include "pixel_strip_effects/catalogue.cpp"

using namespace pixels;
using namespace pixels::gallery;

extern "C" {

using EffectVisitor = void(const char *key, const char *label, const char *group, const char *palette, const char *icon,
                           const char *shows, const char *more_intensity, int traits, int image_step_ms,
                           bool has_plane);
using PaletteVisitor = void(const char *key, const char *label);

void visit_effects(EffectVisitor *visit) {
  for (const auto &[effect, description, hints] : EFFECT_ENTRIES) {
    visit(effect.key, effect.label, effect.group, effect.palette, description.icon, description.shows,
          description.more_intensity, effect.traits, hints.image_step_ms, effect.forms.plane != nullptr);
  }
}

void visit_palettes(PaletteVisitor *visit) {
  for (const NamedPalette &named : palettes()) visit(named.key, named.label);
}

void flashes(int effect, int *counts) {
  const Flashes counted = count_flashes(effects()[effect]);
  counts[0] = counted.at_default_speed;
  counts[1] = counted.at_top_speed;
}

/// Writes `pictures` rows of `length` pixels, as light: after the engine's brightness curve.
/// With `columns`, the pixels are those of a matrix, row by row.
void clip(int effect, const char *palette, const Rgb8 *color, int intensity, int length, int columns, int pictures,
          int step_ms, Rgb *out) {
  Preview preview{.effect = effects()[effect],
                  .length = length,
                  .intensity = static_cast<uint16_t>(intensity * FULL / 100),
                  .color = widen(*color)};
  if (palette) preview.palette = palette_for(palette);
  const Panel panel = columns ? matrix(columns, length / columns) : Panel{};
  if (columns) preview.panel = &panel;
  const auto light = [](uint16_t lightness) { return static_cast<uint16_t>(default_curve()(lightness)); };
  for (int64_t picture = 0; picture < pictures; picture++) {
    for (Rgb pixel : preview.at(picture * step_ms)) *out++ = {light(pixel.r), light(pixel.g), light(pixel.b)};
  }
}
}
