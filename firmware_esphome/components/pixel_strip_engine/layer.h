#pragma once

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

  Range range;
  /// How much of the light beneath shows through, 0 to FULL.
  uint32_t beneath = FULL;
};

/// Fills `picture` with a range of the layers, which are given bottom first. What is hidden isn't drawn.
void compose(std::span<const Layer *const> layers, const ColorCorrection &correction, Range range, Rgbw *picture);

void fill(Rgbw *out, int count, Rgbw light);

/// The most layers that `compose` takes.
inline constexpr size_t MAX_LAYERS = 75;

}  // namespace pixels
