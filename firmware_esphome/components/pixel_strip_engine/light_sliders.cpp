#include <bitset>

#include "light_layer.h"

// The part of LightLayer that keeps its instances' sliders. They lie apart, so that other lights need no room for them.

namespace pixels {

static_assert(std::tuple_size_v<SliderSlots> == 4, "EffectInstance::slider_slot has two bits");

uint8_t LightLayer::keep_sliders(const LightTarget &target, Micros now) {
  if (slider_slots() == nullptr) {
    if (target.sliders == nullptr) return 0;
    if (!staging) staging = std::make_unique<Staging>();
    staging->sliders = std::make_unique<SliderSlots>();
    staging->sliders->fill(DEFAULT_SLIDERS);
  }
  SliderSlots &slots = *staging->sliders;
  const SliderValues &wanted = target.sliders != nullptr ? *target.sliders : DEFAULT_SLIDERS;
  std::bitset<CrossFade::MAX_INSTANCES> taken;
  size_t faintest = 0;
  for (size_t i = 0; i < effects_.size(); i++) {
    if (!effects_[i].is_programmed()) continue;
    if (slots[effects_[i].slider_slot] == wanted) return effects_[i].slider_slot;
    taken[effects_[i].slider_slot] = true;
    if (effects_.weight(i, now) < effects_.weight(faintest, now)) faintest = i;
  }
  // With all taken, the new instance replaces the faintest.
  uint8_t slot = taken.all() ? effects_[faintest].slider_slot : 0;
  while (!taken.all() && taken[slot]) slot++;
  slots[slot] = wanted;
  return slot;
}

void LightLayer::free_unused_sliders(Micros now) {
  if (!effects_.running(now)) effects_.finish();
  for (size_t i = 0; i < effects_.size(); i++) {
    if (effects_[i].is_programmed() && (*staging->sliders)[effects_[i].slider_slot] != DEFAULT_SLIDERS) return;
  }
  effects_.clear_slider_slots();
  staging->sliders.reset();
  if (staging->shape == nullptr && staging->canvas_shape == nullptr && !staging->walk) staging.reset();
}

}  // namespace pixels
