#include "color_correction.h"

#include <algorithm>

#include "fade.h"
#include "temperature.h"

namespace pixels {
namespace {

PIXELS_INLINE uint16_t gained(uint32_t value, uint32_t gain) { return static_cast<uint16_t>(value * gain >> 16); }

/// For a value of `Curve::fine`. Every ESP32 has one instruction for the high word of a product.
PIXELS_INLINE uint16_t fine_gained(uint32_t fine, uint32_t gain) {
  return static_cast<uint16_t>(uint64_t{fine} * gain >> 32);
}

void light_rgb(const Curve &curve, const Rgb *in, const Rgb *end, Gains gains, Rgbw *out, int step) {
  do {
    out->r = fine_gained(curve.fine_of(in->r), gains.r);
    out->g = fine_gained(curve.fine_of(in->g), gains.g);
    out->b = fine_gained(curve.fine_of(in->b), gains.b);
    out->w = 0;
    out += step;
  } while (++in != end);
}

/// One of red, green and blue.
struct Channel {
  uint16_t Rgb::*color;
  uint16_t Rgbw::*light;
  uint32_t Gains::*gain;
};
constexpr Channel RED{&Rgb::r, &Rgbw::r, &Gains::r}, GREEN{&Rgb::g, &Rgbw::g, &Gains::g},
    BLUE{&Rgb::b, &Rgbw::b, &Gains::b};

/// The white channel takes all the light of the weakest, and as much from the other two.
template <Channel WEAKEST, Channel ONE, Channel OTHER>
PIXELS_INLINE void light_pixel(const Curve &curve, const Rgb &in, const Gains &gains, Rgbw &out) {
  uint32_t one = curve.fine_of(in.*ONE.color), other = curve.fine_of(in.*OTHER.color);
  if (in.*WEAKEST.color == 0) {
    out.w = 0;
  } else {
    const uint32_t white = curve.fine_of(in.*WEAKEST.color);
    out.w = fine_gained(white, gains.w);
    one -= white, other -= white;
  }
  out.*WEAKEST.light = 0;
  out.*ONE.light = fine_gained(one, gains.*ONE.gain);
  out.*OTHER.light = fine_gained(other, gains.*OTHER.gain);
}

void light_rgbw(const Curve &curve, const Rgb *in, const Rgb *end, Gains gains, Rgbw *out, int step) {
  do {
    if (in->b <= in->g && in->b <= in->r) {
      light_pixel<BLUE, RED, GREEN>(curve, *in, gains, *out);
    } else if (in->g <= in->r) {
      light_pixel<GREEN, RED, BLUE>(curve, *in, gains, *out);
    } else {
      light_pixel<RED, GREEN, BLUE>(curve, *in, gains, *out);
    }
    out += step;
  } while (++in != end);
}

uint16_t share_to_reach(uint32_t light, uint32_t full_light) {
  return static_cast<uint16_t>(std::min<uint32_t>(FULL, (light * FULL + full_light - 1) / full_light));
}

}  // namespace

void ColorCorrection::configure(const Settings &settings, const Format &format) {
  if (gamma_percent_ != settings.gamma_percent) curve_.set_gamma(gamma_percent_ = settings.gamma_percent);
  const auto gain = [&](size_t channel) -> uint32_t {
    return (format.peak() + 1) * settings.balance_percent[channel] / 100;
  };
  full_ = {gain(0), gain(1), gain(2), gain(3)};
  peak_ = format.peak();
  quantum_ = format.quantum();
  has_white_ = format.channels == 4;
  white_tint_ = light_of_temperature(settings.white_kelvin);
}

Gains ColorCorrection::gains(uint32_t share) const {
  if (share >= FULL) return full_;
  return {full_.r * share / FULL, full_.g * share / FULL, full_.b * share / FULL, full_.w * share / FULL};
}

Rgbw ColorCorrection::balanced(Rgbw c, const Gains &gains) const {
  if (!has_white_) c = {add(c.r, c.w), add(c.g, c.w), add(c.b, c.w), 0};
  return {gained(c.r, gains.r), gained(c.g, gains.g), gained(c.b, gains.b), gained(c.w, gains.w)};
}

Rgbw ColorCorrection::balanced(Rgb c, const Gains &gains) const {
  const uint32_t white = has_white_ ? std::min(c.r, std::min(c.g, c.b)) : 0;
  return {gained(c.r - white, gains.r), gained(c.g - white, gains.g), gained(c.b - white, gains.b),
          gained(white, gains.w)};
}

Rgbw ColorCorrection::light(Rgbw c, const Gains &gains) const {
  const auto curved = [&](uint32_t channel) { return static_cast<uint16_t>(curve_(channel)); };
  return balanced(Rgbw{curved(c.r), curved(c.g), curved(c.b), curved(c.w)}, gains);
}

void ColorCorrection::light(const Rgb *colors, int count, const Gains &gains, Rgbw *out, int step) const {
  if (count > 0) (has_white_ ? light_rgbw : light_rgb)(curve_, colors, colors + count, gains, out, step);
}

void ColorCorrection::light_stand_ins(const Rgb *mixes, int count, Rgbw color, Rgb background, const Gains &gains,
                                      Rgbw *out, int step) const {
  const Rgbw own = light(color, gains);
  const uint32_t white = gained(FULL, gains.w);
  Rgbw behind{};
  if (background != BLACK) light(&background, 1, gains, &behind, 1);
  for (const Rgb *in = mixes, *const end = mixes + count; in != end; in++, out += step) {
    const uint32_t level = curve_(in->r);
    uint32_t r = 0, g = 0, b = 0, w = 0, share = level + 1;
    if (in->b > in->g) {
      // The background gives the light that the whole mix has beyond the rest. Mixing rounds its sum down by one.
      const uint32_t whole = curve_(add(in->r, in->b - in->g + 1u));
      const uint32_t rest = whole - level + (level == 0);
      r = behind.r * rest, g = behind.g * rest, b = behind.b * rest, w = behind.w * rest;
    }
    if (in->g != 0) {
      const uint32_t paleness = std::min(curve_(in->g), level) + 1;
      w += white * paleness;
      share -= paleness;
    }
    // The shares add up to at most 65,536, or one more that rounds away, so no sum passes the peak.
    out->r = static_cast<uint16_t>((r + own.r * share) >> 16);
    out->g = static_cast<uint16_t>((g + own.g * share) >> 16);
    out->b = static_cast<uint16_t>((b + own.b * share) >> 16);
    out->w = static_cast<uint16_t>((w + own.w * share) >> 16);
  }
}

uint16_t ColorCorrection::least_share(Rgbw color) const {
  const Rgbw full = light(color, full_);
  const uint32_t strongest = brightest(full);
  if (strongest == 0) return 0;
  const uint32_t weakest = std::min({full.r, full.g, full.b}), highest = std::max({full.r, full.g, full.b});
  const uint32_t middle = full.r + full.g + full.b - weakest - highest;
  // A faint third channel only makes the other two paler, as blue does in warm white, and so does a faint white.
  // Those may go dark, but it takes two steps to tell the other two apart.
  const bool third_pales = 5 * weakest < strongest && 2 * weakest < middle;
  const bool white_pales = 3 * full.w < strongest && full.w < middle;
  const auto counts = [&](uint32_t channel) { return 10 * channel >= strongest; };
  const bool leaves_one_out = (third_pales && counts(weakest)) || (white_pales && counts(full.w));
  uint32_t needed = leaves_one_out ? (quantum_ * 7 + 3) / 4 : quantum_;
  for (const uint32_t channel : {highest, middle, third_pales ? 0 : weakest, white_pales ? 0 : uint32_t{full.w}}) {
    // Each other channel must reach three quarters of a step, or orange would round to red. The minimum is capped at
    // six steps, where a channel with under a tenth of the strongest one's light is still dark.
    if (counts(channel)) needed = std::max(needed, std::min(quantum_ * 3 * strongest / (4 * channel), 6 * quantum_));
  }
  return share_to_reach(needed, strongest);
}

uint16_t ColorCorrection::least_effect_share() const {
  return share_to_reach(3 * quantum_, std::max({full_.r, full_.g, full_.b}));
}

Rgb8 ColorCorrection::screen_color(Rgbw light) const {
  const auto unbalanced = [](uint32_t value, uint32_t gain) { return (value << 16) / gain; };
  const uint32_t white = std::min(FULL, unbalanced(light.w, full_.w));
  const uint32_t r = unbalanced(light.r, full_.r) + scale(white, white_tint_.r);
  const uint32_t g = unbalanced(light.g, full_.g) + scale(white, white_tint_.g);
  const uint32_t b = unbalanced(light.b, full_.b) + scale(white, white_tint_.b);
  // Four LEDs can give more than a screen's full light. Scaling it back keeps the shade.
  const uint32_t top = std::max({FULL, r, g, b});
  const auto shown = [&](uint32_t value) {
    return curve_.inverse(top == FULL ? value : static_cast<uint32_t>(uint64_t{value} * FULL / top));
  };
  return {shown(r), shown(g), shown(b)};
}

}  // namespace pixels
