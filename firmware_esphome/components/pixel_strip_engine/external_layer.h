#pragma once

#include <vector>

#include "fade.h"
#include "layer.h"

namespace pixels {

/// Pixels that come from outside the engine: a stream, or an ESPHome addressable light. Their values are linear light,
/// so they skip the brightness curve.
class ExternalLayer final : public Layer {
 public:
  /// Fades in to a brightness, or out with 0.
  void show(uint16_t level, TimeSpan span);
  /// The same from and to black: what lies beneath stays hidden until the fade has ended.
  void dim(uint16_t level, TimeSpan span);
  /// False if there is nothing to draw.
  bool advance(Micros now, const ColorCorrection &correction);
  void draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;

  bool lit() const { return level_.target() != 0 || showing_; }
  bool fading(Micros now) const { return level_.running(now) || opacity_.running(now); }

  /// Empty unless the strip has this layer; pixels past its end are dark. Call `Strip::touch` after writing.
  std::vector<Rgbw8> pixels;
  /// If false, `w` is ignored, and a strip's white channel gives what red, green and blue have in common.
  bool has_white = false;

 private:
  Fade level_, opacity_;
  Gains gains_{};
  bool showing_ = false;
};

}  // namespace pixels
