#include "light_layer.h"

#include <cmath>

#include "runs.h"

namespace pixels {
namespace {

constexpr Micros LONGEST_WAIT_US = 2'000'000;

EffectInstance instance_of(const LightTarget &target, Micros start, uint32_t seed) {
  EffectInstance instance{.start = start, .effect = target.effect, .seed = seed, .rate = rate_of(target.speed)};
  if (target.effect == nullptr) return instance;
  instance.slice = target.slice;
  if (target.start != NEVER) {
    instance.start = target.start;
    instance.seed = target.seed;
    instance.in_step = true;
  }
  instance.palette = target.palette;
  const uint32_t traits = target.effect->traits;
  // A still effect is the same picture each time, so that a scene restores it whatever its beat.
  if (traits & STILL) instance.seed = 0;
  instance.intensity = traits & USES_INTENSITY ? target.intensity : LightTarget{}.intensity;
  instance.reverse = target.reverse;
  instance.direction = target.direction;
  if (traits & USES_BACKDROP) {
    instance.has_backdrop = target.backdrop.has_value();
    instance.background = target.backdrop.value_or(Rgb8{});
  } else if ((traits & (UNLISTED | PAINTED)) == UNLISTED) {
    instance.background = narrow(target.background);
  }
  return instance;
}

PIXELS_INLINE Rgb without_white(const Rgbw &c) {
  return c.w == 0 ? Rgb{c.r, c.g, c.b} : Rgb{add(c.r, c.w), add(c.g, c.w), add(c.b, c.w)};
}

PIXELS_INLINE uint16_t sum_up_to(uint32_t peak, uint32_t a, uint32_t b) {
  return static_cast<uint16_t>(a + b < peak ? a + b : peak);
}

/// Adds to `out`, `out + step` and so on.
void add_light(const Rgbw *more, int count, uint32_t peak, Rgbw *out, int step) {
  for (const Rgbw *const end = more + count; more != end; more++, out += step) {
    out->r = sum_up_to(peak, out->r, more->r);
    out->g = sum_up_to(peak, out->g, more->g);
    out->b = sum_up_to(peak, out->b, more->b);
    out->w = sum_up_to(peak, out->w, more->w);
  }
}

/// Effects draw in RGB. On an RGBW strip they get stand-in colours, which `light_stand_ins` turns into the light's own.
PIXELS_INLINE bool takes_stand_ins(const EffectInstance &instance, const ColorCorrection &correction) {
  if (!correction.has_white()) return false;
  const uint32_t traits = instance.effect->traits;
  return (instance.palette.count == 0 || !(traits & USES_PALETTE)) && !(traits & OWN_HUES);
}

PIXELS_INLINE Canvas canvas_of(const EffectInstance &instance, const DrawState &state, const DrawState::Instance &now,
                               bool stand_ins, Rgb color, const Gradient &palette, Rgb *colors, int first, int count,
                               int length) {
  const Rgb background = widen(instance.background);
  return {
      .out = colors,
      .first = first,
      .count = count,
      .length = length,
      .time_ms = now.time_ms,
      .age_ms = now.age_ms,
      .seed = instance.seed,
      .intensity = instance.intensity,
      .color = color,
      .palette = palette,
      .progress = state.progress,
      .background = stand_ins && background != BLACK ? BACKGROUND_STAND_IN : background,
      .has_backdrop = instance.has_backdrop,
      .occasion = &now.occasion,
  };
}

class InstanceLighting final : public Lighting {
 public:
  InstanceLighting(const ColorCorrection &correction, const Gains &gains, const Rgbw &color,
                   const EffectInstance &instance)
      : stand_ins(takes_stand_ins(instance, correction)),
        correction_(correction),
        gains_(gains),
        color_(color),
        instance_(instance) {}

  void apply(const Rgb *colors, int count, Rgbw *out, int step) const override {
    if (!stand_ins) return correction_.light(colors, count, gains_, out, step);
    correction_.light_stand_ins(colors, count, color_, widen(instance_.background), gains_, out, step);
  }

  const bool stand_ins;

