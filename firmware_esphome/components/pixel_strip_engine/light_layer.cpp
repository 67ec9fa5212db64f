#include "light_layer.h"

#include <cmath>

namespace pixels {
namespace {

uint16_t rate_of(uint8_t speed) {
  return static_cast<uint16_t>(std::lround(1024 * std::exp2(static_cast<float>(speed - 50) * 3 / 50)));
}

EffectInstance instance_of(const LightTarget &target, Micros start) {
  EffectInstance instance{.clock_set = start, .effect = target.effect, .rate = rate_of(target.speed)};
  if (target.effect == nullptr) return instance;
  instance.palette = target.palette;
  const uint32_t traits = target.effect->traits;
  instance.intensity = traits & USES_INTENSITY ? target.intensity : LightTarget{}.intensity;
  instance.reverse = target.reverse;
  if (traits & USES_BACKDROP) {
    instance.has_backdrop = target.backdrop.has_value();
    instance.background = target.backdrop.value_or(Rgb8{});
  } else if ((traits & (UNLISTED | PAINTED)) == UNLISTED) {
    instance.background = narrow(target.background);
  }
  return instance;
}

/// Takes the same run counted from the other end of `length` pixels, and writes it backwards.
PIXELS_INLINE void turn_round(int length, int &first, int count, Rgbw *&out, int &step) {
  first = length - first - count;
  out += step * (count - 1);
  step = -step;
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

}  // namespace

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
  const EffectInstance wanted = instance_of(target, std::min(options.effect_start, span.start));
  if (dark) {
    effects_.jump(wanted);
  } else {
    effects_.go(wanted, change, options.effect_start != NEVER);
  }
  if (dark || options.retime_color || target.color != color_.target()) color_.go(target.color, change);
  if (dark) {
    least_share_.jump(least_share(correction));
    progress_.jump(target.progress);
  }
  least_share_.head_for(least_share(correction), change);
  progress_.head_for(target.progress, change);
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
  const Micros now = draw_states_.now();
  DrawState &state = draw_states_.add(this);
  state.color = color_.at(now);
  state.progress = progress_.at(now);

