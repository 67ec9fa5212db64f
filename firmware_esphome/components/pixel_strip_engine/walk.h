#pragma once

#include <vector>

#include "fade.h"
#include "layer.h"
#include "shape.h"
#include "slice.h"

namespace pixels {

class LightLayer;

/// One person's way over the steps.
struct Passage {
  bool from_end = false;
  int32_t step_ms = 0;
  int32_t hold_ms = 0;  ///< From when the last step is lit until the first goes out.
};

/// Shows a light step by step. It takes that light's place among the layers.
class Walk final : public Layer {
 public:
  struct Step {
    int32_t on_ms = 0, off_ms = 0;  ///< When it starts to come on and to go out, from `origin_`.
    uint16_t end = 0;               ///< The pixel after its last.
    uint16_t share = 0;             ///< Of the light that shows, at the last `advance`.
  };
  /// A light that has no steps is cut into so many.
  static constexpr size_t PLAIN_STEPS = 16;

  /// `shape` may be nullptr. It fits the light's canvas.
  Walk(const LightLayer &light, Slice slice, const Shape *shape);

  /// Adds a passage that starts at an effect time. No step goes dark for it, or goes out sooner.
  void add(Passage passage, Micros effect_time);
  bool is_over(Micros effect_time) const;
  /// Fades all steps in for good.
  void open(TimeSpan span) { opening_.head_for(FULL, span); }
  bool is_open(Micros now) const { return opening_.at(now) == FULL; }

  /// Call after the light's own.
  void advance(Micros now, const ColorCorrection &correction);
  void draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;
  void draw_over(const ColorCorrection &correction, int first, int count, Rgbw *out) const override;

 private:
  int32_t ms_since_origin(Micros effect_time) const;
  uint32_t level_of(const Step &step, int32_t ms) const;

  const LightLayer &light_;
  Slice slice_;
  std::vector<Step> steps_;
  Micros origin_ = NEVER;
  int32_t fade_ms_ = 1;
  Fade opening_;
};

}  // namespace pixels
