#pragma once

#include "curve.h"
#include "format.h"

namespace pixels {

/// What each channel is multiplied by; 65,536 leaves it as it is.
struct Gains {
  uint32_t r, g, b, w;
};

/// What an effect is given in place of the light's colour and its background, for `light_stand_ins`.
inline constexpr Rgb COLOR_STAND_IN{FULL, 0, 0};
inline constexpr Rgb BACKGROUND_STAND_IN{0, 0, FULL};

/// Turns colours into a strip's linear light, from 0 to the format's `peak`: it applies the brightness curve, the white
/// channel and the white balance.
class ColorCorrection {
 public:
  void configure(const Settings &settings, const Format &format);

  const Curve &curve() const { return curve_; }
  uint32_t peak() const { return peak_; }
  bool has_white() const { return has_white_; }
  /// The gains for a share of full light, 0 to FULL.
  Gains gains(uint32_t share) const;

  Rgbw light(Rgbw color, const Gains &gains) const;
  /// Writes to `out`, `out + step` and so on.
  void light(const Rgb *colors, int count, const Gains &gains, Rgbw *out, int step) const;
  /// The same for an effect that was given the stand-ins. In its pixels, red is the brightness, green is how much of
  /// that is white, and blue above green is how much background is added. So `color` keeps its shade at every level.
  void light_stand_ins(const Rgb *mixes, int count, Rgbw color, Rgb background, const Gains &gains, Rgbw *out,
                       int step) const;
  /// For values that are linear light already, and so skip the curve.
  Rgbw balanced(Rgbw linear, const Gains &gains) const;
  /// The same, with the white channel giving what red, green and blue have in common.
  Rgbw balanced(Rgb linear, const Gains &gains) const;

  /// The least share of full light at which the chip still shows this colour, and its hue.
  uint16_t least_share(Rgbw color) const;
  /// The same for an effect, whose pixels are seldom at full.
  uint16_t least_effect_share() const;

  /// The colour that a screen should show for this light.
  Rgb8 screen_color(Rgbw light) const;

 private:
  Curve curve_;
  uint32_t gamma_percent_ = 0;
  Gains full_{};
  uint32_t peak_ = FULL;
  uint32_t quantum_ = 1;
  bool has_white_ = false;
  Rgb white_tint_ = WHITE;  ///< The white channel's light, in red, green and blue.
};

}  // namespace pixels
