#include "external_layer.h"

namespace pixels {

void ExternalLayer::show(uint16_t level, TimeSpan span) {
  level_.head_for(level, span);
  opacity_.head_for(level ? FULL : 0, span);
}

void ExternalLayer::dim(uint16_t level, TimeSpan span) {
  if (level == level_.target()) return;
  level_.go(level, span);
  opacity_.jump(FULL);
  if (level == 0) opacity_.go(0, {span.end, span.end});
}

bool ExternalLayer::advance(Micros now, const ColorCorrection &correction) {
  const uint32_t level = level_.at(now);
  showing_ = level != 0 || opacity_.at(now) != 0;
  if (!showing_) return false;
  beneath = FULL - correction.curve()(opacity_.at(now));
  gains_ = correction.gains(level ? std::max<uint32_t>(correction.curve()(level), correction.least_effect_share()) : 0);
  return true;
}

void ExternalLayer::draw(const ColorCorrection &correction, int first, int count, Rgbw *out) const {
  const int held = std::clamp(static_cast<int>(pixels.size()) - first, 0, count);
  if (held < count) fill(out + held, count - held, {});
  for (int i = 0; i < held; i++) {
    const Rgbw c = widen(pixels[static_cast<size_t>(first + i)]);
    out[i] = has_white ? correction.balanced(c, gains_) : correction.balanced(Rgb{c.r, c.g, c.b}, gains_);
  }
}

}  // namespace pixels