 private:
  const ColorCorrection &correction_;
  const Gains &gains_;
  const Rgbw &color_;
  const EffectInstance &instance_;
};

}  // namespace

uint16_t rate_of(uint8_t speed) {
  return static_cast<uint16_t>(std::lround(1024 * std::exp2(static_cast<float>(speed - 50) * 3 / 50)));
}

void LightLayer::show(const LightTarget &target, TimeSpan span, ShowOptions options,
                      const ColorCorrection &correction) {
  const bool dark = level_.at(span.start) == 0;
  const uint16_t level = target.on ? target.level : 0;
  if (options.retime_level || level != level_.target()) {
    level_.go(level, span);
    opacity_.go(target.on ? FULL : 0, span);
  }
  if (!target.on) return;  // The look stays while the light fades out.

  // When a dark light comes on, only its level fades, and its effect starts from the beginning.
  const TimeSpan change = dark ? TimeSpan{span.start, span.start} : span;
  const Micros effect_time = pools_.clock.effect_time(span.start);
  EffectInstance wanted = instance_of(target, std::min(options.effect_start, effect_time), seed_);
  if (wanted.is_programmed()) wanted.slider_slot = keep_sliders(target, span.start) & 3;
  if (dark) {
    effects_.jump(wanted);
  } else {
    effects_.go(wanted, change, effect_time, options.effect_start != NEVER);
  }
  if (slider_slots() != nullptr) free_unused_sliders(span.start);
  if (dark || options.retime_color || target.color != color_.target()) color_.go(target.color, change);
  if (dark) {
    least_share_.jump(least_share(correction));
    progress_.jump(target.progress);
  }
  least_share_.head_for(least_share(correction), change);
  progress_.head_for(target.progress, change);
}

void LightLayer::forget(const Effect *effect) {
  // The plain colour in its place would be a flash.
  if (effects_.wanted().effect == effect) {
    level_.jump(0);
    opacity_.jump(0);
  }
  effects_.forget(effect);
}

uint16_t LightLayer::least_share(const ColorCorrection &correction) const {
  return effects_.wanted().effect ? correction.least_effect_share() : correction.least_share(color_.target());
}

bool LightLayer::advance(Micros now, const ColorCorrection &correction) {
  level_now_ = level_.at(now);
  const uint16_t opacity = opacity_.at(now);
  if (level_now_ == 0 && opacity == 0) return false;
  if (effects_.size() > 1 && !effects_.running(now)) effects_.finish();
  beneath = FULL - correction.curve()(opacity);
  return true;
}

const DrawState &LightLayer::make_draw_state(const ColorCorrection &correction) const {
  const Micros now = pools_.draw_states.now();
  DrawState &state = pools_.draw_states.add(this);
  state.color = color_.at(now);
  state.progress = progress_.at(now);

  const uint32_t share = level_now_ ? std::max<uint32_t>(correction.curve()(level_now_), least_share_.at(now)) : 0;
  for (size_t i = 0; i < effects_.size(); i++) {
    DrawState::Instance &each = state.instances[i];
    each.gains = correction.gains(effects_.running(now) ? scale(share, effects_.weight(i, now)) : share);
    each.painted_from = DrawState::UNPAINTED;
    if (effects_[i].effect == nullptr) continue;
    // An effect waits for a start that is just ahead. One that is far ahead, since the shared clock was put back, must
    // not stand still until then.
    const Micros clock = effects_[i].clock(pools_.draw_states.effect_time());
    const auto time_ms = static_cast<uint64_t>(clock < 0 && clock > -LONGEST_WAIT_US ? 0 : clock / 1000);
    each.time_ms = static_cast<uint32_t>(time_ms);
    each.age_ms = clock < 0 ? 0 : static_cast<uint32_t>(std::min<uint64_t>(time_ms, UINT32_MAX));
    if (effects_[i].effect->traits & PROGRAMMED) {
      const SliderSlots *const slots = slider_slots();
      each.occasion = {effects_[i].effect, slots != nullptr ? &(*slots)[effects_[i].slider_slot] : nullptr,
                       static_cast<uint32_t>(time_ms >> 32), pools_.draw_states.next_serial()};
    }
    if (effects_[i].effect->traits & PAINTED) each.painted_from = painted_from(effects_[i], time_ms);
    if (staging && each.painted_from == DrawState::UNPAINTED && shape_for(effects_[i].slice) != nullptr) {
      each.painted_from = DrawState::SHAPED;
      pools_.track->owner = nullptr;
    }
  }
  return state;
}

const Shape *LightLayer::shape_for(Slice slice) const {
  if (!staging) return nullptr;
  return usable(slice.canvas != 0 ? staging->canvas_shape : staging->shape, slice.length(own_length()));
}

bool LightLayer::fading(Micros now) const {
  if (level_.running(now) || opacity_.running(now)) return true;
  return lit() && (color_.running(now) || effects_.running(now) || progress_.running(now) || least_share_.running(now));
}

bool LightLayer::effect_moves() const {
  return lit() && effects_.wanted().effect && !(effects_.wanted().effect->traits & STILL);
}

// Inlined, so that only one of the three is on the stack.
PIXELS_INLINE void LightLayer::draw_instance(const DrawState &state, size_t index, const ColorCorrection &correction,
                                             int first, int count, Rgbw *out, int step) const {
  const int painted_from = state.instances[index].painted_from;
  if (painted_from == DrawState::UNPAINTED) return draw_line(state, index, correction, first, count, out, step);
  if (painted_from == DrawState::SHAPED) return draw_shaped(state, index, correction, first, count, out, step);
  draw_painted(state, index, correction, first, count, out, step);
}

void LightLayer::draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  const DrawState *const cached = pools_.draw_states.find(this);
  // The common case. The rest is in `draw_any`, so that this function need not save registers on the stack.
  if (cached && layout == Layout::PLAIN && effects_.size() == 1)
    return draw_instance(*cached, 0, correction, first, count, out, 1);
  draw_any(cached, correction, first, count, out);
}

