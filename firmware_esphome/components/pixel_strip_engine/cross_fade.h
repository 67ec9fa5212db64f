#pragma once

#include <vector>

#include "effect.h"
#include "fade.h"
#include "slice.h"

namespace pixels {

/// How long a clock at `new_rate` takes to count what one at `old_rate` counts in `elapsed`.
Micros retimed(Micros elapsed, uint16_t old_rate, uint16_t new_rate);

/// One effect, or the plain colour, as it runs on a light.
struct EffectInstance {
  Micros start = 0;  ///< The effect time at which its clock, at the present rate, would have read 0.
  const Effect *effect = nullptr;
  uint32_t seed = 0;
  Slice slice{};
  uint16_t rate = 0;  ///< The speed of its clock; 1,024 is real time.
  uint16_t intensity = 0;
  uint16_t start_weight = 0;  ///< When the cross-fade began.
  Palette palette{};
  Rgb8 background{};  ///< The backdrop, or the progress bar's.
  bool has_backdrop : 1 = false;
  bool reverse : 1 = false;
  Direction direction : 3 = Direction::AUTO;
  bool in_step : 1 = false;  ///< Other lights have its start and seed, so it takes over neither from another instance.
  uint8_t slider_slot : 2 = 0;  ///< For an effect that is PROGRAMMED: where its light keeps its sliders.

  bool is_programmed() const { return effect != nullptr && effect->traits & PROGRAMMED; }
  /// Whether two instances of one effect, on one clock, show the same.
  bool tuned_like(const EffectInstance &other) const {
    return palette == other.palette && intensity == other.intensity && background == other.background &&
           has_backdrop == other.has_backdrop && reverse == other.reverse && direction == other.direction &&
           slice == other.slice && slider_slot == other.slider_slot;
  }
  Micros clock(Micros effect_time) const {
    const Micros elapsed = effect_time - start;
    return (elapsed >> 10) * rate + ((elapsed & 1023) * rate >> 10);
  }
};

class CrossFade;

/// Places for the instances that are fading out, shared by all the lights of a board.
class CrossFadePool {
 public:
  /// One for each light, so that all can cross-fade at once, and a few for fades that are interrupted.
  static constexpr size_t places_for(size_t lights) { return lights + 8; }

  explicit CrossFadePool(size_t most_lights) : instances_(places_for(most_lights)), owners_(instances_.size()) {}

 private:
  friend class CrossFade;

  std::vector<EffectInstance> instances_;
  std::vector<CrossFade *> owners_;  ///< nullptr where a place is free.
};

/// The instances that show on one light: first the one that is wanted, then those that are fading out.
class CrossFade {
 public:
  /// A fifth instance replaces the faintest of the four. When the pool is full, that happens with fewer.
  static constexpr size_t MAX_INSTANCES = 4;

  explicit CrossFade(CrossFadePool &pool) : pool_(pool) {}
  CrossFade(const CrossFade &) = delete;
  CrossFade &operator=(const CrossFade &) = delete;
  ~CrossFade() { finish(); }

  /// Shows only `wanted`, at once.
  void jump(const EffectInstance &wanted);
  /// Cross-fades from whatever shows to `wanted`. Unless it is `restarted`, an effect that is already showing keeps its
  /// clock. `effect_time` is that of the span's start.
  void go(EffectInstance wanted, TimeSpan span, Micros effect_time, bool restarted);
  /// Drops the instances that are fading out, and frees their places in the pool.
  void finish() {
    while (count_ > 1) release_last();
  }
  /// Drops an effect's instances, and shares their weight out among the others. If it is the wanted one, only the plain
  /// colour is left.
  void forget(const Effect *effect);
  void clear_slider_slots() {
    for (size_t i = 0; i < count_; i++) at(i).slider_slot = 0;
  }

  bool holds(const Effect *effect) const;
  PIXELS_INLINE bool running(Micros now) const { return span_.running(now); }
  size_t size() const { return count_; }
  const EffectInstance &wanted() const { return wanted_; }
  PIXELS_INLINE const EffectInstance &operator[](size_t index) const {
    return index == 0 ? wanted_ : pool_.instances_[places_[index - 1]];
  }
  /// 0 to FULL.
  uint32_t weight(size_t index, Micros now) const {
    return mix((*this)[index].start_weight, index == 0 ? FULL : 0, span_.progress(now));
  }

 private:
  EffectInstance &at(size_t index) { return index == 0 ? wanted_ : pool_.instances_[places_[index - 1]]; }
  /// Adds a place at the end. False if there is none to take, which happens only to a light that has two or more.
  bool grow(Micros now);
  void release_last() { pool_.owners_[places_[--count_ - 1]] = nullptr; }
  /// Moves the faintest instance from `first` on to the end, and shares its weight out among the others.
  void push_out_faintest(size_t first);

  EffectInstance wanted_;
  CrossFadePool &pool_;
  PackedTimeSpan span_;
  std::array<uint8_t, MAX_INSTANCES - 1> places_{};
  uint8_t count_ = 1;
};

}  // namespace pixels
