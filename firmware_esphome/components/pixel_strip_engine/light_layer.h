#pragma once

#include "effect.h"
#include "fade.h"
#include "layer.h"
#include "light_pools.h"
#include "painting.h"

namespace pixels {

/// What a light should show.
struct LightTarget {
  bool on = false;
  uint16_t level = FULL;
  Rgbw color{FULL, FULL, FULL, 0};
  const Effect *effect = nullptr;  ///< nullptr for the plain colour.
  Palette palette;
  uint8_t speed = 50;  ///< 0 to 100: from an eighth of the effect's own pace to eight times it.
  uint16_t intensity = FULL / 2;
  uint16_t progress = 0;
  Rgb background = BLACK;
};

/// A fade that is already heading for the right value keeps its pace, unless it is named here.
struct Retime {
  bool level = false;
  bool color = false;
  /// The effect starts anew, with its clock at 0 at this moment, also if it is running.
  Micros start = NEVER;
};

/// A strip's own light, or a zone's: its effects and its fades.
class LightLayer final : public Layer {
 public:
  LightLayer(uint32_t seed, const Painting &painting, LightPools &pools)
      : seed_(seed), painting_(painting), frames_(pools.frames), effects_(pools.cross_fades) {}

  /// Sets out for a look from whatever shows at the start of `span`.
  void show(const LightTarget &target, Span span, Retime retime, const Tone &tone);
  /// Call after the tone has changed.
  void retone(const Tone &tone) { least_share_.jump(least_share(tone)); }
  /// Gets ready to draw the picture of a moment. False if there is nothing to draw.
  bool advance(Micros now, const Tone &tone);
  void draw(const Tone &tone, int first, int count, Rgbw *out) const override;

  /// On, or not yet faded out.
  bool lit() const { return level_.target() != 0 || level_now_ != 0; }
  bool fading(Micros now) const;
  bool effect_moves() const;
  bool shows_painting() const { return effects_.wanted().effect && effects_.wanted().effect->traits & PAINTED; }
  const Fade &level() const { return level_; }
  /// The clock of the effect that is wanted, which its speed stretches.
  Micros effect_age(Micros now) const { return effects_.wanted().clock(now); }
  /// How many pixels an effect has to paint.
  int own_length() const { return layout == Layout::MIRRORED ? (range.length() + 1) / 2 : range.length(); }
  /// The strip's pixel that shows one of those. A mirrored light shows it at its far end too.
  int pixel_of(int index) const { return layout == Layout::REVERSED ? range.end - 1 - index : range.first + index; }

  Layout layout = Layout::PLAIN;

 private:
  uint16_t least_share(const Tone &tone) const;
  const LightFrame &work_out_frame(const Tone &tone) const;
  void draw_any(const LightFrame *known, const Tone &tone, int first, int count, Rgbw *out) const;
  void draw_own(const LightFrame &frame, const Tone &tone, int first, int count, Rgbw *out, int step) const;
  void draw_instance(const LightFrame &frame, size_t index, const Tone &tone, int first, int count, Rgbw *out,
                     int step) const;
  void draw_painted_whites(const Gains &gains, const Tone &tone, int first, int count, Rgbw *out, int step) const;

  uint16_t level_now_ = 0;  ///< At the last `advance`.
  uint32_t seed_;
  const Painting &painting_;
  LightFrames &frames_;
  CrossFade effects_;
  Fade level_, cover_, least_share_, progress_;
  ColorFade color_, background_;
};

}  // namespace pixels
