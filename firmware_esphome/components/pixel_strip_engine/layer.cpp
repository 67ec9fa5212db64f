#include "layer.h"

#include <algorithm>

#include "effect.h"

namespace pixels {
namespace {

void lay_over(const Rgbw *above, int count, uint32_t beneath, uint32_t peak, Rgbw *out) {
  const auto blend = [&](uint32_t below, uint32_t top) {
    return static_cast<uint16_t>(std::min<uint32_t>(peak, scale(below, beneath) + top));
  };
  for (int i = 0; i < count; i++) {
    out[i] = {blend(out[i].r, above[i].r), blend(out[i].g, above[i].g), blend(out[i].b, above[i].b),
              blend(out[i].w, above[i].w)};
  }
}

}  // namespace

void fill(Rgbw *out, int count, Rgbw light) {
  for (Rgbw *const end = out + count; out != end; out++) {
    // Field by field: at -Os, a 32-bit compiler copies a whole struct with a call to memcpy.
    out->r = light.r;
    out->g = light.g;
    out->b = light.b;
    out->w = light.w;
  }
}

void compose(std::span<const Layer *const> layers, const ColorCorrection &correction, Range range, Rgbw *picture) {
  Rgbw *out = picture;
  for (int first = range.first; first < range.end;) {
    // Find the layers that show at `first`, top down, and how far that stays so.
    const Layer *showing[MAX_LAYERS];
    size_t depth = 0;
    int end = std::min(range.end, first + CHUNK_PIXELS);
    for (size_t i = layers.size(); i-- > 0;) {
      const Layer &layer = *layers[i];
      if (layer.range.end <= first) continue;
      end = std::min(end, layer.range.first > first ? layer.range.first : layer.range.end);
      if (layer.range.first > first) continue;
      showing[depth++] = &layer;
      if (layer.beneath == 0) break;
    }

    const int count = end - first;
    if (depth == 0) fill(out, count, {});
    for (size_t i = depth; i-- > 0;) {
      const Layer &layer = *showing[i];
      Rgbw above[CHUNK_PIXELS];
      const bool lowest = i + 1 == depth;
      layer.draw(correction, first - layer.range.first, count, lowest ? out : above);
      if (!lowest) lay_over(above, count, layer.beneath, correction.peak(), out);
    }
    first = end;
    out += count;
  }
}

}  // namespace pixels
