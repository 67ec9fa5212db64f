#pragma once

#include <algorithm>
#include <span>

#include "color_correction.h"

namespace pixels {

/// Pixels `first` to `end - 1` of a strip.
struct Range {
  int first = 0;
  int end = 0;
  int length() const { return end - first; }
  bool operator==(const Range &) const = default;
};

/// Something that lights a range of a strip. Layers lie on top of each other.
class Layer {
 public:
  virtual ~Layer() = default;

  /// Writes `count` pixels, at most CHUNK_PIXELS, in linear light. `first` counts from the start of the range.
  virtual void draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const = 0;
  /// The same over the light that `out` holds. It is never called while `beneath` is 0.
  virtual void draw_over(const ColorCorrection &correction, int first, int count, Rgbw *out) const;

  Range range;
  /// The most of the light beneath that shows through, 0 to FULL.
  uint32_t beneath = FULL;
};

/// Fills `picture` with a range of the layers, which are given bottom first. What is hidden isn't drawn.
void compose(std::span<const Layer *const> layers, const ColorCorrection &correction, Range range, Rgbw *picture);

void fill(Rgbw *out, int count, Rgbw light);

/// Adds `above` to the share `through` of the light in `out`.
PIXELS_INLINE void lay_over(const Rgbw &above, uint32_t through, uint32_t peak, Rgbw &out) {
  const auto blend = [&](uint32_t below, uint32_t top) {
    return static_cast<uint16_t>(std::min<uint32_t>(peak, scale(below, through) + top));
  };
  out = {blend(out.r, above.r), blend(out.g, above.g), blend(out.b, above.b), blend(out.w, above.w)};
}

/// The most layers that `compose` takes.
inline constexpr size_t MAX_LAYERS = 91;

}  // namespace pixels
