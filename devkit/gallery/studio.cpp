// The effects as a shared library, for studio.py.
#include <string>

#include "flashes.h"

using namespace pixels;
using namespace pixels::gallery;

extern "C" {

/// A line for each effect and each palette, with tabs between its fields.
const char *describe() {
  static std::string text;
  text.clear();
  for (const Effect &effect : effects()) {
    text += std::string("effect\t") + effect.key + '\t' + effect.label + '\t' + effect.group + '\t' +
            (effect.palette ? effect.palette : "") + '\t' + std::to_string(effect.traits) + '\n';
  }
  for (const NamedPalette &named : palettes()) {
    text += std::string("palette\t") + named.key + '\t' + named.label + '\n';
  }
  return text.c_str();
}

void flashes(int effect, int *counts) {
  const Flashes counted = count_flashes(effects()[effect]);
  counts[0] = counted.at_default_speed;
  counts[1] = counted.at_top_speed;
}

/// Writes `frames` rows of `length` pixels, as light: after the engine's brightness curve.
void clip(int effect, const char *palette, const Rgb8 *color, int intensity, int length, int frames, int step_ms,
          Rgb *out) {
  Shot shot{.effect = effects()[effect],
            .length = length,
            .intensity = static_cast<uint16_t>(intensity * FULL / 100),
            .color = widen(*color)};
  if (palette) shot.palette = palette_for(palette);
  const auto light = [](uint16_t lightness) { return static_cast<uint16_t>(default_curve()(lightness)); };
  for (int frame = 0; frame < frames; frame++) {
    for (Rgb pixel : shot.at(frame * step_ms)) *out++ = {light(pixel.r), light(pixel.g), light(pixel.b)};
  }
}
}
