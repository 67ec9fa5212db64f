#pragma once

#include "color_correction.h"
#include "cross_fade.h"

namespace pixels {

class LightLayer;

/// What a light works out once for a frame, and uses for each chunk of it.
struct DrawState {
  struct Instance {
    Gains gains;
    uint32_t time_ms, age_ms;  ///< As in Canvas.
  };
  Rgbw color, background;
  uint16_t progress;
  std::array<Instance, CrossFade::MAX_INSTANCES> instances;
};

/// Keeps that for the lights that were drawn last. A board paints one strip at a time, from end to end, so a few
/// entries serve all its lights.
class DrawStateCache {
 public:
  /// Call before each picture is composed.
  void begin(Micros now) {
    now_ = now;
    added_ = 0;
  }
  Micros now() const { return now_; }

  PIXELS_INLINE const DrawState *find(const LightLayer *light) const {
    for (size_t i = 0; i < added_ && i < ENTRIES; i++) {
      if (lights_[i] == light) return &states_[i];
    }
    return nullptr;
  }
  /// In place of the oldest, for the light to fill in.
  DrawState &add(const LightLayer *light) {
    const size_t index = added_++ % ENTRIES;
    lights_[index] = light;
    return states_[index];
  }

 private:
  static constexpr size_t ENTRIES = 4;

  Micros now_ = 0;
  size_t added_ = 0;
  std::array<const LightLayer *, ENTRIES> lights_{};
  std::array<DrawState, ENTRIES> states_{};
};

/// What the lights of a board borrow, so that each holds little at rest.
struct LightPools {
  CrossFadePool cross_fades;
  DrawStateCache draw_states{};
};

}  // namespace pixels
