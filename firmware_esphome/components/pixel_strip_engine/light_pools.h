#pragma once

#include <memory>

#include "color_correction.h"
#include "cross_fade.h"
#include "shared_clock.h"
#include "track.h"

namespace pixels {

class LightLayer;

/// The values that a light computes once for a picture, and uses for each chunk of it.
struct DrawState {
  static constexpr int UNPAINTED = -1, SHAPED = -2;
  struct Instance {
    Gains gains;
    uint32_t time_ms, age_ms;  ///< As in Canvas.
    /// For an instance that shows the painting: the painted pixel that the light's first pixel shows.
    /// Otherwise SHAPED on a shape, and UNPAINTED on a line.
    int painted_from;
    Occasion occasion;  ///< Set only for an effect that is PROGRAMMED.
  };
  Rgbw color;
  uint16_t progress;
  std::array<Instance, CrossFade::MAX_INSTANCES> instances;
};

/// Keeps the DrawState of the lights that were drawn last. A board draws one strip at a time, from end to end, so a few
/// entries serve all its lights.
class DrawStateCache {
 public:
  /// Call before each picture is composed.
  void begin(Micros now, Micros effect_time) {
    now_ = now;
    effect_time_ = effect_time;
    added_ = 0;
  }
  Micros now() const { return now_; }
  Micros effect_time() const { return effect_time_; }
  /// For an Occasion.
  uint32_t next_serial() { return ++serial_; }

  PIXELS_INLINE const DrawState *find(const LightLayer *light) const {
    for (size_t i = 0; i < added_ && i < ENTRIES; i++) {
      if (lights_[i] == light) return &states_[i];
    }
    return nullptr;
  }
  /// Replaces the oldest entry, and returns it for the light to fill in.
  DrawState &add(const LightLayer *light) {
    const size_t index = added_++ % ENTRIES;
    lights_[index] = light;
    return states_[index];
  }

 private:
  static constexpr size_t ENTRIES = 4;

  Micros now_ = 0, effect_time_ = 0;
  size_t added_ = 0;
  uint32_t serial_ = 0;
  std::array<const LightLayer *, ENTRIES> lights_{};
  std::array<DrawState, ENTRIES> states_{};
};

/// What a board's lights share: their clock, and working memory, so that each light takes little RAM.
struct LightPools {
  CrossFadePool cross_fades;
  DrawStateCache draw_states{};
  SharedClock clock{};
  std::unique_ptr<DrawnTrack> track{};  ///< From the first shape on.
};

}  // namespace pixels
