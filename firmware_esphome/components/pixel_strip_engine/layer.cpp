#include "layer.h"

#include <algorithm>

#include "effect.h"

namespace pixels {

void Layer::draw_over(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  Rgbw above[CHUNK_PIXELS];
  draw(correction, first, count, above);
  const uint32_t through = beneath, peak = correction.peak();
  for (int i = 0; i < count; i++) lay_over(above[i], through, peak, out[i]);
}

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
    uint8_t showing[MAX_LAYERS];
    size_t depth = 0;
    int end = std::min(range.end, first + CHUNK_PIXELS);
    for (size_t i = layers.size(); i-- > 0;) {
      const Layer &layer = *layers[i];
      if (layer.range.end <= first) continue;
      end = std::min(end, layer.range.first > first ? layer.range.first : layer.range.end);
      if (layer.range.first > first) continue;
      showing[depth++] = static_cast<uint8_t>(i);
      if (layer.beneath == 0) break;
    }

    const int count = end - first;
    if (depth == 0) {
      fill(out, count, {});
    } else {
      const Layer &lowest = *layers[showing[--depth]];
      lowest.draw(correction, first - lowest.range.first, count, out);
      while (depth-- > 0) {
        const Layer &above = *layers[showing[depth]];
        above.draw_over(correction, first - above.range.first, count, out);
      }
    }
    first = end;
    out += count;
  }
}

}  // namespace pixels
