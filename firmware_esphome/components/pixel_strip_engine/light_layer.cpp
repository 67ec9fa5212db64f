#include "light_layer.h"

#include <cmath>

namespace pixels {
namespace {

uint32_t rate_of(uint8_t speed) {
  return static_cast<uint32_t>(std::lround(1024 * std::exp2(static_cast<float>(speed - 50) * 3 / 50)));
}

PIXELS_INLINE Rgb without_white(const Rgbw &c) {
  return c.w == 0 ? Rgb{c.r, c.g, c.b} : Rgb{add(c.r, c.w), add(c.g, c.w), add(c.b, c.w)};
}

}  // namespace

void LightLayer::show(const Look &look, Span span, Retime retime, const Tone &tone) {
  const bool dark = level_.at(span.start) == 0;
  const uint16_t level = look.on ? look.level : 0;
  if (retime.level || level != level_.target()) {
    level_.go(level, span);
    cover_.go(look.on ? FULL : 0, span);
  }
  if (!look.on) return;  // It fades out as it is.

  // From the dark only the level fades, and an effect starts from its beginning.
  const Span change = dark ? Span{span.start, span.start} : span;
  if (dark) voice_count_ = 0;
  const bool new_effect = dark || look.effect != voices_[0].effect;
  choose_voice(look, change, retime.start);
  if (dark || retime.color || look.color != color_.target()) color_.go(look.color, change);
  const Rgbw background{look.background.r, look.background.g, look.background.b, 0};
  if (new_effect || background != background_.target()) background_.go(background, change);
  if (dark) {
    least_share_.jump(least_share(tone));
    progress_.jump(look.progress);
  }
  least_share_.head_for(least_share(tone), change);
  progress_.head_for(look.progress, change);
}

void LightLayer::choose_voice(const Look &look, Span span, Micros start) {
  const Micros now = span.start;
  const uint32_t rate = rate_of(look.speed);
  Voice wanted{.effect = look.effect, .palette = {}, .rate = rate, .clock_set = std::min(start, now)};
  if (look.effect != nullptr) {
    wanted.palette = look.palette;
    if (look.effect->traits & USES_INTENSITY) wanted.intensity = look.intensity;
  }
  size_t found = voice_count_;
  for (size_t i = voice_count_; i-- > 0;) {
    const Voice &voice = voices_[i];
    if (voice.effect != wanted.effect || start != NEVER) continue;
    // The same effect in other colours carries on in step with itself.
    wanted.clock_us = voice.clock(now);
    if (voice.palette == wanted.palette && voice.intensity == wanted.intensity) found = i;
  }

  if (found != 0 || voice_count_ == 0) {
    for (size_t i = 0; i < voice_count_; i++) voices_[i].start_weight = static_cast<uint16_t>(weight(i, now));
    if (found == MAX_VOICES) {
      const auto fainter = [](const Voice &a, const Voice &b) { return a.start_weight < b.start_weight; };
      std::iter_swap(std::min_element(voices_.begin(), voices_.end(), fainter), &voices_.back());
      const uint32_t rest = FULL - voices_.back().start_weight;
      for (Voice &voice : voices_) {
        voice.start_weight = static_cast<uint16_t>(std::min(FULL, voice.start_weight * FULL / rest));
      }
      found = --voice_count_;
    }
    if (found == voice_count_) voices_[voice_count_++] = wanted;
    std::swap(voices_[0], voices_[found]);
    cross_fade_ = span;
  }

  // Every voice of this effect takes the new speed from where its clock stands.
  for (Voice &voice : std::span(voices_).first(voice_count_)) {
    if (voice.effect != look.effect || voice.rate == rate) continue;
    voice.clock_us = voice.clock(now);
    voice.clock_set = now;
    voice.rate = rate;
  }
}

uint32_t LightLayer::weight(size_t voice, Micros now) const {
  return mix(voices_[voice].start_weight, voice == 0 ? FULL : 0, cross_fade_.progress(now));
}

uint16_t LightLayer::least_share(const Tone &tone) const {
  return voices_[0].effect ? tone.least_effect_share() : tone.least_share(color_.target());
}

bool LightLayer::advance(Micros now, const Tone &tone) {
  level_now_ = level_.at(now);
  if (level_now_ == 0 && cover_.at(now) == 0) return false;
  if (!cross_fade_.running(now)) voice_count_ = 1;
  beneath = FULL - tone.curve()(cover_.at(now));
  color_now_ = color_.at(now);
  background_now_ = background_.running(now) ? background_.at(now) : background_.target();
  progress_now_ = progress_.running(now) ? progress_.at(now) : progress_.target();

  const uint32_t share = level_now_ ? std::max<uint32_t>(tone.curve()(level_now_), least_share_.at(now)) : 0;
  for (size_t i = 0; i < voice_count_; i++) {
    voices_[i].gains = tone.gains(cross_fade_.running(now) ? scale(share, weight(i, now)) : share);
    voices_[i].time_ms = static_cast<uint64_t>(voices_[i].clock(now) / 1000);
  }
  return true;
}

bool LightLayer::fading(Micros now) const {
  if (level_.running(now) || cover_.running(now)) return true;
  return lit() && (cross_fade_.running(now) || color_.running(now) || background_.running(now) ||
                   progress_.running(now) || least_share_.running(now));
}

bool LightLayer::effect_moves() const { return lit() && voices_[0].effect && !(voices_[0].effect->traits & STILL); }

void LightLayer::draw(const Tone &tone, int first, int count, Rgbw *out) const {
  if (layout == Layout::PLAIN && voice_count_ == 1) return draw_voice(voices_[0], tone, first, count, out, 1);
  const int turn = layout == Layout::PLAIN ? range.length() : layout == Layout::REVERSED ? 0 : own_length();
  const int forwards = std::clamp(turn - first, 0, count);
  if (forwards > 0) draw_own(tone, first, forwards, out, 1);
  if (forwards < count) draw_own(tone, range.length() - first - count, count - forwards, out + count - 1, -1);
}

void LightLayer::draw_own(const Tone &tone, int first, int count, Rgbw *out, int step) const {
  draw_voice(voices_[0], tone, first, count, out, step);
  const uint32_t peak = tone.peak();
  const auto sum = [peak](uint32_t a, uint32_t b) { return static_cast<uint16_t>(a + b < peak ? a + b : peak); };
  for (size_t voice = 1; voice < voice_count_; voice++) {
    Rgbw more[CHUNK_PIXELS];
    draw_voice(voices_[voice], tone, first, count, more, 1);
    for (int i = 0; i < count; i++) {
      Rgbw &pixel = out[i * step];
      pixel.r = sum(pixel.r, more[i].r);
      pixel.g = sum(pixel.g, more[i].g);
      pixel.b = sum(pixel.b, more[i].b);
      pixel.w = sum(pixel.w, more[i].w);
    }
  }
}

void LightLayer::draw_voice(const Voice &voice, const Tone &tone, int first, int count, Rgbw *out, int step) const {
  if (voice.effect == nullptr) {
    fill(step > 0 ? out : out - count + 1, count, tone.light(color_now_, voice.gains));
    return;
  }
  const uint32_t traits = voice.effect->traits;
  if (traits & PAINTED && layout == Layout::REVERSED) {
    // The picture is in the strip's order already.
    first = range.length() - first - count;
    out += step * (count - 1);
    step = -step;
  }
  // Effects work in three channels, so with a fourth they get stand-ins for the light's colours.
  const bool stand_ins =
      tone.has_white() && !(traits & PAINTED) && (voice.palette.count == 0 || !(traits & USES_PALETTE));
  Rgb colors[CHUNK_PIXELS];
  const Rgb color = stand_ins ? COLOR_STAND_IN : without_white(color_now_);
  const Gradient palette(voice.palette, color);
  voice.effect->paint({
      .out = colors,
      .first = first,
      .count = count,
      .length = own_length(),
      .time_ms = static_cast<uint32_t>(voice.time_ms),
      .age_ms = static_cast<uint32_t>(std::min<uint64_t>(voice.time_ms, UINT32_MAX)),
      .seed = seed_,
      .intensity = voice.effect->traits & USES_INTENSITY ? voice.intensity : Look{}.intensity,
      .color = color,
      .palette = palette,
      .progress = progress_now_,
      .background = stand_ins ? BACKGROUND_STAND_IN : without_white(background_now_),
      .picture = picture_->colors() + range.first,
  });
  if (stand_ins) {
    tone.light_stand_ins(colors, count, color_now_, without_white(background_now_), voice.gains, out, step);
    return;
  }
  tone.light(colors, count, voice.gains, out, step);
  if (traits & PAINTED && !picture_->whites().empty()) draw_painted_whites(voice, tone, first, count, out, step);
}

void LightLayer::draw_painted_whites(const Voice &voice, const Tone &tone, int first, int count, Rgbw *out,
                                     int step) const {
  for (int pixel = range.first + first, end = pixel + count; pixel < end; pixel++, out += step) {
    if (picture_->whites()[static_cast<size_t>(pixel)] == 0) continue;
    Rgbw8 paint = picture_->at(pixel);
    if (paint.w == DARK_WHITE) paint.w = 0;
    *out = tone.light(widen(paint), voice.gains);
  }
}

}  // namespace pixels