  const uint32_t share = level_now_ ? std::max<uint32_t>(correction.curve()(level_now_), least_share_.at(now)) : 0;
  for (size_t i = 0; i < effects_.size(); i++) {
    DrawState::Instance &each = state.instances[i];
    each.gains = correction.gains(effects_.running(now) ? scale(share, effects_.weight(i, now)) : share);
    if (effects_[i].effect == nullptr) continue;
    const auto time_ms = static_cast<uint64_t>(effects_[i].clock(now) / 1000);
    each.time_ms = static_cast<uint32_t>(time_ms);
    each.age_ms = static_cast<uint32_t>(std::min<uint64_t>(time_ms, UINT32_MAX));
    each.painted_from =
        effects_[i].effect->traits & PAINTED ? painted_from(effects_[i], time_ms) : DrawState::UNPAINTED;
  }
  return state;
}

bool LightLayer::fading(Micros now) const {
  if (level_.running(now) || opacity_.running(now)) return true;
  return lit() && (color_.running(now) || effects_.running(now) || progress_.running(now) || least_share_.running(now));
}

bool LightLayer::effect_moves() const {
  return lit() && effects_.wanted().effect && !(effects_.wanted().effect->traits & STILL);
}

void LightLayer::draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  const DrawState *const cached = draw_states_.find(this);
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

void LightLayer::draw_instance(const DrawState &state, size_t index, const ColorCorrection &correction, int first,
                               int count, Rgbw *out, int step) const {
  const EffectInstance &instance = effects_[index];
  const DrawState::Instance &now = state.instances[index];
  if (instance.effect == nullptr) {
    fill(step > 0 ? out : out - count + 1, count, correction.light(state.color, now.gains));
    return;
  }
  if (now.painted_from != DrawState::UNPAINTED) return draw_painted(state, index, correction, first, count, out, step);
  const int length = own_length();
  if (instance.reverse) turn_round(length, first, count, out, step);
  // Effects draw in RGB. On an RGBW strip they get stand-in colours, which `light_stand_ins` turns into the light's
  // own.
  const uint32_t traits = instance.effect->traits;
  const bool stand_ins = correction.has_white() && (instance.palette.count == 0 || !(traits & USES_PALETTE));
  Rgb colors[CHUNK_PIXELS];
  const Rgb color = stand_ins ? COLOR_STAND_IN : without_white(state.color);
  const Rgb background = widen(instance.background);
  const Gradient palette(instance.palette, color);
  instance.effect->paint({
      .out = colors,
      .first = first,
      .count = count,
      .length = length,
      .time_ms = now.time_ms,
      .age_ms = now.age_ms,
      .seed = seed_,
      .intensity = instance.intensity,
      .color = color,
      .palette = palette,
      .progress = state.progress,
      .background = stand_ins && background != BLACK ? BACKGROUND_STAND_IN : background,
      .has_backdrop = instance.has_backdrop,
  });
  if (stand_ins) return correction.light_stand_ins(colors, count, state.color, background, now.gains, out, step);
  correction.light(colors, count, now.gains, out, step);
}

int LightLayer::painted_from(const EffectInstance &instance, uint64_t time_ms) const {
  if (instance.effect->traits & STILL) return 0;
  const int length = own_length();
  if (painting_.blank(range.first, range.first + length)) return DrawState::UNPAINTED;
  const auto moved = static_cast<int>(time_ms / SCROLL_STEP_MS % static_cast<uint32_t>(length));
  return instance.reverse ? moved : (length - moved) % length;
}

[[gnu::noinline]] void LightLayer::draw_painted(const DrawState &state, size_t index, const ColorCorrection &correction,
                                                int first, int count, Rgbw *out, int step) const {
  const int length = own_length(), from = (first + state.instances[index].painted_from) % length;
  const int before_wrap = std::min(count, length - from);
  draw_painted_run(state, index, correction, from, before_wrap, out, step);
  if (before_wrap < count)
    draw_painted_run(state, index, correction, 0, count - before_wrap, out + step * before_wrap, step);
}

void LightLayer::draw_painted_run(const DrawState &state, size_t index, const ColorCorrection &correction, int first,
                                  int count, Rgbw *out, int step) const {
  // The painting is in the strip's order already.
  if (layout == Layout::REVERSED) turn_round(range.length(), first, count, out, step);
  // Where RAM is short, the painting ends before the strip does.
  const int held = static_cast<int>(painting_.size()) - range.first - first;
  while (count > std::max(held, 0)) out[--count * step] = {};
  if (count == 0) return;
  const EffectInstance &instance = effects_[index];
  const DrawState::Instance &now = state.instances[index];
  Rgb colors[CHUNK_PIXELS];
  const Rgb color = without_white(state.color);
  instance.effect->paint({
      .out = colors,
      .first = first,
      .count = count,
      .length = own_length(),
      .time_ms = now.time_ms,
      .age_ms = now.age_ms,
      .seed = seed_,
      .intensity = instance.intensity,
      .color = color,
      .palette = Gradient(instance.palette, color),
      .painting = painting_.colors() + range.first,
  });
  correction.light(colors, count, now.gains, out, step);
  if (!painting_.whites().empty()) draw_painted_whites(now.gains, correction, first, count, out, step);
}

void LightLayer::draw_painted_whites(const Gains &gains, const ColorCorrection &correction, int first, int count,
                                     Rgbw *out, int step) const {
  for (int pixel = range.first + first, end = pixel + count; pixel < end; pixel++, out += step) {
    if (painting_.whites()[static_cast<size_t>(pixel)] == 0) continue;
    Rgbw8 paint = painting_.at(pixel);
    if (paint.w == DARK_WHITE) paint.w = 0;
    *out = correction.light(widen(paint), gains);
  }
}

}  // namespace pixels
