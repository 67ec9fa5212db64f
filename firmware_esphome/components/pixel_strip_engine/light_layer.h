#pragma once

#include <memory>
#include <optional>

#include "effect.h"
#include "fade.h"
#include "layer.h"
#include "light_pools.h"
#include "painting.h"
#include "walk.h"

namespace pixels {

/// What a light should show.
struct LightTarget {
  bool on = false;
  uint16_t level = FULL;
  Rgbw color{FULL, FULL, FULL, 0};
  const Effect *effect = nullptr;  ///< nullptr for the plain colour.
  Palette palette{};
  uint8_t speed = 50;  ///< 0 to 100: from an eighth of the effect's own pace to eight times it.
  uint16_t intensity = FULL / 2;
  uint16_t progress = 0;
  Rgb background = BLACK;          ///< Of the progress bar.
  std::optional<Rgb8> backdrop{};  ///< What an effect shows between its lights, in place of its own.
  bool reverse = false;
  Direction direction = Direction::AUTO;
  const SliderValues *sliders = nullptr;  ///< nullptr if all are at their defaults. `show` copies them.
  Slice slice{};
  Micros start = NEVER;  ///< Unless NEVER, the effect is in step with others: it has this start, and `seed`.
  uint32_t seed = 0;
};

/// The pace of an effect's clock at a speed; 1,024 is real time.
uint16_t rate_of(uint8_t speed);

/// A fade that already has the right target keeps its timing, unless it is retimed here.
struct ShowOptions {
  bool retime_level = false;
  bool retime_color = false;
  /// Unless NEVER, the effect restarts with its clock at 0 at this effect time, even if it is running.
  Micros effect_start = NEVER;
};

/// The sliders of a light's instances, by their `slider_slot`.
using SliderSlots = std::array<SliderValues, CrossFade::MAX_INSTANCES>;

/// What few lights have, so that the others need no memory for it.
struct Staging {
  const Shape *shape = nullptr;
  const Shape *canvas_shape = nullptr;  ///< That of its joined light.
  std::unique_ptr<Walk> walk{};
  std::unique_ptr<SliderSlots> sliders{};  ///< Without them, all are at their defaults.
};

/// A strip's own light, or a zone's: its effects and its fades.
class LightLayer final : public Layer {
 public:
  LightLayer(uint32_t seed, const Painting &painting, LightPools &pools)
      : seed_(seed), painting_(painting), pools_(pools), effects_(pools.cross_fades) {}

  /// Fades to `target` from whatever shows at the start of `span`.
  void show(const LightTarget &target, TimeSpan span, ShowOptions options, const ColorCorrection &correction);
  /// Afterwards nothing here points to `effect`. If it was the wanted one, the light is dark until the next `show`.
  void forget(const Effect *effect);
  /// Call after the strip's ColorCorrection has been configured again.
  void correction_changed(const ColorCorrection &correction) { least_share_.jump(least_share(correction)); }
  /// Brings the fades up to `now`, before drawing. False if there is nothing to draw.
  bool advance(Micros now, const ColorCorrection &correction);
  void draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;

  /// On, or not yet faded out.
  bool lit() const { return level_.target() != 0 || level_now_ != 0; }
  bool fading(Micros now) const;
  bool effect_moves() const;
  bool shows_painting() const { return effects_.wanted().effect && effects_.wanted().effect->traits & PAINTED; }
  bool draws(const Effect *effect) const { return lit() && effects_.holds(effect); }
  bool in_step() const { return effects_.wanted().in_step; }
  const Fade &level() const { return level_; }
  /// How long the wanted effect has run by its own clock, which the speed scales.
  Micros effect_age(Micros now) const { return effects_.wanted().clock(pools_.clock.effect_time(now)); }
  int own_length() const { return own_length_of(range.length(), layout); }
  /// The strip's pixel for an index below `own_length`. A mirrored light also shows it at its far end.
  int pixel_of(int index) const { return layout == Layout::REVERSED ? range.end - 1 - index : range.first + index; }

  const SharedClock &clock() const { return pools_.clock; }
  Walk *walk() const { return staging ? staging->walk.get() : nullptr; }
  SliderSlots *slider_slots() const { return staging ? staging->sliders.get() : nullptr; }
  /// The shape that a picture with this slice is drawn on. nullptr for a line, and for one that doesn't fit.
  const Shape *shape_for(Slice slice) const;

  std::unique_ptr<Staging> staging;
  /// All of its joined light's painting, for scrolling. Whoever frees that clears this.
  const Painting *canvas_painting = nullptr;
  Layout layout = Layout::PLAIN;

 private:
  uint16_t least_share(const ColorCorrection &correction) const;
  /// Returns the slot that holds the sliders of `target` from now on.
  uint8_t keep_sliders(const LightTarget &target, Micros now);
  void free_unused_sliders(Micros now);
  const DrawState &make_draw_state(const ColorCorrection &correction) const;
  void draw_any(const DrawState *cached, const ColorCorrection &correction, int first, int count, Rgbw *out) const;
  void draw_own(const DrawState &state, const ColorCorrection &correction, int first, int count, Rgbw *out,
                int step) const;
  void draw_instance(const DrawState &state, size_t index, const ColorCorrection &correction, int first, int count,
                     Rgbw *out, int step) const;
  void draw_line(const DrawState &state, size_t index, const ColorCorrection &correction, int first, int count,
                 Rgbw *out, int step) const;
  void draw_shaped(const DrawState &state, size_t index, const ColorCorrection &correction, int first, int count,
                   Rgbw *out, int step) const;
  /// The matrix that the instance scrolls a painting over, if any.
  const Shape *scrolled_matrix(const EffectInstance &instance) const;
  void draw_scrolled(const Shape &matrix, const DrawState &state, size_t index, const ColorCorrection &correction,
                     int first, int count, Rgbw *out, int step) const;
  /// The canvas's painting, if the instance scrolls that.
  const Painting *canvas_painting_of(const EffectInstance &instance) const;
  int painted_from(const EffectInstance &instance, uint64_t time_ms) const;
  void draw_painted(const DrawState &state, size_t index, const ColorCorrection &correction, int first, int count,
                    Rgbw *out, int step) const;
  void draw_painted_run(const DrawState &state, size_t index, const ColorCorrection &correction, int first, int count,
                        Rgbw *out, int step) const;

  uint16_t level_now_ = 0;  ///< At the last `advance`.
  uint32_t seed_;
  const Painting &painting_;
  LightPools &pools_;
  CrossFade effects_;
  Fade level_, opacity_, least_share_, progress_;
  ColorFade color_;
};

}  // namespace pixels