[[gnu::noinline]] void LightLayer::draw_any(const DrawState *cached, const ColorCorrection &correction, int first,
                                            int count, Rgbw *out) const {
  const DrawState &state = cached ? *cached : make_draw_state(correction);
  if (layout == Layout::PLAIN && effects_.size() == 1) return draw_instance(state, 0, correction, first, count, out, 1);
  const int turn = layout == Layout::PLAIN ? range.length() : layout == Layout::REVERSED ? 0 : own_length();
  const int forwards = std::clamp(turn - first, 0, count);
  if (forwards > 0) draw_own(state, correction, first, forwards, out, 1);
  if (forwards < count)
    draw_own(state, correction, range.length() - first - count, count - forwards, out + count - 1, -1);
}

void LightLayer::draw_own(const DrawState &state, const ColorCorrection &correction, int first, int count, Rgbw *out,
                          int step) const {
  draw_instance(state, 0, correction, first, count, out, step);
  for (size_t index = 1; index < effects_.size(); index++) {
    Rgbw more[CHUNK_PIXELS];
    draw_instance(state, index, correction, first, count, more, 1);
    add_light(more, count, correction.peak(), out, step);
  }
}

[[gnu::noinline]] void LightLayer::draw_line(const DrawState &state, size_t index, const ColorCorrection &correction,
                                             int first, int count, Rgbw *out, int step) const {
  const EffectInstance &instance = effects_[index];
  const DrawState::Instance &now = state.instances[index];
  if (instance.effect == nullptr) {
    fill(step > 0 ? out : out - count + 1, count, correction.light(state.color, now.gains));
    return;
  }
  const int length = move_to_canvas(instance.slice, own_length(), first, count, out, step);
  if (instance.reverse) turn_round(length, first, count, out, step);
  const bool stand_ins = takes_stand_ins(instance, correction);
  Rgb colors[CHUNK_PIXELS];
  const Rgb color = stand_ins ? COLOR_STAND_IN : without_white(state.color);
  const Gradient palette(instance.palette, color);
  instance.effect->paint(canvas_of(instance, state, now, stand_ins, color, palette, colors, first, count, length));
  if (stand_ins)
    return correction.light_stand_ins(colors, count, state.color, widen(instance.background), now.gains, out, step);
  correction.light(colors, count, now.gains, out, step);
}

[[gnu::noinline]] void LightLayer::draw_shaped(const DrawState &state, size_t index, const ColorCorrection &correction,
                                               int first, int count, Rgbw *out, int step) const {
  const EffectInstance &instance = effects_[index];
  const DrawState::Instance &now = state.instances[index];
  const Shape &shape = *(instance.slice.canvas != 0 ? staging->canvas_shape : staging->shape);
  const int length = move_to_canvas(instance.slice, own_length(), first, count, out, step);
  const InstanceLighting lighting(correction, now.gains, state.color, instance);
  Rgb colors[CHUNK_PIXELS];
  const Rgb color = lighting.stand_ins ? COLOR_STAND_IN : without_white(state.color);
  const Gradient palette(instance.palette, color);
  Canvas canvas = canvas_of(instance, state, now, lighting.stand_ins, color, palette, colors, first, count, length);
  draw_on_shape(shape, track_of(shape, length, *instance.effect, instance.direction, instance.reverse),
                *instance.effect, canvas, lighting, out, step, effects_.size() == 1 ? pools_.track.get() : nullptr,
                this);
}

}  // namespace pixels
